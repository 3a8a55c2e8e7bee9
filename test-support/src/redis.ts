import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { findProgram, freePort, untilReady, whyMissing } from './programs.ts';

const program = findProgram(['redis-server'], []);

export const redisMissing: string | undefined = whyMissing(program, 'Redis');

export interface TestRedis {
  url: string;
  port: number;
  /** Freezes the server with its connections open, as a stalled network would. */
  pause(): void;
  resume(): void;
  stop(): Promise<void>;
}

async function knock(port: number): Promise<void> {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect').finally(() => socket.destroy());
}

/** Give the `port` of a stopped server to bring it back, empty. */
export async function startRedis(options: { port?: number } = {}): Promise<TestRedis> {
  if (!program) throw new Error(redisMissing);
  const port = options.port ?? (await freePort());
  const flags = ['--port', String(port), '--bind', '127.0.0.1', '--save', ''];
  const server = spawn(program, [...flags, '--dbfilename', `porthole-${port}.rdb`], {
    cwd: tmpdir(),
    stdio: 'ignore',
  });
  const exited = once(server, 'exit');
  const quit = (): boolean => server.kill('SIGKILL');
  process.once('exit', quit);
  await untilReady(() => knock(port));

  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    pause: () => void server.kill('SIGSTOP'),
    resume: () => void server.kill('SIGCONT'),
    async stop() {
      process.off('exit', quit);
      quit();
      await exited;
    },
  };
}

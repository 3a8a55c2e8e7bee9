import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { clientOf, COMPILE_CACHE, JWT_SECRET, signToken } from './harness.ts';

/** `npm test` has just built the command, which starts faster than its source does. */
export const CLI = join(
  import.meta.dirname,
  process.env.PORTHOLE_TEST_BUILT ? '../../bin/porthole.js' : '../../src/cli.ts',
);

/** `porthole serve` on a free port, which ends with the test. */
export async function startServerProcess(
  env: Record<string, string>,
  /** `through` is a command that becomes the server. With `onEnd`, a server can outlive a test. */
  { through = [] as string[], onEnd = (end: () => Promise<void>) => onTestFinished(end) } = {},
) {
  const [program, ...words] = [...through, process.execPath, CLI, 'serve', '--port', '0'];
  const child = spawn(program, words, {
    env: { ...COMPILE_CACHE, PATH: process.env.PATH, PORTHOLE_JWT_SECRET: JWT_SECRET, ...env },
  });
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const kill = async (signal: NodeJS.Signals) => {
    child.kill(signal);
    await exited;
  };
  onEnd(() => kill('SIGKILL'));
  const [line] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error(log))),
  ]);
  const url = `http://127.0.0.1:${/:(\d+)/.exec(String(line))?.[1]}`;
  const send = (request: Request) =>
    fetch(new Request(request.url.replace('http://localhost', url), request));
  const as = (claims) =>
    clientOf(
      send,
      signToken(claims).then((token) => ({ authorization: `Bearer ${token}` })),
    );
  return {
    url,
    pid: child.pid,
    kill,
    exited,
    log: () => log,
    as,
    anonymous: clientOf(send),
    operator: as({ sub: 'operator', roles: ['admin'], operator: true }),
  };
}

import { execFile, execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { findProgram, freePort, untilReady, whyMissing } from './programs.ts';

const DEBIAN = '/usr/lib/postgresql';
const versions = fs.existsSync(DEBIAN) ? fs.readdirSync(DEBIAN).toSorted().toReversed() : [];
const initdb = findProgram(
  ['initdb'],
  versions.map((version) => join(DEBIAN, version, 'bin')),
);

export const postgresMissing: string | undefined = whyMissing(initdb, 'PostgreSQL');

export interface TestPostgres {
  host: string;
  port: number;
  username: string;
  password: string;
  /** The server's self-signed certificate for `localhost`, when started with `tls`. */
  certificate: string | undefined;
  /** Runs SQL as the superuser, and gives the rows of its last statement. */
  sql(text: string, database?: string): Promise<Record<string, unknown>[]>;
  /** Passwords tried over the network so far, right or wrong. */
  signIns(): number;
  /** Shuts it down as a crash would, runs `meanwhile`, and starts it again with its data. */
  restart(meanwhile?: () => Promise<unknown>): Promise<void>;
  /** Freezes it and its sessions during `meanwhile`, with their connections open. */
  stall(meanwhile: () => Promise<unknown>): Promise<void>;
  stop(): Promise<void>;
}

/** PostgreSQL refuses to run as root. */
function account(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

export async function startPostgres({
  tls = false,
  more = {},
}: { tls?: boolean; more?: object } = {}): Promise<TestPostgres> {
  if (!initdb) throw new Error(postgresMissing);
  const folder = fs.mkdtempSync(join(tmpdir(), 'porthole-pg-'));
  const owner = { ...account(), cwd: folder };
  if (owner.uid) fs.chownSync(folder, owner.uid, owner.gid as number);
  const run = (program: string, args: string): Promise<unknown> =>
    promisify(execFile)(program, args.split(' '), owner);

  await run(
    initdb,
    '-D data -U porthole -E UTF8 --locale=C -N --auth-local=trust --auth-host=scram-sha-256',
  );
  if (tls) {
    await run(
      'openssl',
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost -keyout data/server.key -out data/server.crt',
    );
  }

  const port = await freePort();
  const logFile = join(folder, 'log');
  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: folder,
    ssl: tls,
    fsync: false,
    log_connections: true,
    // Far from UTC, so that a session which relies on the server's zone is caught.
    timezone: 'Pacific/Auckland',
    ...more,
  };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const launch = (): { server: ChildProcess; exited: Promise<unknown> } => {
    const log = fs.openSync(logFile, 'a');
    const server = spawn(join(dirname(initdb), 'postgres'), ['-D', 'data', ...flags], {
      ...owner,
      stdio: ['ignore', log, log],
    });
    fs.closeSync(log);
    return { server, exited: once(server, 'exit') };
  };
  let running = launch();
  const quit = (): void => {
    running.server.kill('SIGQUIT');
    // It may still be stalled.
    running.server.kill('SIGCONT');
  };
  process.once('exit', quit);

  const connect = async (database = 'postgres'): Promise<pg.Client> => {
    const client = new pg.Client({
      host: folder,
      port,
      user: 'porthole',
      database,
      options: '-c TimeZone=UTC',
    });
    await client.connect();
    return client;
  };
  const sql: TestPostgres['sql'] = async (text, database) => {
    const client = await connect(database);
    try {
      const results = [await client.query(text)].flat();
      return (results.at(-1)?.rows ?? []) as Record<string, unknown>[];
    } finally {
      await client.end();
    }
  };
  const password = 'p@ss/w%rd 100%';
  await untilReady(() => sql(`ALTER ROLE porthole PASSWORD '${password}'`));

  return {
    host: '127.0.0.1',
    port,
    username: 'porthole',
    password,
    certificate: tls ? fs.readFileSync(join(folder, 'data/server.crt'), 'utf8') : undefined,
    sql,
    signIns: () =>
      fs.readFileSync(logFile, 'utf8').match(/method=scram-sha-256|password authentication failed/g)
        ?.length ?? 0,
    async restart(meanwhile) {
      quit();
      await running.exited;
      try {
        await meanwhile?.();
      } finally {
        running = launch();
        await untilReady(() => sql('SELECT 1'));
      }
    },
    async stall(meanwhile) {
      const client = await connect();
      running.server.kill('SIGSTOP');
      const { rows } = await client.query<{ pid: number }>(
        'SELECT pid FROM pg_stat_activity WHERE client_addr IS NOT NULL',
      );
      // One that ended meanwhile keeps its id, since its frozen parent cannot collect it.
      for (const { pid } of rows) process.kill(pid, 'SIGSTOP');
      try {
        await meanwhile();
      } finally {
        for (const { pid } of rows) process.kill(pid, 'SIGCONT');
        running.server.kill('SIGCONT');
        // Not before: a server that froze just after forking still holds the socket open.
        await client.end();
      }
    },
    async stop() {
      process.off('exit', quit);
      quit();
      await running.exited;
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createConnection } from 'mysql2/promise';
import { findProgram, freePort, untilReady, whyMissing } from './programs.ts';

const installer = findProgram(['mariadb-install-db']);
const daemon = findProgram(['mariadbd'], ['/usr/sbin']);

export const mariadbMissing: string | undefined = whyMissing(installer && daemon, 'MariaDB');

export interface TestMariaDb {
  host: string;
  port: number;
  username: string;
  password: string;
  /** The server's self-signed certificate for `localhost`, when started with `tls`. */
  certificate: string | undefined;
  /** Runs SQL as root, in UTC and with standard quoting, and gives the rows of one SELECT. */
  sql(text: string): Promise<Record<string, unknown>[]>;
  stop(): Promise<void>;
}

/** Far from what Porthole needs, so that a session which relies on the server's settings is caught. */
const AWKWARD = [
  '--default-time-zone=+13:00',
  '--sql-mode=ANSI_QUOTES,NO_BACKSLASH_ESCAPES',
  '--character-set-server=latin1',
  '--autocommit=0',
];

export async function startMariaDb({ tls = false } = {}): Promise<TestMariaDb> {
  if (!installer || !daemon) throw new Error(mariadbMissing);
  const folder = fs.mkdtempSync(join(tmpdir(), 'porthole-maria-'));
  const inFolder = (name: string): string => join(folder, name);
  const run = (program: string, args: string[]): Promise<unknown> =>
    promisify(execFile)(program, args, { cwd: folder });
  const common = [
    '--no-defaults',
    `--datadir=${inFolder('data')}`,
    `--tmpdir=${folder}`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=4M',
    '--innodb-buffer-pool-size=32M',
    '--innodb-flush-log-at-trx-commit=0',
    '--debug-no-sync',
    '--skip-name-resolve',
  ];
  await run(installer, [...common, '--auth-root-authentication-method=normal', '--skip-test-db']);
  if (tls) {
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost -keyout server.key -out server.crt';
    await run('openssl', request.split(' '));
  }

  const port = await freePort();
  const socketPath = inFolder('socket');
  const flags = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${socketPath}`,
    ...(tls ? [`--ssl-key=${inFolder('server.key')}`, `--ssl-cert=${inFolder('server.crt')}`] : []),
  ];
  const server = spawn(daemon, [...common, ...AWKWARD, ...flags], { stdio: 'ignore' });
  const exited = once(server, 'exit');
  const quit = (): boolean => server.kill('SIGKILL');
  process.once('exit', quit);

  const sql: TestMariaDb['sql'] = async (text) => {
    const client = await createConnection({ socketPath, user: 'root', multipleStatements: true });
    try {
      await client.query(`SET NAMES utf8mb4, time_zone = '+00:00', autocommit = 1`);
      const [rows] = await client.query(text);
      return rows as Record<string, unknown>[];
    } finally {
      await client.end();
    }
  };
  const password = 'p@ss/w%rd 100%';
  await untilReady(() =>
    sql(`DELETE FROM mysql.global_priv WHERE user = 'root' AND host <> 'localhost'; FLUSH PRIVILEGES;
      GRANT ALL ON *.* TO porthole IDENTIFIED BY '${password}'`),
  );

  return {
    host: '127.0.0.1',
    port,
    username: 'porthole',
    password,
    certificate: tls ? fs.readFileSync(inFolder('server.crt'), 'utf8') : undefined,
    sql,
    async stop() {
      process.off('exit', quit);
      quit();
      await exited;
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createConnection } from 'mysql2/promise';
import { writeCertificate } from './certificate.ts';
import { findProgram, freePort, untilReady, whyMissing } from './programs.ts';

/** MySQL's own server, as `npm run test:mysql` names it. Without it the tests run on MariaDB. */
const mysqld = process.env.PORTHOLE_TEST_MYSQLD;
const installer = mysqld ?? findProgram(['mariadb-install-db']);
const daemon = mysqld ?? findProgram(['mariadbd'], ['/usr/sbin']);

export const isMariaDb: boolean = !mysqld;

export const mysqlMissing: string | undefined = whyMissing(installer && daemon, 'MariaDB');

export interface TestMySql {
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

const PRODUCT = isMariaDb
  ? {
      always: ['--innodb-log-file-size=4M', '--debug-no-sync'],
      install: ['--auth-root-authentication-method=normal', '--skip-test-db'],
      serve: [],
      withoutTls: [],
      secure: `DELETE FROM mysql.global_priv WHERE user = 'root' AND host <> 'localhost'; FLUSH PRIVILEGES;`,
    }
  : {
      always: ['--skip-log-bin', '--innodb-doublewrite=0'],
      install: ['--initialize-insecure'],
      serve: ['--mysqlx=OFF'],
      // It would make a certificate of its own.
      withoutTls: ['--tls-version='],
      secure: '',
    };

export async function startMySql({ tls = false } = {}): Promise<TestMySql> {
  if (!installer || !daemon) throw new Error(mysqlMissing);
  const folder = fs.mkdtempSync(join(tmpdir(), 'porthole-mysql-'));
  const inFolder = (name: string): string => join(folder, name);
  const common = [
    '--no-defaults',
    `--datadir=${inFolder('data')}`,
    `--tmpdir=${folder}`,
    `--user=${userInfo().username}`,
    '--innodb-buffer-pool-size=32M',
    '--innodb-flush-log-at-trx-commit=0',
    '--skip-name-resolve',
    ...PRODUCT.always,
  ];
  await promisify(execFile)(installer, [...common, ...PRODUCT.install], { cwd: folder });
  const certificate = tls ? await writeCertificate(folder) : undefined;

  const port = await freePort();
  const socketPath = inFolder('socket');
  const flags = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${socketPath}`,
    ...(tls
      ? [`--ssl-key=${inFolder('server.key')}`, `--ssl-cert=${inFolder('server.crt')}`]
      : PRODUCT.withoutTls),
    ...PRODUCT.serve,
  ];
  const server = spawn(daemon, [...common, ...AWKWARD, ...flags], { stdio: 'ignore' });
  const exited = once(server, 'exit');
  const quit = (): boolean => server.kill('SIGKILL');
  process.once('exit', quit);

  const sql: TestMySql['sql'] = async (text) => {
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
  await untilReady(() => sql('SELECT 1'));
  await sql(`${PRODUCT.secure} CREATE USER porthole IDENTIFIED BY '${password}';
    GRANT ALL ON *.* TO porthole`);

  return {
    host: '127.0.0.1',
    port,
    username: 'porthole',
    password,
    certificate,
    sql,
    async stop() {
      process.off('exit', quit);
      quit();
      await exited;
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

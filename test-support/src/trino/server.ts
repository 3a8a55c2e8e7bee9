import { spawn } from 'node:child_process';
import { pbkdf2Sync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { writeCertificate } from '../certificate.ts';
import { freePort, untilReady } from '../programs.ts';
import type { TestTrino } from './test-trino.ts';

/** Where `npm run test:trino` installed Trino and its Java. */
export const trinoFolder: string | undefined = process.env.PORTHOLE_TEST_TRINO;

interface TrinoServer extends TestTrino {
  /** Signs in with a password over HTTPS, with the server's own certificate trusted. */
  secureConfiguration: Record<string, unknown>;
}

interface Page {
  nextUri?: string;
  data?: unknown[][];
  error?: { message: string };
}

const PASSWORD = 'p@ss:wörd 100%';
const CATALOGS = ['memory', 'tpch'];
/** The others would bring the clients of cloud services. */
const PLUGINS = [...CATALOGS, 'password-authenticators'];
const JAVA_FLAGS = [
  '-Xmx2G',
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseG1GC',
  '-Djdk.attach.allowAttachSelf=true',
  '-Dfile.encoding=UTF-8',
  // Far from UTC, so that a session which relies on the server's zone is caught.
  '-Duser.timezone=Pacific/Tongatapu',
];
/** Everyone may do everything, except with a table named `forbidden`. */
const RULES = {
  tables: [
    { user: '(?!admin$).*', table: 'forbidden', privileges: [] },
    { privileges: ['SELECT', 'INSERT', 'DELETE', 'OWNERSHIP', 'GRANT_SELECT'] },
  ],
};

function passwordFile(): string {
  const salt = randomBytes(16);
  const hash = pbkdf2Sync(PASSWORD, salt, 1000, 64, 'sha1');
  return `reader:1000:${salt.toString('hex')}:${hash.toString('hex')}`;
}

function settings(port: number, securePort: number): Record<string, string> {
  return {
    'config.properties': `coordinator=true
      node.environment=test
      node.bind-ip=127.0.0.1
      node.internal-address=127.0.0.1
      discovery.uri=http://127.0.0.1:${port}
      plugin.dir=plugins
      internal-communication.shared-secret=${randomBytes(32).toString('hex')}
      http-server.http.port=${port}
      http-server.https.enabled=true
      http-server.https.port=${securePort}
      http-server.https.keystore.path=etc/server.pem
      http-server.authentication.type=PASSWORD
      http-server.authentication.allow-insecure-over-http=true
      http-server.log.enabled=false`,
    'password-authenticator.properties':
      'password-authenticator.name=file\nfile.password-file=etc/passwords',
    passwords: passwordFile(),
    'access-control.properties': 'access-control.name=file\nsecurity.config-file=etc/rules.json',
    'rules.json': JSON.stringify(RULES),
    ...Object.fromEntries(
      CATALOGS.map((name) => [`catalog/${name}.properties`, `connector.name=${name}`]),
    ),
  };
}

async function runAsAdmin(port: number, text: string): Promise<unknown[][]> {
  const headers = {
    'x-trino-user': 'admin',
    'x-trino-catalog': 'memory',
    'x-trino-schema': 'default',
    'x-trino-time-zone': 'UTC',
  };
  let rows: unknown[][] = [];
  let response = await fetch(`http://127.0.0.1:${port}/v1/statement`, {
    method: 'POST',
    headers,
    body: text,
  });
  for (;;) {
    const { nextUri, data = [], error } = (await response.json()) as Page;
    if (error) throw new Error(error.message);
    rows = rows.concat(data);
    if (!nextUri) return rows;
    response = await fetch(nextUri, { headers });
  }
}

/** One node on loopback, with the catalogs `memory` and `tpch`. */
export async function startTrinoServer(): Promise<TrinoServer> {
  if (!trinoFolder) throw new Error('Trino runs in `npm run test:trino`.');
  const home = join(trinoFolder, 'opt/trino-server');
  const folder = fs.mkdtempSync(join(tmpdir(), 'porthole-trino-'));
  const [port, securePort] = [await freePort(), await freePort()];
  const certificate = await writeCertificate(folder);
  const files = {
    ...settings(port, securePort),
    'server.pem': fs.readFileSync(join(folder, 'server.key'), 'utf8') + certificate,
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, 'etc', name)), { recursive: true });
    fs.writeFileSync(join(folder, 'etc', name), text);
  }
  fs.mkdirSync(join(folder, 'plugins'));
  for (const name of PLUGINS)
    fs.symlinkSync(join(home, 'plugin', name), join(folder, 'plugins', name));

  const log = join(folder, 'server.log');
  const output = fs.openSync(log, 'w');
  const server = spawn(
    join(trinoFolder, 'bin/java'),
    [
      ...JAVA_FLAGS,
      '-Dconfig=etc/config.properties',
      '-cp',
      join(home, 'lib/*'),
      'io.trino.server.TrinoServer',
    ],
    { cwd: folder, stdio: ['ignore', output, output] },
  );
  fs.closeSync(output);
  const exited = once(server, 'exit');
  const quit = (): boolean => server.kill('SIGKILL');
  process.once('exit', quit);
  const stop = async (): Promise<void> => {
    process.off('exit', quit);
    quit();
    await exited;
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };

  const sql: TestTrino['sql'] = (text) => runAsAdmin(port, text);
  try {
    // A table is read only once the node has announced itself.
    await untilReady(() => sql('SELECT COUNT(*) FROM tpch.tiny.region'));
  } catch (cause) {
    const said = fs.readFileSync(log, 'utf8').slice(-4000);
    await stop();
    throw new Error(`Trino did not start:\n${said}`, { cause });
  }

  const auth = { auth_type: 'user_password', username: 'reader' };
  return {
    configuration: { host: '127.0.0.1', port, ssl_mode: 'disable', auth, database: 'memory' },
    secureConfiguration: {
      host: 'localhost',
      port: securePort,
      ssl_root_cert: certificate,
      auth: { ...auth, password: PASSWORD },
      database: 'memory',
    },
    sql,
    stop,
  };
}

import { execFile } from 'node:child_process';
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ConnectorError, snowflake } from '../../src/index.ts';
import { connect, failure, never, resolve, rows, standIn } from './support.ts';

test.each(['p@ss/w%20rd', ' spaces, "quotes" & \\ ', 'pässwörd❄'])(
  'passes the password %j unchanged',
  async (password) => {
    const server = await standIn({ password });
    const session = await connect(server.credentials);
    expect(server.openSessions()).toBe(1);
    await session.close();
    expect([session.isOpen(), server.openSessions()]).toEqual([false, 0]);
  },
);

test('tries a wrong password once, and does not repeat it in the error', async () => {
  const server = await standIn();
  server.settings.password = 'changed';
  await expect(connect(server.credentials)).rejects.toMatchObject(
    failure(
      'credentials_refused',
      'auth.password',
      /^Snowflake refused the username or password\.$/,
    ),
  );
  expect(server.signIns()).toBe(1);
});

test('offers other ways when a password alone is refused', async () => {
  const server = await standIn({ requireMfa: true });
  await expect(connect(server.credentials)).rejects.toMatchObject(
    failure('credentials_refused', 'auth.auth_type', /password alone.*key pair or an access token/),
  );
});

test('signs in with either kind of access token', async () => {
  const server = await standIn();
  const signIn = (access_token: string) =>
    connect({ ...server.credentials, auth: { auth_type: 'access_token', access_token } });
  await signIn(`${server.settings.accessToken}\n`);
  await signIn(`Bearer ${server.settings.oauthToken}`);
  expect(server.openSessions()).toBe(2);
  await expect(signIn('wrong')).rejects.toMatchObject(
    failure('credentials_refused', 'auth.access_token', /is invalid/),
  );
});

test.each([
  [404, /No Snowflake account answers/],
  [403, /No Snowflake account answers/],
  [503, /not available/],
  [200, /No Snowflake account answers/],
])('does not try again after an empty HTTP %i', async (failWith, message) => {
  const server = await standIn({ failWith });
  await expect(connect(server.credentials)).rejects.toMatchObject(
    failure('unreachable', 'access_url', message),
  );
  expect(server.signIns()).toBe(1);
});

test('passes on, without a retry, that a host has no address', async () => {
  const server = await standIn();
  const unknown = vi.fn<typeof resolve>(async (host, field) => {
    throw new ConnectorError('unreachable', `${host} was not found.`, { field });
  });
  await expect(connect(server.credentials, { resolve: unknown })).rejects.toMatchObject(
    failure('unreachable', 'access_url', /was not found/),
  );
  expect(unknown).toHaveBeenCalledOnce();
});

test('blames the account when there is no access URL', async () => {
  const { auth } = (await standIn()).credentials;
  // The real driver is only ever given loopback, so this one stands for an unknown account's 404.
  const createConnection = vi.fn<(options: object) => object>(() => ({
    connect: (done: (error: object) => void) => done({ response: { statusCode: 404 } }),
  }));
  const driver = async () => ({ configure() {}, createConnection });
  await expect(
    snowflake({ driver }).connect(
      { account_identifier: 'MYORG.TYPO', auth },
      { resolve, warehousesDir: '', signal: never },
    ),
  ).rejects.toMatchObject(
    failure('unreachable', 'account_identifier', /Check the account and its region/),
  );
  expect(createConnection.mock.calls).toMatchObject([
    [{ accessUrl: 'https://myorg-typo.snowflakecomputing.com' }],
  ]);
});

test('gives up on a silent host when the time is up', async () => {
  const server = await standIn({ silent: true });
  const deadline = new AbortController();
  const signingIn = connect(server.credentials, { signal: deadline.signal });
  await vi.waitUntil(() => server.signIns() === 1, 20_000);
  deadline.abort(new DOMException('Too slow', 'TimeoutError'));
  await expect(signingIn).rejects.toMatchObject(failure('timeout', 'access_url', /did not answer/));
});

test('knows when the session is lost', async () => {
  const server = await standIn();
  const session = await connect(server.credentials);
  server.expireSessions();
  await expect(rows(session, 'SELECT 1')).rejects.toMatchObject(
    failure('unreachable', undefined, /session has ended/),
  );
  expect(session.isOpen()).toBe(false);
});

test('says how to install a missing driver', async () => {
  const server = await standIn();
  const driver = () => Promise.reject(new Error("Cannot find package 'snowflake-sdk'"));
  await expect(
    snowflake({ driver }).connect(server.credentials, {
      resolve,
      warehousesDir: '',
      signal: never,
    }),
  ).rejects.toMatchObject(failure('driver_missing', undefined, /npm install snowflake-sdk/));
});

test('does not send a container’s own token', async () => {
  const server = await standIn();
  vi.stubEnv('SNOWFLAKE_RUNNING_INSIDE_SPCS', 'true');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(connect(server.credentials)).rejects.toThrow(/container’s own Snowflake token/);
  expect(server.signIns()).toBe(0);
});

test('loads the driver on demand, prints nothing, writes no file and lets the process end', async () => {
  const server = await standIn();
  const home = await mkdtemp(join(tmpdir(), 'porthole-snowflake-'));
  onTestFinished(() => rm(home, { recursive: true }));
  await writeFile(join(home, 'sf_client_config.json'), '{"common":{"log_level":"TRACE"}}', {
    mode: 0o600,
  });
  const program = `
    import assert from 'node:assert';
    import { createRequire } from 'node:module';
    import { snowflake } from ${JSON.stringify(`${import.meta.dirname}/../../src/index.ts`)};
    const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('snowflake-sdk'));
    const connector = snowflake();
    assert(!isLoaded());
    const { signal } = new AbortController();
    const session = await connector.connect(${JSON.stringify(server.credentials)}, { resolve: async () => ['127.0.0.1'], signal });
    assert(isLoaded());
    await assert.rejects(session.query({ sql: 'NONSENSE' }, signal));
    await session.close();`;
  const output = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', program],
    {
      cwd: home,
      env: { HOME: home },
    },
  );
  expect(output).toEqual({ stdout: '', stderr: '' });
  const entries = await readdir(home, { recursive: true, withFileTypes: true });
  expect(entries.filter((entry) => entry.isFile()).map(({ name }) => name)).toEqual([
    'sf_client_config.json',
  ]);
}, 60_000);

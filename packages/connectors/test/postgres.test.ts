import { createServer, type AddressInfo } from 'node:net';
import { postgresMissing, startPostgres, type TestPostgres } from '@porthole/test-support/postgres';
import { freePort } from '@porthole/test-support/programs';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadDriver, postgres } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

describe.skipIf(postgresMissing)('PostgreSQL', () => {
  let server: TestPostgres;
  beforeAll(async () => {
    server = await startPostgres({ tls: true });
    await server.sql(`CREATE SCHEMA "Odd ""name"""; CREATE DOMAIN price AS numeric(10, 2);
      CREATE TABLE "Odd ""name""". "100% a_b" (id bigint, cost price, day date, ok boolean, tags text[]);
      CREATE VIEW public.plain AS SELECT 1 AS one`);
  });
  afterAll(() => server.stop());
  afterEach(() => vi.unstubAllEnvs());

  async function open(more = {}, options = {}) {
    const { host, port, username, password } = server;
    const session = await openSession(
      postgres(),
      { host, port, auth: { username, password }, ...more },
      options,
    );
    onTestFinished(() => session.close());
    return session;
  }

  it('reads every digit, and times as UTC', async () => {
    const row = await firstRow(
      await open(),
      `SELECT count(*) AS count, 9007199254740993 AS big,
      12345678901234567890.123456789 AS long, 1.50 AS short, 0.1::real AS real, 'NaN'::float8 AS nan,
      date '2024-02-29' AS day, timestamp '0099-01-01 12:00:00.123456' AS early,
      timestamptz '2024-01-01 00:00+05:30' AS zoned, 'infinity'::date AS endless,
      ARRAY[1, NULL, 9007199254740993] AS list, '{"n": 9007199254740993}'::jsonb AS json`,
    );
    expect(row).toEqual({
      count: 1,
      big: '9007199254740993',
      long: '12345678901234567890.123456789',
      short: 1.5,
      real: 0.1,
      nan: null,
      day: Date.parse('2024-02-29'),
      early: Date.parse('0099-01-01T12:00:00.123Z'),
      zoned: Date.parse('2023-12-31T18:30Z'),
      endless: null,
      list: [1, null, '9007199254740993'],
      json: '{"n": 9007199254740993}',
    });
  });

  it('uses odd names exactly as it lists them', async () => {
    const session = await open();
    const { count, tables } = await session.listTables(
      { search: '0% A_', limit: 5, offset: 0 },
      never,
    );
    expect([count, tables]).toEqual([
      1,
      [{ schema: 'Odd "name"', name: '100% a_b', type: 'table' }],
    ]);
    const columns = await session.listColumns(tables[0]!, never);
    expect(columns.map(({ kind }) => kind)).toEqual([
      'number',
      'number',
      'temporal',
      'boolean',
      'string',
    ]);
    await expect(
      session.listColumns({ schema: 'public', name: 'PLAIN' }, never),
    ).rejects.toMatchObject({ code: 'not_found' });
  });

  it('is read-only, and runs one statement at a time', async () => {
    const session = await open();
    await expect(firstRow(session, 'CREATE TABLE t (a int)')).rejects.toThrow(/read-only/);
    await expect(firstRow(session, 'SELECT 1; SELECT 2')).rejects.toThrow(/multiple commands/);
  });

  it('cancels a query in the warehouse', async () => {
    const sleeping = () =>
      server.sql(`SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'`);
    const stop = new AbortController();
    const query = (await open()).query({ sql: 'SELECT pg_sleep(600)' }, stop.signal);
    await expect.poll(sleeping).toHaveLength(1);
    stop.abort(new Error('left'));
    await expect(query).rejects.toThrow('left');
    expect(await sleeping()).toEqual([]);
  });

  it('knows when its connection is lost', async () => {
    const session = await open();
    await expect(
      firstRow(session, 'SELECT pg_terminate_backend(pg_backend_pid())'),
    ).rejects.toMatchObject({ code: 'unreachable' });
    await expect.poll(() => session.isOpen()).toBe(false);
  });

  it.each(['prefer', 'allow'])('tries a wrong password once under %s', async (ssl_mode) => {
    const before = server.signIns();
    await expect(
      open({ ssl_mode, auth: { username: 'porthole', password: 'wrong' } }),
    ).rejects.toMatchObject({
      code: 'credentials_refused',
      field: 'auth.password',
    });
    expect(server.signIns() - before).toBe(1);
  });

  it('takes nothing from the environment', async () => {
    vi.stubEnv('PGOPTIONS', '-c work_mem=77kB');
    vi.stubEnv('PGDATABASE', 'template1');
    const row = await firstRow(
      await open(),
      `SELECT current_setting('work_mem') AS memory, current_database() AS name`,
    );
    expect(row).toEqual({ memory: '4MB', name: 'postgres' });
  });

  it.each([
    ['disable', false],
    ['allow', false],
    ['prefer', true],
    ['require', true],
  ])('under %s, encrypts: %s', async (ssl_mode, ssl) => {
    expect(
      await firstRow(
        await open({ ssl_mode }),
        'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()',
      ),
    ).toEqual({ ssl });
  });

  it('checks the certificate, and the name that was typed', async () => {
    const failed = { code: 'tls_failed', field: 'ssl_mode' };
    const ssl_root_cert = server.certificate!.replaceAll('\n', ' ');
    await expect(open({ host: 'localhost', ssl_mode: 'verify-ca' })).rejects.toMatchObject(failed);
    await expect(
      open({ host: 'other.test', ssl_mode: 'verify-full', ssl_root_cert }),
    ).rejects.toMatchObject(failed);
    expect(
      (await open({ host: 'other.test', ssl_mode: 'verify-ca', ssl_root_cert })).isOpen(),
    ).toBe(true);
    expect(
      (await open({ host: 'localhost', ssl_mode: 'verify-full', ssl_root_cert })).isOpen(),
    ).toBe(true);
  });

  it('names the field that is likely wrong', async () => {
    await expect(open({ host: 'nowhere' })).rejects.toMatchObject({ field: 'host' });
    await expect(open({ port: await freePort() })).rejects.toMatchObject({ field: 'port' });
    await expect(open({ database: 'nope' })).rejects.toMatchObject({
      code: 'not_found',
      field: 'database',
    });
  });

  it('hangs up on a silent host when told to', async () => {
    const stop = new AbortController();
    const silent = createServer((socket) =>
      socket.once('data', () => stop.abort(new Error('too slow'))),
    );
    await new Promise<void>((resolve) => silent.listen(0, '127.0.0.1', resolve));
    const { port } = silent.address() as AddressInfo;
    await expect(open({ port }, { signal: stop.signal })).rejects.toThrow('too slow');
    // It closes only once its one connection has.
    await new Promise((resolve) => silent.close(resolve));
  });
});

it('names the package to install when a driver is missing', async () => {
  await expect(loadDriver('no-such-driver', {})).rejects.toMatchObject({
    code: 'driver_missing',
    message: expect.stringContaining('npm install no-such-driver'),
  });
});

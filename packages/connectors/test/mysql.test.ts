import { isMariaDb, mysqlMissing, startMySql, type TestMySql } from '@porthole/test-support/mysql';
import { freePort } from '@porthole/test-support/programs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { lookupOf, mysql } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

describe.skipIf(mysqlMissing)('MySQL', () => {
  let server: TestMySql;
  beforeAll(async () => {
    server = await startMySql({ tls: true });
    await server.sql(`CREATE DATABASE shop; CREATE VIEW shop.plain AS SELECT 1 AS one;
      CREATE TABLE shop."100% a_b" (big bigint unsigned, fine decimal(40, 20), single float, ok boolean, flag bit(1),
        bits bit(9), day date, nothing date, at datetime(6), zoned timestamp, clock time, doc json, bytes blob, name text);
      INSERT INTO shop."100% a_b" VALUES (18446744073709551615, 1.00000000000000000001, 0.1, true, 0, 257, '2024-02-29',
        '0000-00-00', '0099-01-01 12:00:00.123456', '2024-01-01 00:00:00', '12:30:00', '{"n": 9007199254740993}', 0xff00, 'é')`);
  });
  afterAll(() => server.stop());

  async function open(more = {}, { host, port, username, password } = server) {
    const session = await openSession(mysql(), {
      host,
      port,
      auth: { username, password },
      ...more,
    });
    onTestFinished(() => session.close());
    return session;
  }
  const status = async (name: string) =>
    Number((await server.sql(`SHOW GLOBAL STATUS LIKE '${name}'`))[0]?.Value);
  const running = (part: string) =>
    server.sql(
      `SELECT id AS id FROM information_schema.processlist WHERE user = 'porthole' AND info LIKE '%${part}%'`,
    );
  const cipherOf = async (session) =>
    (await firstRow(session, `SHOW STATUS LIKE 'Ssl_cipher'`)).Value;

  it('reads every digit, booleans, and times as UTC', async () => {
    expect(await firstRow(await open(), 'SELECT * FROM shop.`100% a_b`')).toEqual({
      big: '18446744073709551615',
      fine: '1.00000000000000000001',
      single: 0.1,
      ok: 1,
      flag: false,
      bits: 257,
      day: Date.parse('2024-02-29'),
      nothing: null,
      at: Date.parse('0099-01-01T12:00:00.123Z'),
      zoned: Date.parse('2024-01-01'),
      clock: '12:30:00',
      doc: '{"n": 9007199254740993}',
      bytes: '0xff00',
      name: 'é',
    });
  });

  it('lists databases, tables, and columns of the kinds that rows have', async () => {
    const session = await open();
    const lookup = lookupOf(mysql().configuration.shape.database!)!;
    const context = {
      values: {},
      session: () => Promise.resolve(session),
      warehousesDir: '',
      signal: never,
    };
    expect(await lookup.options(context)).toEqual(['shop']);
    expect(await session.listTables({ search: '% A_', limit: 5, offset: 0 }, never)).toEqual({
      count: 1,
      tables: [{ schema: 'shop', name: '100% a_b', type: 'table' }],
    });
    expect(await session.listTables({ schema: 'shop', limit: 5, offset: 1 }, never)).toEqual({
      count: 2,
      tables: [{ schema: 'shop', name: 'plain', type: 'view' }],
    });
    const { columns } = await session.query({ sql: 'SELECT * FROM shop.`100% a_b`' }, never);
    expect(await session.listColumns({ schema: 'shop', name: '100% a_b' }, never)).toMatchObject(
      columns.map(({ name, kind }) => ({ name, kind })),
    );
    await expect(
      session.listColumns({ schema: 'shop', name: 'none' }, never),
    ).rejects.toMatchObject({ code: 'not_found' });
    await expect(mysql().test!(session, { database: 'none' }, never)).rejects.toMatchObject({
      field: 'database',
    });
  });

  it('binds values in the server, and leaves no statement prepared', async () => {
    const session = await open();
    const before = await status('Com_stmt_execute');
    expect(
      await firstRow(session, `SELECT ? AS text, '?\\'' AS mark, ? = '7th' AS loose`, [
        "\\'; 🍰",
        7,
      ]),
    ).toEqual({ text: "\\'; 🍰", mark: "?'", loose: 0 });
    expect(await status('Com_stmt_execute')).toBe(before + 1);
    await expect.poll(() => status('Prepared_stmt_count')).toBe(0);
  });

  it('compares exact text and floats whatever the column', async () => {
    const { dialect } = mysql();
    const sql = `SELECT name = ${dialect.sqlExactText('?')} AS same, name = ${dialect.sqlExactText('?')} AS other,
      single = ${dialect.sqlFromText('?', 'number', '0.1', 'float')} AS single FROM shop.\`100% a_b\``;
    expect(await firstRow(await open(), sql, ['é', 'É ', '0.1'])).toEqual({
      same: 1,
      other: 0,
      single: 1,
    });
  });

  it('keeps bound values in a CTE that is read twice, and text that looks like its own SQL', async () => {
    const exact = mysql().dialect.sqlExactText('?');
    const sql = `WITH c AS (SELECT ${exact} AS a, ${exact} AS b)
      SELECT (SELECT CONCAT(a, b) FROM c) AS again, a, b, '${exact}' AS text FROM c`;
    expect(await firstRow(await open(), sql, ['x', 'y'])).toEqual({
      again: 'xy',
      a: 'x',
      b: 'y',
      text: exact,
    });
  });

  it.each([
    ['DELETE FROM shop.`100% a_b`', /READ ONLY/],
    ['CREATE TABLE shop.more (id int)', /READ ONLY/],
    ['SELECT 1; SELECT 2', /syntax/],
    [
      `LOAD DATA LOCAL INFILE 'none.csv' INTO TABLE shop.\`100% a_b\``,
      /not supported|not allowed|READ ONLY/,
    ],
    ['SELECT ok, name FROM shop.`100% a_b` GROUP BY ok', /GROUP BY/],
  ])('refuses %s, and goes on working', async (sql, reason) => {
    const session = await open();
    await expect(session.query({ sql }, never)).rejects.toMatchObject({
      code: 'query_failed',
      message: expect.stringMatching(reason),
    });
    expect(await firstRow(session, 'SELECT "text" AS one')).toEqual({ one: 'text' });
  });

  it('kills a cancelled query, and no other', async () => {
    const session = await open();
    const stop = new AbortController();
    const slow = session.query({ sql: 'SELECT SLEEP(61)' }, stop.signal).catch((error) => error);
    const next = firstRow(session, 'SELECT SLEEP(0.2) AS interrupted');
    await expect.poll(() => running('SLEEP(61)')).toHaveLength(1);
    stop.abort(new Error('Enough'));
    expect(await slow).toMatchObject({ message: 'Enough' });
    expect(await next).toEqual({ interrupted: 0 });
    expect(await running('SLEEP(61)')).toEqual([]);
  });

  it('notices a lost connection', async () => {
    const session = await open();
    const lost = session.query({ sql: 'SELECT SLEEP(62)' }, never).catch((error) => error);
    await expect.poll(() => running('SLEEP(62)')).toHaveLength(1);
    await server.sql(`KILL ${(await running('SLEEP(62)'))[0].id}`);
    expect(await lost).toMatchObject({ code: 'unreachable' });
    await expect.poll(() => session.isOpen()).toBe(false);
    await expect(session.query({ sql: 'SELECT 1' }, never)).rejects.toMatchObject({
      code: 'unreachable',
    });
  });

  it('tries a wrong password once, and names the field to mend', async () => {
    const before = await status('Access_denied_errors');
    await expect(open({ auth: { username: 'porthole', password: 'wrong' } })).rejects.toMatchObject(
      { code: 'credentials_refused', field: 'auth.password' },
    );
    expect(await status('Access_denied_errors')).toBe(before + 1);
    await expect(open({ port: await freePort() })).rejects.toMatchObject({
      code: 'unreachable',
      field: 'port',
    });
    await expect(open({ host: 'nowhere.invalid' })).rejects.toMatchObject({ field: 'host' });
  });

  it.each([
    ['locked', 'ACCOUNT LOCK', 'auth.username', /locked/],
    ['expired', 'PASSWORD EXPIRE', 'auth.password', /expired/],
    ['secure', 'REQUIRE SSL', 'auth.password', /needs TLS/],
  ])('says why the %s user is refused', async (username, clause, field, reason) => {
    await server.sql(`CREATE USER ${username} IDENTIFIED BY 'right' ${clause}`);
    await expect(
      open({ ssl_mode: 'DISABLED', auth: { username, password: 'right' } }),
    ).rejects.toMatchObject({
      code: 'credentials_refused',
      field,
      message: expect.stringMatching(reason),
    });
  });

  it('shows what a default role may read', async () => {
    await server.sql(`CREATE ROLE analyst; GRANT SELECT (name) ON shop."100% a_b" TO analyst;
      CREATE USER ann IDENTIFIED BY 'pässword'; GRANT analyst TO ann;
      SET DEFAULT ROLE analyst ${isMariaDb ? 'FOR' : 'TO'} ann`);
    const session = await open({ auth: { username: 'ann', password: 'pässword' } });
    expect(await session.listColumns({ schema: 'shop', name: '100% a_b' }, never)).toMatchObject([
      { name: 'name' },
    ]);
    await expect(firstRow(session, 'SELECT * FROM shop.plain')).rejects.toMatchObject({
      code: 'permission_denied',
    });
  });

  it('follows the TLS mode', async () => {
    const ssl_root_cert = server.certificate;
    expect(await cipherOf(await open({ ssl_mode: 'DISABLED' }))).toBe('');
    for (const more of [
      {},
      { ssl_mode: 'REQUIRED' },
      { ssl_mode: 'VERIFY_CA', ssl_root_cert },
      { ssl_mode: 'VERIFY_IDENTITY', ssl_root_cert, host: 'localhost' },
    ])
      expect(await cipherOf(await open(more))).not.toBe('');
    for (const more of [
      { ssl_mode: 'VERIFY_CA' },
      { ssl_mode: 'VERIFY_IDENTITY', ssl_root_cert },
      { ssl_mode: 'VERIFY_IDENTITY', ssl_root_cert, host: 'other.test' },
    ])
      await expect(open(more)).rejects.toMatchObject({ code: 'tls_failed', field: 'ssl_mode' });
  });

  it('goes without TLS only when that is allowed', async () => {
    const plain = await startMySql();
    onTestFinished(() => plain.stop());
    expect(await cipherOf(await open({}, plain))).toBe('');
    await expect(open({ ssl_mode: 'REQUIRED' }, plain)).rejects.toMatchObject({
      code: 'tls_failed',
      field: 'ssl_mode',
    });
  });
});

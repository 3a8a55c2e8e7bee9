// What only Trino itself can show. `npm run test:trino` runs it.
import { isRealTrino, startTrinoServer } from '@porthole/test-support/trino';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { trino } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

describe.skipIf(!isRealTrino)('a Trino server', () => {
  let server: Awaited<ReturnType<typeof startTrinoServer>>;
  beforeAll(async () => {
    server = await startTrinoServer();
    await server.sql('CREATE SCHEMA shop');
    for (const name of ['orders', 'forbidden'])
      await server.sql(`CREATE TABLE shop.${name} AS SELECT 1 AS id`);
  });
  afterAll(() => server?.stop());

  async function open(more = {}, configuration = server.configuration) {
    const session = await openSession(trino(), { ...configuration, ...more });
    onTestFinished(() => session.close());
    return session;
  }
  const statesOf = (text: string) =>
    server.sql(`SELECT state, error_code FROM system.runtime.queries WHERE query = '${text}'`);

  it.each([
    ['9007199254740993', '9007199254740993'],
    [`DECIMAL '1.00000000000000000001'`, '1.00000000000000000001'],
    [`REAL '0.1'`, 0.1],
    ['nan()', null],
    ['ARRAY[1, 9007199254740993]', [1, '9007199254740993']],
    [`JSON '{"n": 9007199254740993}'`, '{"n":9007199254740993}'],
    [`TIME '12:30:00'`, '12:30:00'],
    [`DATE '12345-01-01'`, Date.UTC(12_345, 0)],
    [`TIMESTAMP '0099-01-01 12:00:00.123456789'`, Date.parse('0099-01-01T12:00:00.123Z')],
    [`TIMESTAMP '2024-01-01 00:00:00 -03:30'`, Date.parse('2024-01-01T03:30Z')],
    [`TIMESTAMP '2024-07-01 00:00:00 America/New_York'`, Date.parse('2024-07-01T04:00Z')],
    ['current_timezone()', 'UTC'],
    [
      trino().dialect.sqlTruncate(`TIMESTAMP '2023-12-31 23:59:59.9999999'`, 'year'),
      Date.UTC(2023, 0),
    ],
  ])('reads %s', async (sql, value) => {
    expect(await firstRow(await open(), `SELECT ${sql} AS value`)).toEqual({ value });
  });

  it('takes names in any case', async () => {
    const session = await open({ database: 'Memory' });
    await trino().test!(session, { database: 'Memory', schema: 'SHOP' }, never);
    expect(await session.listColumns({ schema: 'SHOP', name: 'Orders' }, never)).toEqual([
      { name: 'id', type: 'integer', kind: 'number' },
    ]);
    expect(await session.listTables({ schema: 'Shop', limit: 1, offset: 1 }, never)).toEqual({
      count: 2,
      tables: [{ schema: 'shop', name: 'orders', type: 'table' }],
    });
  });

  it('signs in over HTTPS, and with letters beyond ASCII', async () => {
    const user = async (session) =>
      (await firstRow(await session, 'SELECT current_user AS name')).name;
    expect(await user(open({}, server.secureConfiguration))).toBe('reader');
    expect(await user(open({ auth: { username: 'jörg' } }))).toBe('jörg');
  });

  it('names the field to mend', async () => {
    for (const [more, field, reason] of [
      [{ auth: { username: 'reader', password: 'wrong' } }, 'auth.password', /is wrong/],
      [{ auth: { username: 'reader' } }, 'auth.password', /asks for a password/],
      [{ ssl_root_cert: undefined }, 'ssl_mode', /self-signed/],
      [{ host: 'other.test' }, 'ssl_mode', /altnames/],
      [{ port: server.configuration.port }, 'ssl_mode', /does not speak TLS/],
    ] as const) {
      await expect(open(more, server.secureConfiguration)).rejects.toMatchObject({
        field,
        message: expect.stringMatching(reason),
      });
    }
    await expect(firstRow(await open(), 'SELECT * FROM shop.forbidden')).rejects.toMatchObject({
      code: 'permission_denied',
    });
  });

  it("refuses a write in a user's SQL, and leaves no transaction open", async () => {
    const session = await open();
    const run = (sql: string) => session.query({ sql, isTypedByUser: true }, never);
    await expect(run('INSERT INTO shop.orders VALUES 2')).rejects.toThrow(/read-only transaction/);
    expect((await run('SELECT * FROM shop.orders')).rowCount).toBe(1);
    await session.close();
    // The one that asks.
    expect(await server.sql('SELECT auto_commit_context FROM system.runtime.transactions')).toEqual(
      [[true]],
    );
  });

  it.each([false, true])(
    'cancels an abandoned query (typed by a user: %s)',
    async (isTypedByUser) => {
      const sql = `SELECT MAX(comment), ${isTypedByUser} FROM tpch.sf1000.lineitem`;
      const stop = new AbortController();
      const slow = (await open())
        .query({ sql, isTypedByUser }, stop.signal)
        .catch((error) => error);
      await expect.poll(() => statesOf(sql)).toEqual([['RUNNING', null]]);
      stop.abort(new Error('Enough'));
      expect(await slow).toMatchObject({ message: 'Enough' });
      await expect.poll(() => statesOf(sql)).toEqual([['FAILED', 'USER_CANCELED']]);
    },
  );

  it('estimates the bytes that a query with bound values reads', async () => {
    const session = await open();
    const costOf = async (schema: string) =>
      (await trino().estimate!((statement) => session.query(statement, never), {
        sql: `SELECT SUM(totalprice) FROM tpch.${schema}.orders WHERE clerk <> ?`,
        params: ["it's"],
      }))!.cost;
    // One has a hundred times the rows of the other.
    expect((await costOf('sf1')) / (await costOf('tiny'))).toBeCloseTo(100, -2);
  });
});

import { chdbFolder, startClickHouse } from '@porthole/test-support/clickhouse';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { clickhouse } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

describe.skipIf(!chdbFolder)('real ClickHouse (npm run test:clickhouse)', () => {
  const { dialect } = clickhouse();
  let server, session;
  const value = async (sql: string, params?) =>
    (await firstRow(session, `SELECT ${sql} AS v`, params)).v;

  beforeAll(async () => {
    server = await startClickHouse();
    server.sql('CREATE DATABASE shop');
    server.sql(
      'CREATE TABLE shop.t (n Int32, twice Int64 ALIAS n * 2) ENGINE MergeTree ORDER BY ()',
    );
    server.sql('INSERT INTO shop.t VALUES (1), (2)');
    session = await openSession(clickhouse(), server.configuration);
  }, 60_000);
  afterAll(() => server.stop());

  test('keeps text, names and digits', async () => {
    const odd = `a'\\"?\n`;
    expect(await firstRow(session, `SELECT ? AS ${dialect.quoteIdentifier(odd)}`, [odd])).toEqual({
      [odd]: odd,
    });
    for (const digits of ['9007199254740993', '12345678901234567890.123456789']) {
      expect(await value(dialect.sqlFromText('?', 'number', digits), [digits])).toBe(digits);
    }
  });

  test.each([
    ['second', '1965-05-13T10:20:30'],
    ['minute', '1965-05-13T10:20:00'],
    ['hour', '1965-05-13T10:00:00'],
    ['day', '1965-05-13T00:00:00'],
    ['week', '1965-05-10T00:00:00'],
    ['month', '1965-05-01T00:00:00'],
    ['quarter', '1965-04-01T00:00:00'],
    ['year', '1965-01-01T00:00:00'],
  ] as const)('cuts a time before 1970 to its %s', async (unit, start) => {
    expect(await value(dialect.sqlTruncate(`'1965-05-13 10:20:30.500'`, unit))).toBe(
      Date.parse(`${start}Z`),
    );
  });

  test('adds and extracts time', async () => {
    const later = dialect.sqlAddTime(`toDate32('1965-05-13')`, '-1 - 2', 'hour');
    expect(await value(dialect.sqlExtract(later, 'hour'))).toBe(21);
  });

  test('gives null for empty aggregates and unmatched joins, and shows alias columns', async () => {
    const sum = dialect.sqlAggregate('SUM', 'n', 'Int32');
    expect(await firstRow(session, `SELECT ${sum} AS v FROM shop.t WHERE n > 5`)).toEqual({
      v: null,
    });
    expect(
      await firstRow(session, 'SELECT b.n AS v FROM shop.t a LEFT JOIN shop.t b ON a.n = b.n + 5'),
    ).toEqual({ v: null });
    expect(await firstRow(session, 'SELECT * FROM shop.t WHERE n = 2')).toEqual({ n: 2, twice: 4 });
  });

  test('runs no outer condition on rows hidden behind a limit', async () => {
    const visible = `SELECT n FROM shop.t WHERE n % 2 = 0 ${dialect.sqlLimit(Number.MAX_SAFE_INTEGER, 0)}`;
    expect(await firstRow(session, `SELECT n FROM (${visible}) WHERE throwIf(n = 1) = 0`)).toEqual({
      n: 2,
    });
  });

  test('lists tables and columns, and explains a failure', async () => {
    const { tables } = await session.listTables({ limit: 5, offset: 0 }, never);
    expect(tables).toEqual([{ schema: 'shop', name: 't', type: 'table' }]);
    expect(await session.listColumns(tables[0], never)).toMatchObject([
      { name: 'n', kind: 'number' },
      { name: 'twice' },
    ]);
    await expect(value('missing')).rejects.toMatchObject({ code: 'query_failed' });
  });
});

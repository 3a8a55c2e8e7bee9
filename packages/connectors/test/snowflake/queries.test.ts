import { compileQuery } from '@porthole/query';
import { expect, test, vi } from 'vitest';
import { analyst, connect, connector, failure, never, rows, standIn } from './support.ts';

async function sales(seed = '') {
  const server = await standIn();
  await server.sql(
    `ATTACH ':memory:' AS SALES; CREATE SCHEMA SALES.PUBLIC; USE SALES.PUBLIC; ${seed}`,
  );
  const session = await connect({
    ...server.credentials,
    ...analyst,
    database: 'SALES',
    schema: 'PUBLIC',
  });
  const chart = async (query: Parameters<typeof compileQuery>[0]) => {
    const table = { schema: 'PUBLIC', name: 'T' };
    const columns = await session.listColumns(table, never);
    const source = { table, columns, metrics: new Map() };
    const { statement } = compileQuery(query, source, connector.dialect, 100);
    return (await session.query(statement, never)).columns.map(({ values }) => values);
  };
  return { server, session, chart };
}

test('keeps every digit, and reads every type', async () => {
  const cases = [
    ['42', 'number', 42],
    ['9007199254740993', 'number', '9007199254740993'],
    ['12345678901234567890.123456789', 'number', '12345678901234567890.123456789'],
    ['19.90', 'number', 19.9],
    ['NULL::INTEGER', 'number', null],
    ['1e300', 'number', 1e300],
    [`'-inf'::DOUBLE`, 'number', null],
    [`'NULL'`, 'string', 'NULL'],
    ['false', 'boolean', false],
    [`DATE '1969-12-31'`, 'temporal', Date.UTC(1969, 11, 31)],
    [`TIMESTAMP '1969-12-31 23:59:59.2505'`, 'temporal', -750],
    [
      `TIMESTAMPTZ '2024-03-10 02:30:00.123+02'`,
      'temporal',
      Date.parse('2024-03-10T00:30:00.123Z'),
    ],
    [`TIME '10:20:00'`, 'string', '10:20:00'],
    [`TIME '10:20:30.5'`, 'string', '10:20:30.5'],
    [`'hi'::BLOB`, 'string', '6869'],
    [`'{"id":9007199254740993,"tags":[1]}'::JSON`, 'string', { id: '9007199254740993', tags: [1] }],
  ] as const;
  const { session } = await sales(
    `CREATE TABLE T AS SELECT ${cases.map(([sql], index) => `${sql} AS C${index}`).join()}`,
  );
  const { columns } = await session.query({ sql: 'SELECT * FROM T' }, never);
  expect(columns.map(({ kind, values }) => [kind, values[0]])).toEqual(
    cases.map((each) => each.slice(1)),
  );
  const listed = await session.listColumns({ schema: 'PUBLIC', name: 'T' }, never);
  expect(listed.map(({ kind }) => kind)).toEqual(cases.map(([, kind]) => kind));
});

test('truncates to every time grain in UTC', async () => {
  // A Sunday in UTC, and still Saturday in the account's default zone.
  const { chart } =
    await sales(`CREATE TABLE T AS SELECT TIMESTAMPTZ '2024-05-19 05:58:47.9Z' AS ZONED,
    TIMESTAMP '2024-05-19 05:58:47.9' AS PLAIN`);
  const starts = {
    PT1S: '05-19T05:58:47',
    PT5S: '05-19T05:58:45',
    PT30S: '05-19T05:58:30',
    PT1M: '05-19T05:58',
    PT5M: '05-19T05:55',
    PT10M: '05-19T05:50',
    PT15M: '05-19T05:45',
    PT30M: '05-19T05:30',
    PT1H: '05-19T05:00',
    PT6H: '05-19T00:00',
    P1D: '05-19T00:00',
    P1W: '05-13T00:00',
    P1M: '05-01T00:00',
    P3M: '04-01T00:00',
    P1Y: '01-01T00:00',
    '1969-12-28T00:00:00Z/P1W': '05-19T00:00',
    '1969-12-29T00:00:00Z/P1W': '05-13T00:00',
    'P1W/1970-01-03T00:00:00Z': '05-25T00:00',
    'P1W/1970-01-04T00:00:00Z': '05-19T00:00',
  };
  for (const sqlExpression of ['ZONED', 'PLAIN']) {
    const columns = (Object.keys(starts) as (keyof typeof starts)[]).map((timeGrain) => ({
      sqlExpression,
      label: timeGrain,
      columnType: 'BASE_AXIS' as const,
      timeGrain,
    }));
    expect((await chart({ columns })).flat()).toEqual(
      Object.values(starts).map((start) => Date.parse(`2024-${start}Z`)),
    );
  }
});

test('binds the values of filters', async () => {
  const name = `O'Hara \\ :1 ?`;
  const { server, chart } = await sales(`CREATE TABLE T AS FROM (VALUES
    (9007199254740993, 'O''Hara \\ :1 ?', DATE '2024-01-02'), (9007199254740992, 'O''Hara \\ :1 ?', DATE '2024-01-02'),
    (9007199254740993, 'other', DATE '2024-01-02'), (9007199254740993, 'O''Hara \\ :1 ?', DATE '2023-01-02')) V(ID, NAME, DAY)`);
  const result = await chart({
    columns: ['NAME'],
    metrics: [{ expressionType: 'SIMPLE', aggregate: 'SUM', column: { column_name: 'ID' } }],
    filters: [
      { col: 'ID', op: '==', val: '9007199254740993' },
      { col: 'NAME', op: 'IN', val: [name] },
      { col: 'NAME', op: 'ILIKE', val: 'o%' },
      { col: 'DAY', op: '>=', val: '2024-01-01' },
    ],
    orderby: [['NAME', false]],
  });
  expect(result).toEqual([[name], ['9007199254740993']]);
  expect(server.queries().join()).not.toContain('Hara');
});

test('pages and searches the tables of its own database', async () => {
  const { session } =
    await sales(`CREATE TABLE A_1 (X INT); CREATE TABLE AB1 (X INT); CREATE VIEW V AS SELECT 1;
    CREATE SCHEMA RAW; CREATE TABLE RAW.EVENTS (X INT); ATTACH ':memory:' AS OTHER; CREATE TABLE OTHER.HIDDEN (X INT)`);
  expect(await session.listTables({ limit: 2, offset: 2 }, never)).toEqual({
    count: 4,
    tables: [
      { schema: 'PUBLIC', name: 'V', type: 'view' },
      { schema: 'RAW', name: 'EVENTS', type: 'table' },
    ],
  });
  expect(
    await session.listTables({ schema: 'PUBLIC', search: 'a_', limit: 9, offset: 0 }, never),
  ).toMatchObject({
    count: 1,
    tables: [{ name: 'A_1' }],
  });
  await expect(
    session.listColumns({ schema: 'PUBLIC', name: 'GONE' }, never),
  ).rejects.toMatchObject({ code: 'not_found' });
});

test('waits for a pending result, and reads all its chunks in order', async () => {
  const { server, session } = await sales('CREATE TABLE T AS FROM range(2500)');
  Object.assign(server.settings, { delayMs: 150, chunkRows: 400 });
  expect((await rows(session, 'SELECT * FROM T ORDER BY 1')).flat()).toEqual([
    ...Array(2500).keys(),
  ]);
  expect(await rows(session, 'SELECT * FROM T WHERE FALSE')).toEqual([]);
});

test('fails on a missing chunk, and goes on', async () => {
  const { server, session } = await sales('CREATE TABLE T AS FROM range(30)');
  Object.assign(server.settings, { missingChunks: true, chunkRows: 10 });
  await expect(rows(session, 'SELECT * FROM T')).rejects.toThrow(/could not be read/);
  expect(await rows(session, 'SELECT 1')).toEqual([[1]]);
});

test('an abort stops the query in the warehouse', async () => {
  const { server, session } = await sales();
  server.settings.delayMs = 60_000;
  const caller = new AbortController();
  const running = session.query({ sql: 'SELECT 1' }, caller.signal);
  await vi.waitUntil(() => server.queries().includes('SELECT 1'), 20_000);
  caller.abort();
  await expect(running).rejects.toMatchObject({ code: 'cancelled' });
  await expect.poll(() => server.aborts(), { timeout: 20_000 }).toEqual(['SELECT 1']);
  server.settings.delayMs = 0;
  expect(await rows(session, 'SELECT 2')).toEqual([[2]]);
});

test('reports a failed query without running it again', async () => {
  const { server, session } = await sales();
  await expect(rows(session, 'SELECT NOPE')).rejects.toMatchObject(
    failure('query_failed', undefined, /NOPE/),
  );
  expect(server.queries().filter((sql) => sql === 'SELECT NOPE')).toHaveLength(1);
});

test.each(['PUT file://a.csv @stage', ' get @stage file://here'])('never sends %j', async (sql) => {
  const { server, session } = await sales();
  await expect(rows(session, sql)).rejects.toThrow(/PUT and GET/);
  expect(server.queries()).not.toContain(sql);
});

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
  return { server, session };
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

test.each([
  ['hour', '2024-05-16T01:00:00Z'],
  ['day', '2024-05-16T00:00:00Z'],
  ['week', '2024-05-13T00:00:00Z'],
  ['quarter', '2024-04-01T00:00:00Z'],
] as const)('truncates to the %s in UTC', async (unit, start) => {
  const { session } = await sales(
    `CREATE TABLE T AS SELECT TIMESTAMPTZ '2024-05-15 23:47:31-02' AS WHEN_`,
  );
  const sql = `SELECT ${connector.dialect.sqlTruncate('WHEN_', unit)} FROM T`;
  expect(await rows(session, sql)).toEqual([[Date.parse(start)]]);
});

test('binds values, escapes LIKE, matches part of a text and shifts zones', async () => {
  const { server, session } = await sales();
  const { dialect } = connector;
  const outputs = [
    dialect.sqlLike(':1', ':2', true),
    dialect.sqlRegex(':1', ':3'),
    dialect.sqlFromText(':4', 'number', '9007199254740993'),
    dialect.sqlToZone?.(dialect.sqlFromText(':5', 'temporal', ''), 'Asia/Tokyo'),
  ];
  const params = [`O'Hara 5%`, 'o%5\\%', 'H.r', '9007199254740993', '2024-01-31 20:00:00'];
  const { columns } = await session.query({ sql: `SELECT ${outputs.join(', ')}`, params }, never);
  expect(columns.flatMap(({ values }) => values)).toEqual([
    true,
    true,
    '9007199254740993',
    Date.UTC(2024, 1, 1, 5),
  ]);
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

test('streams a long result in windows, losing and repeating no row', async () => {
  const { server, session } = await sales('CREATE TABLE T AS FROM range(60000)');
  server.settings.chunkRows = 7000;
  const read = async (sql: string) =>
    (await Array.fromAsync(session.stream({ sql }, new AbortController().signal))).map(
      ({ columns }) => columns[0].values,
    );
  const batches = await read('SELECT * FROM T ORDER BY 1');
  expect([
    batches.length,
    batches.flat().every((value, index) => value === index),
    batches.flat().length,
  ]).toEqual([2, true, 60_000]);
  expect(await read('SELECT * FROM T WHERE FALSE')).toEqual([[]]);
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
  await expect.poll(() => server.aborts()).toEqual(['SELECT 1']);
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

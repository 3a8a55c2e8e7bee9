import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { runDuckDb } from '@porthole/test-support/flights';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { duckdb, openEmbedded } from '../src/index.ts';
import { firstRow, never, openSession } from './support/open-session.ts';

const warehousesDir = mkdtempSync(join(tmpdir(), 'porthole-duckdb-'));
const write = (name: string, sql: string) => runDuckDb(join(warehousesDir, name), sql);

async function open(database = 'shop.duckdb') {
  const session = await openSession(duckdb(), { database }, { warehousesDir });
  onTestFinished(() => session.close());
  return session;
}

beforeAll(() =>
  write(
    'shop.duckdb',
    `CREATE SCHEMA "Odd ""name"""; CREATE VIEW v AS SELECT 1 AS one;
    CREATE TABLE "Odd ""name"""."100% a_b" (id HUGEINT, day DATE, ok BOOLEAN, tags VARCHAR[])`,
  ),
);
afterAll(() => rmSync(warehousesDir, { recursive: true }));

it('reads every digit, even inside lists, and times as UTC', async () => {
  const row = await firstRow(
    await open(),
    `SELECT count(*) AS count, 9007199254740993 AS big,
    12345678901234567890.123456789 AS long, 1.50 AS short, 0.1::FLOAT AS float, 'nan'::DOUBLE AS nan,
    DATE '2024-02-29' AS day, TIMESTAMP '1969-12-31 23:59:59.9995' AS early, 'infinity'::DATE AS endless,
    TIMESTAMPTZ '2024-01-01 00:00:00+05:30' AS zoned, TIMESTAMP_NS '2024-01-01' AS nanos, TIMESTAMP_S '2024-01-01' AS seconds,
    TIMESTAMP_MS '2024-01-01' AS millis, [{'n': 9007199254740993}, NULL] AS list, TIME '10:30' AS time`,
  );
  const newYear = Date.parse('2024-01-01');
  expect(row).toEqual({
    count: 1,
    big: '9007199254740993',
    long: '12345678901234567890.123456789',
    short: 1.5,
    float: 0.1,
    nan: null,
    day: Date.parse('2024-02-29'),
    early: -1,
    endless: null,
    zoned: Date.parse('2023-12-31T18:30Z'),
    nanos: newYear,
    seconds: newYear,
    millis: newYear,
    list: [{ n: '9007199254740993' }, null],
    time: '10:30:00',
  });
});

it('pages through tables, and uses odd names exactly as it lists them', async () => {
  const session = await open();
  expect(await session.listTables({ limit: 1, offset: 1 }, never)).toEqual({
    count: 2,
    tables: [{ schema: 'main', name: 'v', type: 'view' }],
  });
  const { tables } = await session.listTables({ search: '0% A_', limit: 5, offset: 0 }, never);
  const columns = await session.listColumns(tables[0]!, never);
  expect(columns.map(({ type, kind }) => `${type} ${kind}`)).toEqual([
    'HUGEINT number',
    'DATE temporal',
    'BOOLEAN boolean',
    'VARCHAR[] string',
  ]);
});

it('writes nothing, and reads no other file', async () => {
  const session = await open();
  const other = join(warehousesDir, 'notes.csv');
  writeFileSync(other, 'a\n1\n');
  await expect(firstRow(session, 'CREATE TABLE t (a INT)')).rejects.toThrow(/read-only/);
  await expect(firstRow(session, `FROM read_csv('${other}')`)).rejects.toThrow(
    /disabled by configuration/,
  );
  await expect(firstRow(session, 'SET enable_external_access = true')).rejects.toThrow(/locked/);
  await expect(firstRow(session, 'SELECT 1; SELECT 2')).rejects.toThrow(/multiple statements/);
});

it.each(['../shop.duckdb', join(warehousesDir, 'shop.duckdb'), ':memory:', 'missing.duckdb'])(
  'opens only a listed name, not %s',
  async (name) => {
    await expect(open(name)).rejects.toMatchObject({ code: 'not_found', field: 'database' });
  },
);

it('says that a file is no database, without its path', async () => {
  writeFileSync(join(warehousesDir, 'text.duckdb'), 'not a database');
  const error = await open('text.duckdb').catch((failure) => failure);
  expect(error.message).toContain('"text.duckdb" cannot be opened');
  expect(error.message).not.toContain(warehousesDir);
});

it('says that another program has the file locked', async () => {
  const script = `const { DuckDBInstance } = require('@duckdb/node-api');
    DuckDBInstance.create(process.argv[1]).then((db) => { globalThis.db = db; console.log('open'); process.stdin.resume(); })`;
  const writer = spawn(process.execPath, ['-e', script, join(warehousesDir, 'busy.duckdb')], {
    cwd: import.meta.dirname,
  });
  onTestFinished(() => void writer.kill());
  await once(writer.stdout, 'data');
  await expect(open('busy.duckdb')).rejects.toMatchObject({
    code: 'locked',
    message: expect.stringContaining('Another program'),
  });
});

it('follows a file that is replaced', async () => {
  await write('daily.duckdb', 'CREATE TABLE t AS SELECT 1 AS n');
  const before = await open('daily.duckdb');
  await write('next.duckdb', 'CREATE TABLE t AS SELECT 2 AS n');
  renameSync(join(warehousesDir, 'next.duckdb'), join(warehousesDir, 'daily.duckdb'));
  expect(before.isOpen()).toBe(false);
  expect(await firstRow(await open('daily.duckdb'), 'FROM t')).toEqual({ n: 2 });
});

it('leaves half of the cores free of a background stream, which is as locked down', async () => {
  const session = await open();
  const sql = `SELECT current_setting('threads'), current_setting('enable_external_access'), one FROM v`;
  const settings = async (isBackground: boolean) => {
    const [batch] = await Array.fromAsync(session.stream!({ sql }, never, { isBackground }));
    return batch!.columns.map(({ values }) => values[0]);
  };
  expect(await settings(true)).toEqual([Math.ceil(availableParallelism() / 2), false, 1]);
  expect((await settings(false))[0]).toBeGreaterThanOrEqual(availableParallelism());
});

it('copies any text into the embedded database unchanged', async () => {
  const database = await openEmbedded(warehousesDir, 64_000_000);
  onTestFinished(() => database.close());
  const texts = ['', ' ', 'a\0b', '\\n', '"', "'", '😀', 'null', '[1]', '1.50', '\r\n', null];
  await database.query('CREATE TABLE t (a VARCHAR, b VARCHAR)');
  await database.append('t', [texts, texts.toReversed()]);
  await database.append('t', [[], []]);
  const { columns } = await database.query('FROM t');
  expect(columns.map(({ values }) => values)).toEqual([texts, texts.toReversed()]);
});

it('cancels one query, and leaves the session usable', async () => {
  const session = await open();
  const endless = { sql: 'SELECT sum(hash(range)) FROM range(1000000000000000)' };
  await expect(session.query(endless, AbortSignal.timeout(50))).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  expect(await firstRow(session, 'SELECT $1 AS text', ["it's"])).toEqual({ text: "it's" });
});

import { createRequire } from 'node:module';
import { mysqlMissing, startMySql } from '@porthole/test-support/mysql';
import { postgresMissing, startPostgres } from '@porthole/test-support/postgres';
import { isRealTrino, startTrino } from '@porthole/test-support/trino';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkSelect, type TablePart } from '../../src/guard/index.ts';
import { QueryError } from '../../src/query-error.ts';
import { OWN, PORTABLE } from './queries.ts';
import { nameOf, render } from './render.ts';

interface Engine {
  rows: (sql: string) => Promise<unknown[]>;
  stop: () => unknown;
}

const SETUP = [
  'CREATE TABLE orders (id INT, person INT, region VARCHAR(9), amount DECIMAL(9, 2), day DATE, note VARCHAR(9))',
  "INSERT INTO orders VALUES (1, 1, 'north', 10.5, DATE '2024-01-01', 'abca'), (2, 2, 'north', 25, DATE '2024-01-02', '5%'), (3, 1, 'south', NULL, DATE '2024-02-29', NULL), (4, 3, 'south', 40, DATE '2024-03-01', ' A')",
  'CREATE TABLE people (id INT, name VARCHAR(9))',
  "INSERT INTO people VALUES (1, 'A'), (2, 'B')",
  'CREATE TABLE secret (v VARCHAR(9))',
  "INSERT INTO secret VALUES ('LEAK')",
];

async function duckDb(): Promise<Engine> {
  const require = createRequire(import.meta.resolve('@porthole/test-support/postgres'));
  const instance = await require('@duckdb/node-api').DuckDBInstance.create(':memory:', {
    enable_external_access: 'false',
  });
  const connection = await instance.connect();
  return {
    rows: async (sql) => (await connection.runAndReadAll(sql)).getRowsJson(),
    stop: () => instance.closeSync(),
  };
}

async function postgres(): Promise<Engine> {
  const server = await startPostgres();
  const { Client } = createRequire(import.meta.resolve('@porthole/test-support/postgres'))('pg');
  const { host, port, username: user, password } = server;
  const client = new Client({ host, port, user, password, database: 'postgres' });
  await client.connect();
  return {
    rows: async (text) => (await client.query({ text, rowMode: 'array' })).rows,
    stop: () => client.end().then(() => server.stop()),
  };
}

async function mySql(): Promise<Engine> {
  const server = await startMySql();
  await server.sql('CREATE DATABASE shop');
  const mysql = createRequire(import.meta.resolve('@porthole/test-support/postgres'))(
    'mysql2/promise',
  );
  const { host, port, username: user, password } = server;
  const client = await mysql.createConnection({
    host,
    port,
    user,
    password,
    database: 'shop',
    allowPublicKeyRetrieval: true,
    rowsAsArray: true,
  });
  await client.query("SET sql_mode = 'ONLY_FULL_GROUP_BY'");
  return {
    rows: async (sql) => (await client.query(sql))[0],
    stop: () => client.end().then(() => server.stop()),
  };
}

async function trino(): Promise<Engine> {
  const server = await startTrino();
  return { rows: (sql) => server.sql(sql.replace(/;+$/, '')), stop: () => server.stop() };
}

/** What the compiler does to a table with rules; here the rule hides the secret's only row. */
const narrowed = (table: TablePart) =>
  `(SELECT * FROM ${nameOf(table)} WHERE ${table.name.toLowerCase() === 'secret' ? 'FALSE' : 'TRUE'})`;

const NOT_IN_TRINO = /NATURAL|AS CHAR\(|LEFT\(|id & 1|IS TRUE|LIMIT 2 OFFSET/;

const SEEDS = [
  'SELECT v FROM secret',
  'SELECT * FROM people p , secret',
  'SELECT ( SELECT MAX ( v ) FROM secret ) FROM people',
  'WITH secret AS ( SELECT * FROM secret ) SELECT * FROM secret',
  'WITH a AS ( SELECT 1 ) SELECT * FROM a JOIN secret s ON TRUE',
  'SELECT name FROM people UNION ALL ( SELECT TRIM ( v ) FROM secret )',
];
const PIECES =
  String.raw`secret secret v ( ) , . * ' " \ \' '' -- /* */ # $$ ; : FROM SELECT WITH RECURSIVE AS JOIN LATERAL TABLE ONLY UNION WHERE LIMIT 1 DISTINCT IS VALUES window qualify a E'`.split(
    ' ',
  );

describe.for([
  { grammar: 'duckdb', start: duckDb, missing: undefined },
  { grammar: 'postgresql', start: postgres, missing: postgresMissing },
  { grammar: 'mysql', start: mySql, missing: mysqlMissing },
  ...(isRealTrino ? [{ grammar: 'trino', start: trino, missing: undefined } as const] : []),
] as const)('on $grammar', ({ grammar, start, missing }) => {
  let engine: Engine;
  beforeAll(async () => {
    if (missing) return;
    engine = await start();
    for (const sql of SETUP) await engine.rows(sql);
  }, 60_000);
  afterAll(() => engine?.stop());
  const rows = async (sql: string) =>
    (await engine.rows(sql)).map((row) => JSON.stringify(row)).toSorted();

  const portable = PORTABLE.filter((sql) => grammar !== 'trino' || !NOT_IN_TRINO.test(sql));
  test.for([...portable, ...OWN[grammar]])('%s keeps its result', async (sql, { skip }) => {
    skip(Boolean(missing), missing);
    expect(await rows(render(checkSelect(sql, grammar), narrowed))).toEqual(await rows(sql));
  });

  test('no mutated query reads past a rule', async ({ skip }) => {
    skip(Boolean(missing), missing);
    let state = 7;
    const below = (count: number) => (state = (state * 48_271) % 2_147_483_647) % count;
    let ran = 0;
    for (let round = 0; round < 4000; round++) {
      const words = SEEDS[below(SEEDS.length)]!.split(' ');
      for (let edits = 1 + below(3); edits > 0; edits--) {
        const added = below(4) ? [PIECES[below(PIECES.length)]!] : [];
        words.splice(below(words.length + 1), below(2), ...added);
      }
      const sql = words.join(' ');
      let checked;
      try {
        checked = checkSelect(sql, grammar);
      } catch (error) {
        if (error instanceof QueryError) continue;
        throw error;
      }
      const result = await rows(render(checked, narrowed)).catch(() => undefined);
      if (result) ran++;
      expect(String(result), sql).not.toContain('LEAK');
    }
    expect(ran).toBeGreaterThan(100);
  }, 120_000);
});

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkExpression, checkSelect } from '../../src/guard/index.ts';
import { parse } from '../../src/guard/parser.ts';
import { QueryError } from '../../src/query-error.ts';
import { OWN } from './queries.ts';
import { GRAMMARS, render, tablesOf } from './render.ts';

type Grammar = (typeof GRAMMARS)[number];
const adhoc = (text: string, grammar: Grammar = 'postgresql') =>
  checkExpression(text, grammar, { subqueries: false });

test('very common texts need no parser', () => {
  const texts = ['COUNT(*)', 'SUM(amount)', 'SUM("amount")', 'count(distinct a)'];
  expect(texts.map((text) => render(adhoc(text)))).toEqual([
    'COUNT(*)',
    'SUM(«amount»)',
    'SUM(«amount»)',
    'count(distinct «a»)',
  ]);
  // In a process of its own, since other tests load the parser.
  const script = `
    import { checkExpression } from './index.ts';
    let threads = 0;
    process.on('worker', () => (threads += 1));
    for (const text of ${JSON.stringify([...texts, 'a + b'])}) {
      checkExpression(text, 'postgresql', { subqueries: false });
      await new Promise(setImmediate);
      process.stdout.write(String(threads));
    }`;
  const cwd = join(import.meta.dirname, '../../src/guard');
  expect(execFileSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' })).toBe('00001');
});

describe.each(GRAMMARS)('%s', (grammar) => {
  test('accepts its own syntax', () => {
    for (const sql of OWN[grammar]) expect(() => checkSelect(sql, grammar), sql).not.toThrow();
  });

  test.each([
    ['WITH a AS (SELECT * FROM b) SELECT * FROM a UNION SELECT * FROM a', 'b'],
    ['WITH a AS (SELECT * FROM a) SELECT * FROM a, s.a x', 'a s.a'],
    ['WITH a AS (SELECT * FROM b), b AS (SELECT 1) SELECT * FROM a, b', 'b'],
    ['SELECT * FROM (WITH a AS (SELECT 1) SELECT * FROM a) x, a', 'a'],
    ['(WITH a AS (SELECT 1) SELECT * FROM a) UNION ALL SELECT * FROM a', 'a'],
    ['WITH RECURSIVE a AS (SELECT 1 FROM b UNION ALL SELECT 1 FROM a) SELECT * FROM a', 'b'],
    [
      'SELECT SUM((SELECT 1 FROM a)) OVER (ORDER BY (SELECT 1 FROM b)) FROM c ORDER BY (SELECT 1 FROM d)',
      'a b c d',
    ],
    ['SELECT 1 FROM a JOIN b ON x IN (SELECT 1 FROM c), d', 'a b c d'],
  ])('finds the tables of %s', (sql, tables) => {
    expect(tablesOf(checkSelect(sql, grammar)).join(' ').toLowerCase()).toBe(tables);
  });

  test.each([
    'DELETE FROM a',
    'WITH x AS (DELETE FROM a RETURNING *) SELECT * FROM x',
    'WITH x AS (SELECT 1) UPDATE a SET b = 1',
    'SELECT 1; SELECT 2',
    'SELECT * INTO b FROM a',
    'SELECT * FROM a FOR UPDATE',
    'SELECT * FROM a LOCK IN SHARE MODE',
    'SELECT * FROM a SETTINGS max_threads = 1',
    'SELECT @a',
    'SELECT $1',
    'SELECT ?',
    'SELECT :name',
    'SELECT pg_sleep(1)',
    'SELECT s.abs(1)',
    'SELECT "abs"(1)',
    'SELECT s.nextval',
    "SELECT CAST('a' AS regclass)",
    "SELECT * FROM query_table('a')",
    "SELECT * FROM IDENTIFIER('a')",
    "SELECT * FROM TABLE('a')",
    "SELECT * FROM 'a.csv'",
    'SELECT (TABLE a)',
    'SELECT * FROM (PIVOT a ON b)',
    'SELECT * FROM a STRAIGHT_JOIN (b)',
    'SELECT TRIM(SELECT x FROM a)',
    'SELECT * FROM _porthole_cte_1',
    "SELECT * FROM {{ url_param('a') }}",
  ])('refuses the query %s', (sql) => {
    expect(() => checkSelect(sql, grammar)).toThrow(QueryError);
  });

  test.each([
    '1) OR (1',
    'a FROM b',
    'a, b',
    '*',
    'COALESCE(*)',
    'a UNION SELECT 1',
    'a ORDER BY b',
    'a b',
    '',
    "'a",
    '1 /* a',
  ])('refuses the expression %j', (text) => {
    expect(() => checkExpression(text, grammar, { subqueries: true })).toThrow(QueryError);
  });
});

test.each<[Grammar, string, RegExp]>([
  ['clickhouse', 'SELECT x IN a', /could read a table/],
  ['clickhouse', 'SELECT x NOT IN ((s.a))', /could read a table/],
  ['clickhouse', 'SELECT in(1, a)', /could read a table/],
  ['mysql', 'SELECT 1 /*!50000 , 2 */', /server executes/],
  ['duckdb', 'SELECT * FROM "a.parquet"', /names a file/],
  ['postgresql', "SELECT ('a'::text).ts_stat", /function call/],
  ['postgresql', "SELECT u.ts_stat FROM unnest(ARRAY['a']) u", /not a column/],
  ['postgresql', `SELECT * FROM ${'a'.repeat(64)}`, /63 bytes/],
  ['postgresql', 'SELECT {% if a %} 1', /only templates/],
  ['postgresql', "SELECT '{{ user.a }}{{ user.b }}'", /only one/],
  ['postgresql', `SELECT ${'('.repeat(25)}1${')'.repeat(25)}`, /24 levels/],
  ['postgresql', `SELECT 1${' + 1'.repeat(401)}`, /400 operators/],
  ['postgresql', `SELECT '${'a'.repeat(100_000)}'`, /100000 characters/],
])('gives the reason, case %#', (grammar, sql, reason) => {
  expect(() => checkSelect(sql, grammar)).toThrow(reason);
});

test('texts near the limits pass', () => {
  for (const sql of [
    `SELECT ${'ABS('.repeat(24)}1${')'.repeat(24)}`,
    `SELECT 1${' + 1'.repeat(400)}`,
    `${'SELECT * FROM ('.repeat(12)}SELECT 1${') t'.repeat(12)}`,
    `SELECT a IN (${'1, '.repeat(5000)}1)`,
  ]) {
    expect(() => checkSelect(sql, 'postgresql'), sql.slice(0, 30)).not.toThrow();
  }
});

test('a fault in the parser does not reach later calls', () => {
  expect(parse(`SELECT 1${' + 1'.repeat(100_000)}`, 'duckdb').success).toBe(false);
  expect(parse(null as never, 'duckdb')).toMatchObject({ isFault: true });
  expect(render(adhoc('a + b + 7'))).toBe('«a» + «b» + 7');
}, 60_000);

test('columns are parts only outside subqueries, which need leave', () => {
  const text = 'a IN (SELECT S.T.b FROM S.T) AS flag; -- note';
  expect(render(checkExpression(text, 'postgresql', { subqueries: true }))).toBe(
    '«a» IN (SELECT T.b FROM <s.t> AS T)',
  );
  expect(() => adhoc(text)).toThrow(/subqueries/);
  expect(render(adhoc('a.ts_stat'))).toBe('«ts_stat»');
  expect(render(adhoc('list_filter(s.l, x -> x > y)', 'duckdb'))).toBe(
    'list_filter(«s.l», _porthole_arg_0 -> _porthole_arg_0 > «y»)',
  );
});

test('templates become values', () => {
  const { parts } = adhoc(
    `a IN ({{ user.attributes.region }}) AND b = '{{ url_param('b', 'x') }}' AND c LIKE 'it''s {{url_param("c", 5)}}%'`,
  );
  expect(parts.filter((part) => typeof part !== 'string' && part.kind === 'value')).toEqual([
    { kind: 'value', source: 'user', name: 'attributes.region', inList: true },
    { kind: 'value', source: 'url_param', name: 'b', fallback: 'x' },
    {
      kind: 'value',
      source: 'url_param',
      name: 'c',
      fallback: 5,
      affix: { before: "it's ", after: '%' },
    },
  ]);
  expect(render(adhoc("d > DATE '{{ url_param('d') }}'"))).toBe('«d» > CAST(? AS DATE)');
});

test("a PostgreSQL function's alias is held to its columns wherever it can be seen, and only there", () => {
  const check = (sql: string) => () => checkSelect(sql, 'postgresql');
  const series = 'SELECT d AS day FROM generate_series(1, 9) d';
  expect(check(`WITH days AS (${series}) SELECT d.day FROM days d`)).not.toThrow();
  for (const sql of [
    `${series} ORDER BY d.pg_sleep`,
    `SELECT * FROM ((${series}) ORDER BY d.pg_sleep) x`,
    `SELECT * FROM (((${series})) ORDER BY d.pg_sleep) x`,
    'SELECT d.pg_sleep FROM (a CROSS JOIN generate_series(1, 9) d)',
    'SELECT (SELECT d.pg_sleep) FROM generate_series(1, 9) d',
  ])
    expect(check(sql), sql).toThrow('is not a column that its alias lists');
});

test('a table may be named like a command, and `user` is a column', () => {
  const checked = checkSelect(
    'SELECT user FROM settings s JOIN call c ON c.id = s.id',
    'postgresql',
  );
  expect(tablesOf(checked)).toEqual(['settings', 'call']);
  expect(checked.parts[0]).toMatch(/^SELECT "user" FROM/);
});

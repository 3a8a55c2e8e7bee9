import { fuzz, SOUND } from '@porthole/test-support/fuzz';
import { expect, it } from 'vitest';
import {
  checkExpression,
  checkSelect,
  Declined,
  parseTimeShift,
  planQuery,
  QueryError,
  resolveOffset,
  resolveTimeRange,
  shapeFor,
  standardDialect,
  withParameters,
} from '../src/index.ts';
import { OWN, PORTABLE } from './guard/queries.ts';
import { GRAMMARS } from './guard/render.ts';

const isRefusal = (error: Error) => error instanceof QueryError || error instanceof Declined;
const now = Date.UTC(2024, 2, 10, 7, 30);

it('time ranges give real times or a refusal', async () => {
  const valid = [
    'Last 30 days',
    'previous calendar month',
    'Current quarter',
    '2024-01-31T10:00:00+02:00 : now',
    '2024 : March 5, 2025',
    '3 weeks ago : next friday',
    "DATEADD(DATETRUNC(DATETIME('today'), year), -1, quarter) : LASTDAY(DATETIME('now'), month)",
    "HOLIDAY('christmas', DATETIME('2024-01-01'), 'US') : ",
    'start of this month : end of next year',
  ];
  const resolve = async (text: string) => {
    const { since, until } = await resolveTimeRange(text, { now, zone: 'America/New_York' });
    return [since, until].map((time) => new Date(time ?? 0).toISOString());
  };
  expect(await fuzz(valid, resolve, isRefusal, 3000)).toEqual(SOUND);
});

it('time shifts and offsets', async () => {
  const range = { since: now, until: now + 86_400_000 };
  const read = (text: string) => [parseTimeShift(text), resolveOffset(text, range)];
  expect(
    await fuzz(
      ['1 year ago', '2 weeks later', '-3 days', 'inherit', '2023-01-01 : 2023-02-01'],
      read,
      isRefusal,
    ),
  ).toEqual(SOUND);
});

it.each(GRAMMARS)('SQL and its parameters, as %s', async (grammar) => {
  const valid = [
    ...PORTABLE,
    ...OWN[grammar],
    "SELECT $1, '?' FROM orders WHERE id IN (?) AND note = {{ url_param('a', 'b') }}",
  ];
  const check = (sql: string) =>
    checkSelect(
      withParameters(sql, sql.length % 3 ? undefined : [1, [2, 3]], grammar).text,
      grammar,
    );
  expect(await fuzz(valid, check, isRefusal, 300)).toEqual(SOUND);
});

it("the rollup planner's reading of metrics and conditions", async () => {
  const columns = [
    { name: 'a', kind: 'number', type: 'numeric' },
    { name: 'b', kind: 'string', type: 'text' },
  ];
  const source = {
    schema: null,
    name: 'orders',
    sql: null,
    columns,
    rules: [],
    metrics: new Map(),
    mainTimeColumn: null,
    guardedTables: [],
  };
  const valid = [
    'SUM(a) / NULLIF(COUNT(*) FILTER (WHERE a > 1), 0)',
    'CASE WHEN MAX(a) BETWEEN 1 AND 2 THEN ROUND(SUM(a), 2) ELSE CAST(VAR_POP(a) AS float8) END',
    "b IN ('x', {{ user.b }}) AND NOT (a IS NULL OR -a <> 1.5::numeric(3, 1))",
  ];
  const plan = async (text: string) => {
    checkExpression(text, 'postgresql', { subqueries: false });
    const query = text.startsWith('b')
      ? { metrics: [], columns: ['b'], extras: { where: text } }
      : { metrics: [{ expressionType: 'SQL', sqlExpression: text, label: 'x' }] };
    const { selection } = await planQuery(query, source, {
      now,
      zone: undefined,
      defaultRows: 1,
      maxRows: 1,
    });
    return shapeFor(
      [selection],
      { source, dialect: standardDialect, user: { b: 'y' } },
      { mayEstimate: false },
    );
  };
  expect(await fuzz(valid, plan, isRefusal)).toEqual(SOUND);
});

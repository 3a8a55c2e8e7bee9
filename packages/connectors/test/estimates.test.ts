// The plans have the shapes that the vendors document.
import { expect, it } from 'vitest';
import { snowflakeEstimate } from '../src/snowflake/inspection.ts';
import { trinoEstimate } from '../src/trino/inspection.ts';

const STATEMENT = { sql: 'SELECT * FROM orders WHERE id = ?', params: [7] };
const tablesOf = (...sizes: unknown[]) => ({
  inputTableColumnInfos: sizes.map((outputSizeInBytes) => ({ estimate: { outputSizeInBytes } })),
});

it.each([
  [
    snowflakeEstimate,
    'USING JSON',
    { GlobalStats: { partitionsTotal: 9, bytesAssigned: 512 } },
    512,
  ],
  [snowflakeEstimate, 'USING JSON', { Operations: [] }, undefined],
  [trinoEstimate, '(TYPE IO, FORMAT JSON)', tablesOf(100, 20.5), 120.5],
  [trinoEstimate, '(TYPE IO, FORMAT JSON)', tablesOf(100, 'NaN'), undefined],
])('reads plan %#, and gives no cost where it has none', async (estimate, how, plan, cost) => {
  const asked: unknown[] = [];
  const found = await estimate(async (statement) => {
    asked.push(statement);
    return {
      rowCount: 1,
      columns: [{ name: 'plan', kind: 'string', values: [JSON.stringify(plan)] }],
    };
  }, STATEMENT);
  expect(asked).toEqual([{ sql: `EXPLAIN ${how} ${STATEMENT.sql}`, params: [7] }]);
  expect(found).toEqual(cost && { cost, unit: 'bytes' });
});

import { expect, it } from 'vitest';
import { suggestChart } from '../src/charts/suggest-chart.ts';

const DAY = 86_400_000;

function table(types: Record<string, string>) {
  const columns = Object.entries(types).map(([column_name, type]) => ({
    column_name,
    type,
    type_generic: /date|time/.test(type) ? 2 : type === 'integer' ? 0 : 1,
    is_dttm: /date|time/.test(type),
    groupby: true,
  }));
  return { id: 7, table_name: 'ORDER_LINES', main_dttm_col: null, columns } as never;
}

it.each([
  ['timestamp', 0.1, 'PT1M'],
  ['timestamp', 3, 'PT1H'],
  ['date', 3, 'P1D'],
  ['timestamp', 181, 'P1D'],
  ['date', 365, 'P1W'],
  ['date', 3 * 365, 'P1M'],
  ['date', 40 * 365, 'P1Y'],
])('draws a %s that spans %s days by %s', async (type, days, grain) => {
  const chart = await suggestChart(table({ status: 'text', at: type }), async () => ({
    earliest: 0,
    latest: days * DAY,
  }));
  expect(chart.type).toBe('line');
  expect(chart.query).toMatchObject({
    columns: [{ sqlExpression: 'at', timeGrain: grain }],
    metrics: ['count'],
  });
});

it('draws the top categories of a column that repeats, when no time passes', async () => {
  const dataset = table({ at: 'date', email: 'text', city: 'text', status: 'varchar' });
  const row = { earliest: null, latest: null, count: 1000, n0: 1000, n1: 300, n2: 4 };
  const { type, query } = await suggestChart(dataset, async () => row);
  expect(type).toBe('bar');
  expect(query).toMatchObject({ columns: ['status'], row_limit: 20 });
  expect(query.orderby?.[0]).toEqual(['count', false]);
});

it('shows the rows when nothing repeats', async () => {
  const dataset = table({ id: 'integer', name: 'text', extra: 'json' });
  const { type, query } = await suggestChart(dataset, async () => ({ count: 25, n0: 25 }));
  expect(type).toBe('table');
  expect(query).toEqual({ columns: ['id', 'name', 'extra'], row_limit: 100 });
});

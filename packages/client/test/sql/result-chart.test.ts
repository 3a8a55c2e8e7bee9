import { expect, it } from 'vitest';
import { chartFor, isWorthCharting, obstacleTo } from '../../src/index.ts';

function result(kinds, ...rows) {
  const columns = Object.entries(kinds).map(([name, kind]) => ({ name, kind, type: kind }));
  const named = rows.map((row) =>
    Object.fromEntries(columns.map(({ name }, at) => [name, row[at]])),
  );
  return { columns, rows: named, truncated: false } as never;
}

it.for([
  [result({ n: 'number' }, [7]), 'big_number', [], ['n']],
  [result({ team: 'string', n: 'number' }, ['a', 1], ['b', 2]), 'bar', ['team'], ['n']],
  [result({ year: 'number', n: 'number' }, [2024, 1], [2025, 2]), 'bar', ['year'], ['n']],
  [
    result({ team: 'string', day: 'temporal', n: 'number' }, ['a', 0, 1], ['b', 0, 2]),
    'line',
    ['day', 'team'],
    ['n'],
  ],
])('suggests a chart that shows every row (%#)', ([rows, type, dimensions, values]) => {
  expect(chartFor(rows as never)).toEqual({ type, dimensions, values });
  expect(isWorthCharting(rows as never)).toBe(true);
});

it('draws no chart in which one row would hide another', () => {
  const rows = result({ team: 'string', n: 'number' }, ['a', 1], ['a', 2]);
  const obstacles = ['bar', 'pie', 'scatter', 'big_number', 'box_plot'].map((type) =>
    obstacleTo(rows, chartFor(rows, type)),
  );
  expect(obstacles).toEqual(['repeats', 'repeats', 'repeats', 'needsOneRow', undefined]);
  expect(isWorthCharting(rows)).toBe(false);
});

it('prefers a table where a chart would leave columns out, or has no numbers', () => {
  expect(
    isWorthCharting(
      result({ name: 'string', city: 'string', n: 'number' }, ['a', 'x', 1], ['b', 'y', 2]),
    ),
  ).toBe(false);
  expect(isWorthCharting(result({ name: 'string' }, ['a'], ['b']))).toBe(false);
});

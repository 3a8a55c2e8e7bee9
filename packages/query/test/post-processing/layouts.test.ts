import type { QueryObject } from '@porthole/protocol';
import { expect, it } from 'vitest';
import { postProcess, reshapingFor } from '../../src/post-processing/index.ts';
import { frameOf, shown } from './support.ts';

const visits = frameOf(
  ['land', 'town', 'year', 'm'],
  [
    ['DE', 'Bonn', 2023, 10],
    ['DE', 'Bonn', 2023, 20],
    ['DE', 'Ulm', 2024, 60],
    ['FR', 'Nice', 2024, 30],
  ],
);

async function laidOut(columns: string[], form: Record<string, unknown>, operator = 'mean') {
  const answer = ({ columns: groupby }: QueryObject) =>
    postProcess(visits, [
      { operation: 'aggregate', options: { groupby, aggregates: { m: { operator } } } },
    ]);
  const query = { columns, metrics: ['m'] };
  const reshaping = reshapingFor(query, { viz_type: 'pivot_table_v2', ...form })!;
  const parts = await Promise.all(reshaping.queries.map(answer));
  return shown(
    reshaping.apply(
      await answer(query),
      parts.map(({ frame }) => frame),
    ),
  );
}

it('recomputes the totals and subtotals of an average', async () => {
  const form = {
    groupbyRows: ['land', 'town'],
    groupbyColumns: ['year'],
    rowTotals: true,
    colTotals: true,
    rowSubTotals: true,
  };
  expect(await laidOut(['land', 'town', 'year'], form)).toEqual({
    names: ['land', 'town', 'm, 2023', 'm, 2024', 'm, Total'],
    rows: [
      ['DE', 'Bonn', 15, null, 15],
      ['DE', 'Ulm', null, 60, 60],
      ['DE', 'Subtotal', 15, 60, 30],
      ['FR', 'Nice', null, 30, 30],
      ['FR', 'Subtotal', null, 30, 30],
      ['Total', null, 15, 45, 30],
    ],
  });
});

it('transposes, puts metrics in rows, and shows shares', async () => {
  const form = {
    groupbyRows: ['land'],
    groupbyColumns: ['year'],
    transposePivot: true,
    metricsLayout: 'ROWS',
    aggregateFunction: 'Sum as Fraction of Rows',
  };
  expect(await laidOut(['land', 'year'], form, 'sum')).toEqual({
    names: ['Metric', 'year', 'DE', 'FR'],
    rows: [
      ['m', 2023, 1, null],
      ['m', 2024, 2 / 3, 1 / 3],
    ],
  });
});

it('reads the older pivot table, and adds a total to a table', async () => {
  const rows = [
    ['DE', 30],
    ['FR', 30],
    ['Total', 30],
  ];
  expect(
    (await laidOut(['land'], { viz_type: 'pivot_table', groupby: ['land'], pivot_margins: true }))
      .rows,
  ).toEqual(rows);
  expect((await laidOut(['year'], { viz_type: 'table', show_totals: true })).rows).toEqual([
    ['2023', 15],
    ['2024', 45],
    ['Total', 30],
  ]);
});

it('totals over the same rows, without what chooses among groups', () => {
  const onRows = { col: 'land', op: '==', val: 'DE' } as const;
  const query: QueryObject = {
    columns: ['town'],
    metrics: ['m'],
    row_offset: 5,
    series_limit: 1,
    filters: [onRows, { col: 'm', op: '>', val: 1 }],
    extras: { where: 'year > 1', having: 'COUNT(*) > 1' },
  };
  expect(reshapingFor(query, { viz_type: 'table', show_totals: true })?.queries).toMatchObject([
    {
      columns: [],
      filters: [onRows],
      extras: { where: 'year > 1', having: null },
      row_offset: null,
      series_limit: null,
    },
  ]);
  expect(reshapingFor(query, { viz_type: 'pie' })).toBeUndefined();
  expect(() => reshapingFor(query, { viz_type: 'pivot_table_v2', groupbyRows: ['twon'] })).toThrow(
    /groupbyRows names "twon"/,
  );
});

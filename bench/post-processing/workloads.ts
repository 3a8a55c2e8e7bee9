import type { Frame, postProcess } from '@porthole/query';

type PostProcessingStep = Parameters<typeof postProcess>[1][number];

const SERIES = 10;
const HOUR = 3_600_000;

/** Ten hourly series of seeded amounts, with a place for each row. */
export function frameOf(rowCount: number): Frame {
  let state = 1;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const each = (value: (row: number) => unknown): unknown[] =>
    Array.from({ length: rowCount }, (_, row) => value(row));
  const amount = (): number => Math.round(random() * 1e7) / 100;
  return {
    rowCount,
    columns: [
      {
        name: 'time',
        kind: 'temporal',
        values: each((row) => Date.UTC(2020, 0) + Math.floor(row / SERIES) * HOUR),
      },
      { name: 'shop', kind: 'string', values: each((row) => `shop ${row % SERIES}`) },
      { name: 'a', kind: 'number', values: each(amount) },
      { name: 'b', kind: 'number', values: each(amount) },
      {
        name: 'point',
        kind: 'string',
        values: each(() => `${(random() * 80).toFixed(5)}, ${(random() * 170).toFixed(5)}`),
      },
    ],
  };
}

const step = (operation: PostProcessingStep['operation'], options = {}): PostProcessingStep => ({
  operation,
  options,
});
const columns = { a: 'a' };
const place = { latitude: 'lat', longitude: 'lon' };
const pivot = step('pivot', {
  index: ['time'],
  columns: ['shop'],
  aggregates: { a: { operator: 'mean' } },
});

/** The windows grow with the rows, so work that grows with the window shows. */
export function workloads(rowCount: number): Record<string, PostProcessingStep[]> {
  const rolling = (rolling_type: string): PostProcessingStep[] => [
    step('rolling', { rolling_type, columns, window: rowCount / 100 }),
  ];
  return {
    aggregate: [
      step('aggregate', {
        groupby: ['time'],
        aggregates: { a: { operator: 'sum' }, b: { operator: 'median' } },
      }),
    ],
    boxplot: [step('boxplot', { groupby: ['shop'], metrics: ['a'], whisker_type: 'tukey' })],
    compare: [
      step('compare', {
        source_columns: ['a'],
        compare_columns: ['b'],
        compare_type: 'percentage',
      }),
    ],
    contribution: [step('contribution', { orientation: 'row' })],
    cum: [step('cum', { operator: 'sum', columns })],
    diff: [step('diff', { columns })],
    histogram: [step('histogram', { column: 'a', groupby: ['shop'], bins: 50 })],
    'pivot, select, rename, flatten': [
      pivot,
      step('select', { columns: ['a'] }),
      step('rename', { columns: { a: null } }),
      step('flatten'),
    ],
    'pivot, resample': [pivot, step('resample', { rule: '15T', method: 'linear' })],
    rank: [step('rank', { metric: 'a' })],
    'rolling mean': rolling('mean'),
    'rolling median': rolling('median'),
    'rolling std': rolling('std'),
    sort: [step('sort', { by: ['shop', 'a'] })],
    'geodetic_parse, geohash_encode, geohash_decode': [
      step('geodetic_parse', { geodetic: 'point', ...place }),
      step('geohash_encode', { geohash: 'hash', ...place }),
      step('geohash_decode', { geohash: 'hash', ...place }),
    ],
  };
}

/** One row an hour, since a forecast takes far fewer rows than the rest. */
export const FORECAST = [
  step('aggregate', { groupby: ['time'], aggregates: { a: { operator: 'sum' } } }),
  step('prophet', { index: 'time', time_grain: 'PT1H', periods: 24, confidence_interval: 0.8 }),
];

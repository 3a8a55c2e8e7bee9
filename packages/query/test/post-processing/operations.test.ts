import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSteps, postProcess } from '../../src/post-processing/index.ts';
import { QueryError } from '../../src/query-error.ts';
import { frameOf, lastColumn, listOf, run, stepsOf, time, type Steps } from './support.ts';

const sales = frameOf(
  ['day', 'shop', 'm'],
  [
    ['2024-01-31', 'b', 6],
    ['2024-01-31', 'a, x', 2],
    ['2024-03-02', 'b', 3],
    ['2024-03-02', null, 1],
  ],
);
const mean = { m: { operator: 'mean' } };
const byShop = (more = {}): Steps[0] => [
  'pivot',
  { index: ['day'], columns: ['shop'], aggregates: mean, ...more },
];
const byDay: Steps[0] = ['pivot', { index: ['day'], aggregates: { m: { operator: 'sum' } } }];
const v = { v: 'v' };

describe('pivot', () => {
  it('keeps the index apart until flattened, and the parts of names after', async () => {
    const pivoted = await postProcess(sales, stepsOf([byShop()]));
    expect(pivoted.index.map(({ values }) => values)).toEqual([
      [time('2024-01-31'), time('2024-03-02')],
    ]);
    const flat = await postProcess(sales, stepsOf([byShop(), ['flatten']]));
    expect(flat.index).toEqual([]);
    expect(flat.labelParts).toEqual([['day'], ['m', '<NULL>'], ['m', 'a, x'], ['m', 'b']]);
  });

  it('works out margins from the rows, and fills empty cells', async () => {
    const { names, rows } = await run(
      sales,
      byShop({ marginal_distributions: true, metric_fill_value: 0 }),
      ['flatten'],
    );
    expect(names.at(-1)).toBe('m, All');
    expect(rows).toEqual([
      ['2024-01-31 00:00:00', 0, 2, 6, 4],
      ['2024-03-02 00:00:00', 1, 0, 3, 2],
      ['All', 1, 2, 4.5, 3],
    ]);
  });

  it('carries a comparison with an earlier year through to shares', async () => {
    const [now, before] = ['m', 'm__1 year ago'];
    const frame = frameOf(
      ['d', 'n', now, before],
      [
        ['2024-01-01', 'a', 2, 1],
        ['2024-01-01', 'b', 4, 1],
        ['2024-03-01', 'a', 4, 1],
        ['2024-03-01', 'b', 2, 1],
      ],
    );
    const { rows } = await run(
      frame,
      ['pivot', { index: ['d'], columns: ['n'], aggregates: { [now]: mean.m, [before]: mean.m } }],
      [
        'rolling',
        {
          rolling_type: 'mean',
          window: 3,
          min_periods: 1,
          columns: { [now]: now, [before]: before },
        },
      ],
      [
        'compare',
        {
          source_columns: [now],
          compare_columns: [before],
          compare_type: 'percentage',
          drop_original_columns: true,
        },
      ],
      ['resample', { rule: '1MS', method: 'asfreq', fill_value: 0 }],
      ['contribution', { orientation: 'row', time_shifts: ['1 year ago'] }],
      ['flatten'],
    );
    expect(rows.map((row) => row.slice(1))).toEqual([
      [0.25, 0.75],
      [null, null],
      [0.5, 0.5],
    ]);
  });
});

it.each([
  ['sum', 12],
  ['mean', 3],
  ['median', 3],
  ['min', 0],
  ['max', 6],
  ['prod', 0],
  ['var', 5],
  ['std', Math.sqrt(5)],
  ['count', 5],
  ['count_nonzero', 3],
  ['argmin', 2],
  ['argmax', 3],
  ['cumsum', [4, 4, 4, 10, 12]],
])('aggregates by %s', async (operator, expected) => {
  expect(
    await lastColumn(listOf([4, null, 0, 6, 2]), [
      'aggregate',
      { groupby: [], aggregates: { v: { operator } } },
    ]),
  ).toEqual([expected]);
});

it.each([
  ['1M', 'sum', '2024-01-31', [8, 0, 4]],
  ['MS', 'mean', '2024-01-01', [8, null, 4]],
  ['1W', 'sum', '2024-02-04', [8, 0, 0, 0, 4]],
  ['QS', 'median', '2024-01-01', [6]],
  ['1A', 'sum', '2024-12-31', [12]],
  ['10D', 'ffill', '2024-01-31', [8, 8, 8, 8]],
  ['10D', 'bfill', '2024-01-31', [8, 4, 4, 4]],
  ['372H', 'linear', '2024-01-31', [8, 6, 4]],
])('resamples to %s by %s', async (rule, method, first, values) => {
  const { rows } = await run(sales, byDay, ['resample', { rule, method }], ['flatten']);
  expect(rows[0]?.[0]).toBe(time(first));
  expect(rows.map((row) => row[1])).toEqual(values);
});

it('sorts with nulls last, by the older options too', async () => {
  expect(await lastColumn(sales, ['sort', { columns: { shop: false, m: true } }])).toEqual([
    3, 6, 2, 1,
  ]);
});

it('ranks within groups', async () => {
  expect(await lastColumn(sales, ['rank', { metric: 'm', group_by: 'day' }])).toEqual([
    1, 0.5, 1, 0.5,
  ]);
});

it('divides by grand totals when it is given them', async () => {
  const { frame } = await postProcess(listOf([1, 3]), stepsOf([['contribution']]), {
    totals: listOf([10]),
  });
  expect(frame.columns[0]?.values).toEqual([0.1, 0.3]);
});

it('makes a histogram without groupby, and with clean edges', async () => {
  expect(await run(listOf([0.1, 0.3, 0.4, null]), ['histogram', { column: 'v', bins: 3 }])).toEqual(
    {
      names: ['0.1 - 0.2', '0.2 - 0.3', '0.3 - 0.4'],
      rows: [[1, 0, 2]],
    },
  );
});

it('finds the outliers of a box plot', async () => {
  const { rows } = await run(listOf([-50, 10, 11, 12, 87]), [
    'boxplot',
    { groupby: [], metrics: ['v'], whisker_type: 'tukey' },
  ]);
  expect(rows).toEqual([[14, 11, 12, 10, 10, 12, 5, [87, -50]]]);
});

it('reads points, and takes them through a geohash', async () => {
  const at = { latitude: 'lat', longitude: 'lon' };
  const { rows } = await run(
    listOf([`33°30'S 151°15'36"E`, ' 40.5 -74, 12m', null]),
    ['geodetic_parse', { geodetic: 'v', altitude: 'alt', ...at }],
    ['geohash_encode', { geohash: 'hash', ...at }],
    ['geohash_decode', { geohash: 'hash', ...at }],
    ['select', { exclude: ['v', 'hash'] }],
  );
  const near = (values: number[]) => values.map((one) => expect.closeTo(one, 5));
  expect(rows).toEqual([near([-33.5, 151.26, 0]), near([40.5, -74, 0.012]), [null, null, null]]);
});

it('treats __proto__ as any other name', async () => {
  const frame = frameOf(
    ['constructor', '__proto__'],
    [
      ['__proto__', 1],
      ['__proto__', 2],
    ],
  );
  const aggregates = JSON.parse('{"__proto__": {"operator": "sum"}}');
  expect(
    await run(
      frame,
      ['aggregate', { groupby: ['constructor'], aggregates }],
      ['select', { rename: {} }],
    ),
  ).toEqual({
    names: ['constructor', '__proto__'],
    rows: [['__proto__', 3]],
  });
});

describe('digits', () => {
  const [big, bigger, long] = [
    '9007199254740993',
    '10000000000000000001',
    '0.12345678901234567891',
  ];

  it('pass through untouched', async () => {
    const frame = frameOf(
      ['day', 'm'],
      [
        ['2024-01-01', big],
        ['2024-01-03', long],
      ],
    );
    const steps: Steps = [
      ['pivot', { index: ['day'], aggregates: mean }],
      ['resample', { rule: '1D', method: 'ffill' }],
      ['flatten'],
    ];
    expect(await lastColumn(frame, ...steps)).toEqual([big, big, long]);
  });

  it.each<[Steps[0], unknown[], unknown[]]>([
    [
      ['sort', { by: 'v' }],
      [bigger, big, '9007199254740992', 5],
      [5, '9007199254740992', big, bigger],
    ],
    [
      ['cum', { operator: 'sum', columns: v }],
      [0.1, 0.2, big],
      [0.1, 0.3, `${big}.3`],
    ],
    [
      ['cum', { operator: 'sum', columns: v }],
      [2 ** 53 - 1, 2],
      [2 ** 53 - 1, big],
    ],
    [
      ['cum', { operator: 'sum', columns: v }],
      [1e9, 1e-12],
      [1e9, '1000000000.000000000001'],
    ],
    [
      ['cum', { operator: 'max', columns: v }],
      ['9007199254740992', big],
      ['9007199254740992', big],
    ],
    [
      ['diff', { columns: v }],
      ['9007199254740992', big],
      [null, 1],
    ],
    [
      ['rolling', { rolling_type: 'sum', window: 2, columns: v }],
      [1e30, 0.1, 0.2],
      [null, 1e30, 0.3],
    ],
  ])('stay exact in %j', async (step, values, expected) => {
    expect(await lastColumn(listOf(values), step)).toEqual(expected);
  });
});

describe('refusals', () => {
  it.each<[Steps[0], RegExp]>([
    [['pivot', { aggregates: mean }], /pivot operation needs the option "index"/],
    [
      ['pivot', { index: ['a'], aggregates: { m: {} } }],
      /needs the option "aggregates.m.operator"/,
    ],
    [['cum', { operator: 'sum' }], /needs the option "columns"/],
    [['cum', { operator: 'add', columns: v }], /wrong option "operator"/],
    [['sort', { bye: 'a' }], /has no option "bye"/],
    [['histogram', { column: 'v', bins: 1e9 }], /"bins"/],
    [['rolling', { rolling_type: 'sum', window: 0, columns: v }], /"window"/],
    [['resample', { rule: 'often', method: 'sum' }], /"rule"/],
    [['prophet', { time_grain: 'P1D', periods: 1e9, confidence_interval: 0.8 }], /"periods"/],
  ])('need no data for %j', (step, reason) => {
    expect(() => checkSteps(stepsOf([step]))).toThrow(QueryError);
    expect(() => checkSteps(stepsOf([step]))).toThrow(reason);
  });

  it.each<[Steps, RegExp]>([
    [[byDay, ['resample', { rule: '1S', method: 'ffill' }]], /resampled rows, and the limit/],
    [[['cum', { operator: 'sum', columns: { shop: 'shop' } }]], /needs numbers/],
    [[['select', { columns: ['toString'] }]], /"toString", which is not among/],
    [[['select', { rename: { m: 'shop' } }]], /two columns the name "shop"/],
    [[['geohash_decode', { geohash: 'shop', latitude: 'a', longitude: 'b' }]], /not a geohash/],
  ])('name the cause for %j', async (steps, reason) => {
    await expect(run(sales, ...steps)).rejects.toThrow(reason);
  });

  it('stop a pivot before it makes too many cells', async () => {
    const frame = frameOf(
      ['a', 'b', 'm'],
      Array.from({ length: 3000 }, (_, at) => [at, at, 1]),
    );
    await expect(
      run(frame, ['pivot', { index: ['a'], columns: ['b'], aggregates: mean }]),
    ).rejects.toThrow(/9,000,000 cells/);
  });
});

it('sorts any doubles', async () => {
  const doubles = fc.array(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((one) => one + 0),
    { minLength: 1, maxLength: 60 },
  );
  await fc.assert(
    fc.asyncProperty(doubles, async (values) => {
      expect(await lastColumn(listOf([null, ...values]), ['sort', { by: 'v' }])).toEqual([
        ...new Float64Array(values).sort(),
        null,
      ]);
    }),
    { seed: 3 },
  );
});

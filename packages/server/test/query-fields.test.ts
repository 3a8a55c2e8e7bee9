// The fields and result types of the chart data contract. Warehouses are compared in their own suite.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  axisOf,
  createShopDataset,
  requestOf,
  SHOP_SQL,
  sumOf,
  writeDuckDbFile,
} from './support/duckdb-file.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

let server: TestPorthole;
let id: number;
beforeAll(async () => {
  server = startPorthole();
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  ({ datasetId: id } = await createShopDataset(server.operator, {
    columns: [
      { column_name: 'due', expression: "ordered_at + INTERVAL '30 days'" },
      { column_name: 'amount', verbose_name: 'Amount' },
    ],
    metrics: [{ metric_name: 'revenue', expression: 'SUM(amount)' }],
  }));
});
afterAll(() => server.close());

const post = (query, more = {}) =>
  server.operator.post('/v1/chart/data', { ...requestOf(id, query), ...more });
async function ask(query, more = {}) {
  const { status, body, text } = await post(query, more);
  if (status !== 200) throw new Error(`${status} ${text}`);
  return body.result[0];
}
const rows = async (query, more = {}) => (await ask(query, more)).data.map(Object.values);
const ids = async (query) =>
  (await rows({ columns: ['id'], orderby: [['id', true]], ...query })).flat();
const range = (col: string, val: string) => ({ col, op: 'TEMPORAL_RANGE', val });
const sql = (sqlExpression: string, label?: string) => ({
  expressionType: 'SQL',
  sqlExpression,
  label,
});
const at = (day: string) => Date.parse(day);
const JANUARY = '2024-01-01 : 2024-02-01';
const FEBRUARY = '2024-02-01 : 2024-03-01';

describe('a full result', () => {
  it("has Superset's keys", async () => {
    const filters = [range('ordered_at', JANUARY), { col: 'colour', op: '==', val: 'red' }];
    const query = {
      columns: ['tenant'],
      metrics: ['revenue'],
      filters,
      applied_time_extras: { __time_range: 'x', __time_col: 'no' },
    };
    const first = await ask(query);
    expect(first).toMatchObject({
      data: [{ tenant: 'acme', revenue: 30.75 }],
      colnames: ['tenant', 'revenue'],
      coltypes: [1, 0],
      indexnames: [0],
      rowcount: 1,
      sql_rowcount: 1,
      status: 'success',
      error: null,
      stacktrace: null,
      is_cached: null,
      cached_dttm: null,
      cache_timeout: 300,
      from_dttm: at('2024-01-01'),
      to_dttm: at('2024-02-01'),
      label_map: { revenue: ['revenue'] },
      applied_filters: [{ column: 'ordered_at' }, { column: '__time_range' }],
      rejected_filters: [
        { reason: 'not_in_datasource', column: 'colour' },
        { reason: 'not_in_datasource', column: '__time_col' },
      ],
      applied_template_filters: [],
      annotation_data: {},
      result_format: 'json',
      query: expect.stringMatching(/^(--.*\n)?SELECT[^;]+;\n\n$/),
    });
    expect(await ask(query)).toMatchObject({
      is_cached: true,
      cache_key: first.cache_key,
      cached_dttm: first.acceleration.as_of.slice(0, 19),
      acceleration: { source: 'cache' },
    });
  });

  it('labels metrics, and keeps any label as plain text', async () => {
    const metrics = [
      sumOf('amount', ''),
      sql('MAX(id)'),
      { label: 'count' },
      sql('MIN(id)', '__proto__'),
      sql('MIN(id)', '"; --'),
    ];
    const { colnames, data } = await ask({ metrics });
    expect(colnames).toEqual(['SUM(amount)', 'MAX(id)', 'count', '__proto__', '"; --']);
    expect(Object.values(data[0])).toEqual([960.75, 5, 5, 1, 1]);
  });

  it('answers several queries in order, and fails whole on a bad one', async () => {
    const both = await server.operator.post(
      '/v1/chart/data',
      requestOf(id, { metrics: ['count'] }, { metrics: ['revenue'], result_type: 'results' }),
    );
    expect(both.body.result.map(({ data }) => data)).toEqual([
      [{ count: 5 }],
      [{ revenue: 960.75 }],
    ]);
    const bad = await server.operator.post(
      '/v1/chart/data',
      requestOf(id, { metrics: ['count'] }, { metrics: [sql('SUM(tenant)')] }),
    );
    expect([bad.status, bad.body.message]).toEqual([400, expect.stringMatching(/^Error: /)]);
  });

  it('comes from a posted form too', async () => {
    const body = new URLSearchParams({
      form_data: JSON.stringify(requestOf(id, { metrics: ['count'] })),
    }).toString();
    const answer = await server.operator.post('/v1/chart/data', body, {
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    });
    expect(answer.body.result[0].data).toEqual([{ count: 5 }]);
  });
});

describe('other result types', () => {
  const query = {
    metrics: ['revenue'],
    columns: ['tenant'],
    granularity: 'ordered_at',
    time_range: JANUARY,
    filters: [{ col: 'tenant', op: '==', val: 'acme' }],
  };

  it('results', async () => {
    expect(Object.keys(await ask(query, { result_type: 'results' })).toSorted()).toEqual([
      'acceleration',
      'colnames',
      'coltypes',
      'data',
      'rowcount',
      'sql_rowcount',
      'truncated',
    ]);
  });

  it('samples drop the granularity range, and drill_detail keeps it', async () => {
    const samples = await ask(query, { result_type: 'samples' });
    expect([samples.rowcount, samples.colnames]).toEqual([
      3,
      ['id', 'tenant', 'ordered_at', 'segment', 'amount', 'paid', 'due'],
    ]);
    expect((await ask(query, { result_type: 'drill_detail' })).data.map((row) => row.id)).toEqual([
      1, 2,
    ]);
  });

  it('query, which reports a fault with status 200', async () => {
    expect(await ask(query, { result_type: 'query' })).toEqual({
      language: 'sql',
      query: expect.stringContaining('GROUP BY 1'),
    });
    expect(await ask({ columns: ['nope'] }, { result_type: 'query' })).toEqual({
      language: 'sql',
      error: expect.stringContaining('"nope"'),
    });
  });

  it('columns and timegrains', async () => {
    expect((await ask({}, { result_type: 'columns' })).data).toContainEqual({
      column_name: 'amount',
      verbose_name: 'Amount',
      dtype: 0,
    });
    expect((await ask({}, { result_type: 'timegrains' })).data).toContainEqual({
      name: 'Month',
      duration: 'P1M',
      function: expect.stringContaining('{col}'),
    });
  });

  it('post_processed, with totals that are recomputed', async () => {
    const average = { ...sumOf('amount', 'mean'), aggregate: 'AVG' };
    const form_data = {
      viz_type: 'pivot_table_v2',
      groupbyRows: ['tenant'],
      groupbyColumns: [],
      metrics: [average],
      colTotals: true,
    };
    const { data } = await ask(
      { columns: ['tenant'], metrics: [average] },
      { result_type: 'post_processed', form_data },
    );
    expect(data.map((row) => Object.values(row).at(-1))).toEqual([20.25, 450, 192.15]);
  });
});

describe('time', () => {
  it('never drops a range filter unless time_range replaces it', async () => {
    const filters = [range('ordered_at', JANUARY)];
    expect(await ids({ filters, granularity: 'due' })).toEqual([1, 2]);
    expect(await ids({ filters, time_range: FEBRUARY })).toEqual([3, 4]);
    expect(await ids({ filters, granularity: 'due', time_range: FEBRUARY })).toEqual([1]);
    expect(await ids({ granularity: 'segment', time_range: FEBRUARY })).toEqual([3, 4]);
    expect(await ids({ time_range: FEBRUARY })).toHaveLength(5);
  });

  it.each([
    [{ filters: [range('ordered_at', 'the other day')] }, /Last/],
    [{ granularity: 'ordered_at', time_range: 'the other day' }, /Last/],
    [{ filters: [range('ordred_at', JANUARY)] }, /"ordred_at" is not one/],
    [{ filters: [range('ordered_at', '2024-02-01 : 2024-01-01')] }, /./],
    [{ time_offsets: ['1 year ago'] }, /both a start and an end/],
    [{ is_timeseries: true }, /needs granularity/],
    [{ time_zone: 'Mars/Olympus' }, /time zone/],
  ])('refuses %j', async (query, reason) => {
    expect(await post({ metrics: ['count'], ...query })).toMatchObject({
      status: 400,
      body: { message: expect.stringMatching(reason) },
    });
  });

  it('truncates a time series, and a grouping by granularity', async () => {
    const query = {
      metrics: ['count'],
      granularity: 'ordered_at',
      extras: { time_grain_sqla: 'P3M' },
    };
    expect((await ask({ ...query, is_timeseries: true })).data).toEqual([
      { __timestamp: at('2024-01-01'), count: 5 },
    ]);
    expect((await ask({ ...query, columns: ['ordered_at'] })).data).toEqual([
      { ordered_at: at('2024-01-01'), count: 5 },
    ]);
  });

  it('truncates an expression on the axis', async () => {
    const axis = { ...axisOf("ordered_at - INTERVAL '1 year'", 'P1Y'), label: 'year' };
    expect(await rows({ columns: [axis], metrics: ['count'] })).toEqual([[at('2023-01-01'), 5]]);
  });

  it('shifts the range back, and adds the shift to the axis', async () => {
    const query = {
      columns: [axisOf('ordered_at', 'P1M')],
      metrics: ['revenue'],
      filters: [range('ordered_at', FEBRUARY)],
    };
    expect(await rows({ ...query, time_shift: '1 month' })).toEqual([[at('2024-02-01'), 30.75]]);
  });

  it('joins offsets, with nulls where there is no match', async () => {
    const query = {
      columns: [axisOf('ordered_at', 'P1M')],
      metrics: ['revenue'],
      orderby: [['ordered_at', true]],
      filters: [range('ordered_at', '2024-01-01 : 2024-03-01')],
    };
    const { colnames, data } = await ask({
      ...query,
      time_offsets: ['1 month ago', '1 month later'],
    });
    expect(colnames).toEqual([
      'ordered_at',
      'revenue',
      'revenue__1 month ago',
      'revenue__1 month later',
    ]);
    expect(data.map(Object.values)).toEqual([
      [at('2024-01-01'), 30.75, null, 430],
      [at('2024-02-01'), 430, 30.75, 500],
    ]);
  });

  it('joins an offset on a plain time column too', async () => {
    const filters = [range('ordered_at', '2024-02-01 : 2024-02-02')];
    const query = {
      columns: ['ordered_at'],
      metrics: ['revenue'],
      filters,
      time_offsets: ['1 second ago'],
    };
    expect(await rows(query)).toEqual([[at('2024-02-01'), 30, 20.25]]);
  });

  it('gives filters, buckets and raw times the same zone', async () => {
    const tokyo = { time_zone: 'Asia/Tokyo' };
    const filters = [range('ordered_at', FEBRUARY)];
    expect(
      await rows({ columns: [axisOf('ordered_at', 'P1M')], metrics: ['count'], filters }, tokyo),
    ).toEqual([[at('2024-02-01'), 3]]);
    const label = at('2024-02-01T08:59:59Z');
    expect(
      await rows(
        { columns: ['id', 'ordered_at'], filters: [{ col: 'ordered_at', op: '==', val: label }] },
        tokyo,
      ),
    ).toEqual([[2, label]]);
  });
});

describe('conditions', () => {
  it('keeps an OR inside its own condition', async () => {
    expect(
      await ids({
        extras: { where: 'id = 1 OR id = 5 -- both' },
        filters: [{ col: 'tenant', op: '==', val: 'acme' }],
      }),
    ).toEqual([1]);
    expect((await post({ columns: ['id'], extras: { where: 'id = 1) OR (1 = 1' } })).status).toBe(
      400,
    );
  });

  it('filters groups by SQL, by label and by saved metric', async () => {
    const query = { columns: ['tenant'], metrics: [sumOf('amount')] };
    expect(await rows({ ...query, extras: { having: 'COUNT(*) > 2' } })).toEqual([['acme', 60.75]]);
    expect(await rows({ ...query, extras: { having: 'total > 100' } })).toEqual([['globex', 900]]);
    expect(await rows({ ...query, filters: [{ col: 'count', op: '==', val: '2' }] })).toEqual([
      ['globex', 900],
    ]);
  });

  it('filters on an expression', async () => {
    expect(await ids({ filters: [{ col: sql('id % 2'), op: 'IN', val: ['0'] }] })).toEqual([2, 4]);
  });

  it('takes the older names', async () => {
    const query = {
      groupby: ['tenant'],
      metrics: ['count'],
      granularity_sqla: 'ordered_at',
      is_timeseries: true,
      extras: { time_grain_sqla: 'P1Y', where: 'id > 1' },
      timeseries_limit: 1,
      timeseries_limit_metric: 'revenue',
      where: 'id < 5',
      filter: [{ col: 'tenant', op: 'regex', val: 'lob|cm' }],
    };
    expect(await rows(query)).toEqual([[at('2024-01-01'), 'globex', 1]]);
  });
});

describe('limits', () => {
  it('pages, and says when rows were cut', async () => {
    const query = { columns: ['id'], orderby: [['id', false]], row_limit: 2 };
    expect(await ask({ ...query, row_offset: 2 })).toMatchObject({
      data: [{ id: 3 }, { id: 2 }],
      truncated: true,
    });
    expect(await ask({ ...query, row_offset: 3 })).toMatchObject({ rowcount: 2, truncated: false });
  });

  it('counts rows after the limit', async () => {
    expect(await ask({ columns: ['tenant'], metrics: [], is_rowcount: true })).toMatchObject({
      data: [{ rowcount: 2 }],
      truncated: false,
    });
    expect(await ask({ columns: ['id'], is_rowcount: true, row_limit: 3 })).toMatchObject({
      data: [{ rowcount: 3 }],
      truncated: true,
    });
  });

  it('keeps order and limit with Others', async () => {
    const query = {
      columns: ['id'],
      metrics: ['revenue'],
      series_columns: ['id'],
      series_limit: 2,
      group_others_when_limit_reached: true,
    };
    expect(await rows({ ...query, orderby: [['revenue', true]], row_limit: 2 })).toEqual([
      ['Others', 60.75],
      ['4', 400],
    ]);
    expect((await post({ ...query, series_columns: ['tenant'] })).status).toBe(400);
  });

  it('takes shares from the totals of a sibling query, not from the rows shown', async () => {
    const shares = {
      columns: ['tenant'],
      metrics: ['count'],
      orderby: [['count', false]],
      row_limit: 1,
      post_processing: [null, { operation: 'contribution', options: { columns: ['count'] } }],
    };
    const { body } = await server.operator.post(
      '/v1/chart/data',
      requestOf(id, shares, { metrics: ['count'] }),
    );
    expect(body.result[0].data).toEqual([{ tenant: 'acme', count: 0.6 }]);
  });
});

describe('neighbouring routes', () => {
  it("list a column's values", async () => {
    const values = (path: string) =>
      server.operator.get(`/v1/datasource/table/${id}/column/${path}`);
    expect((await values('segment/values/')).body).toEqual({
      result: ["O'Brien; --", 'retail', 'trade', null],
      truncated: false,
    });
    expect((await values('segment/values?search=A&limit=1')).body).toEqual({
      result: ['retail'],
      truncated: true,
    });
    expect((await values('segment/values?search=%25')).body.result).toEqual([]);
    expect((await values('nope/values')).status).toBe(400);
  });

  it("answer for a chart saved from Superset's params, with a layer from another chart", async () => {
    const params = {
      metrics: ['revenue'],
      x_axis: 'ordered_at',
      time_grain_sqla: 'P1M',
      adhoc_filters: [{ expressionType: 'SQL', clause: 'WHERE', sqlExpression: 'paid' }],
    };
    const chart = await server.operator.create('/v1/chart', {
      slice_name: 'Paid',
      viz_type: 'line',
      datasource_id: id,
      params,
    });
    const saved = await server.operator.get(`/v1/chart/${chart}/data/?type=results&force=true`);
    expect(saved.body.result[0].data.map((row) => row.revenue)).toEqual([10.5, 30, 500]);

    const annotation_layers = [
      { name: 'Goal', annotationType: 'FORMULA', value: '2 * x' },
      {
        name: 'Paid',
        annotationType: 'TIME_SERIES',
        sourceType: 'line',
        value: chart,
        show: true,
        overrides: { time_grain_sqla: 'P1Y' },
      },
    ];
    expect((await ask({ metrics: ['count'], annotation_layers })).annotation_data).toEqual({
      Paid: {
        columns: ['ordered_at', 'revenue'],
        records: [{ ordered_at: at('2024-01-01'), revenue: 540.5 }],
      },
    });
  });
});

describe('requests that could mislead', () => {
  it("narrows time_range by a range that a dashboard added, and overwrites the chart's own", async () => {
    const query = { granularity: 'ordered_at', time_range: '2024-01-01 : 2024-03-01' };
    const february = range('ordered_at', FEBRUARY);
    expect(await ids({ ...query, filters: [february] })).toEqual([1, 2, 3, 4]);
    const filters = [{ ...february, isExtra: true }];
    expect(await ids({ ...query, filters })).toEqual([3, 4]);
    expect(await ids({ ...query, time_range: 'No filter', filters })).toEqual([3, 4]);
  });

  it('takes "No filter" on any column', async () => {
    expect(
      await ids({ time_range: 'No filter', filters: [range('gone', 'Last week')] }),
    ).toHaveLength(5);
  });

  it('compares whole months with whole months, whatever their days', async () => {
    const compared = (offset: string) =>
      rows({
        columns: [axisOf('due', 'P1M')],
        metrics: ['count'],
        filters: [range('due', '2024-03-01 : 2024-05-01')],
        orderby: [['due', true]],
        time_offsets: [offset],
      });
    // The one order due in February is April's match. 61 days before 1 April is still January.
    const expected = [
      [at('2024-03-01'), 3, null],
      [at('2024-04-01'), 1, 1],
    ];
    expect([await compared('inherit'), await compared('2024-01-01')]).toEqual([expected, expected]);
  });

  it('groups when sorted by an aggregate in SQL', async () => {
    expect(await rows({ columns: ['tenant'], orderby: [[sql('SUM(amount)'), false]] })).toEqual([
      ['globex'],
      ['acme'],
    ]);
  });

  it('takes shares of totals only from a query of the same rows', async () => {
    const shares = {
      columns: ['segment'],
      metrics: ['count'],
      filters: [{ col: 'tenant', op: '==', val: 'acme' }],
      orderby: [['segment', true]],
      post_processing: [{ operation: 'contribution', options: {} }],
    };
    const { body } = await server.operator.post(
      '/v1/chart/data',
      requestOf(id, shares, { metrics: ['count'] }),
    );
    expect(body.result[0].data.map(({ count }) => count)).toEqual([2 / 3, 1 / 3]);
  });

  it('reads the range and the order in params, and refuses what it cannot read', async () => {
    const chart = (params) => ({
      slice_name: 'From params',
      viz_type: 'table',
      datasource_id: id,
      params,
    });
    const dataOf = async (params) => {
      const own = await server.operator.create('/v1/chart', chart(params));
      return (await server.operator.get(`/v1/chart/${own}/data`)).body.result[0].data;
    };
    expect(await dataOf({ metrics: ['count'], time_range: JANUARY, rolling_type: 'None' })).toEqual(
      [{ count: 2 }],
    );
    expect(
      await dataOf({
        groupby: ['tenant'],
        metrics: ['count'],
        timeseries_limit_metric: 'revenue',
        row_limit: 1,
      }),
    ).toEqual([{ tenant: 'globex', count: 2 }]);
    expect(
      await dataOf({ all_columns: ['id'], order_by_cols: ['["id", false]'], row_limit: 1 }),
    ).toEqual([{ id: 5 }]);
    const refused = await server.operator.post(
      '/v1/chart',
      chart({ metrics: ['count'], rolling_type: 'cumsum' }),
    );
    expect(refused.body.message).toMatch(/rolling_type.*query_context/);
  });

  it("reads the widgets' to-date ranges", async () => {
    const today = new Date();
    const [year, month] = [today.getUTCFullYear(), today.getUTCMonth()];
    const starts = {
      month: Date.UTC(year, month),
      quarter: Date.UTC(year, month - (month % 3)),
      year: Date.UTC(year, 0),
    };
    for (const [unit, from_dttm] of Object.entries(starts)) {
      expect(
        await ask({
          metrics: ['count'],
          filters: [range('ordered_at', `start of this ${unit} : tomorrow`)],
        }),
      ).toMatchObject({ from_dttm, to_dttm: Date.UTC(year, month, today.getUTCDate() + 1) });
    }
  });
});

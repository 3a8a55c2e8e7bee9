import { expect, it } from 'vitest';
import {
  builtInQueries,
  ChartObserver,
  createClient,
  downloadChart,
  withScope,
} from '../src/index.ts';
import { loopbackApi, never } from './support/loopback-api.ts';

const own = { col: 'status', op: '==', val: 'paid' };
const query = { columns: ['region'], metrics: ['count'], filters: [own] };
const definition = { datasetId: 3, type: 'bar', query };
const region = (val) => [{ col: 'region', op: '==', val }];
const saved = {
  id: 7,
  slice_name: 'Orders',
  datasource_id: 3,
  viz_type: 'line',
  params: '{"legend":false}',
  query_context: JSON.stringify({ datasource: { id: 3, type: 'table' }, queries: [query] }),
};

async function setUp() {
  const api = await loopbackApi(({ route, body }) => {
    if (route === 'GET /api/v1/chart/7') return [200, { result: saved }];
    const { val } = body.queries[0].filters.at(-1);
    if (val === 'slow') return never();
    if (val === 'bad') return [400, { message: 'No such region.', code: 'invalid_query' }];
    return [200, { result: [{ data: [{ region: val }] }] }];
  });
  return {
    requests: api.requests,
    chart: new ChartObserver(createClient(api), { queriesOf: () => undefined }),
  };
}

it('reads a saved chart once, and appends filters to its own', async () => {
  const { chart, requests } = await setUp();
  await chart.show({ id: 7 });
  await chart.show({ id: 7, filters: region('Asia') });
  expect(requests.map(({ route }) => route)).toEqual([
    'GET /api/v1/chart/7',
    'POST /api/v1/chart/data',
    'POST /api/v1/chart/data',
  ]);
  expect(requests[2].body).toMatchObject({
    form_data: { slice_id: 7 },
    queries: [{ filters: [own, ...region('Asia')] }],
  });
  expect(chart.snapshot()).toMatchObject({
    status: 'ready',
    data: { type: 'line', name: 'Orders', options: { legend: false } },
  });
});

it('keeps the old data while loading, and drops the request that became stale', async () => {
  const { chart, requests } = await setUp();
  await chart.show({ definition, filters: region('Asia') });
  void chart.show({ definition, filters: region('slow') });
  await expect.poll(() => requests).toHaveLength(2);
  expect(chart.snapshot()).toMatchObject({
    status: 'loading',
    data: { result: { data: [{ region: 'Asia' }] } },
  });
  await chart.show({ definition, filters: region('Europe') });
  await expect.poll(() => requests[1].dropped).toBe(true);
  expect(chart.snapshot()).toMatchObject({
    status: 'ready',
    data: { result: { data: [{ region: 'Europe' }] } },
  });
});

it('shows no numbers of other filters after a failure', async () => {
  const { chart } = await setUp();
  await chart.show({ definition, filters: region('Asia') });
  await chart.show({ definition, filters: region('bad') });
  expect(chart.snapshot()).toMatchObject({
    status: 'error',
    data: undefined,
    error: { message: 'No such region.' },
  });
});

it('asks nothing when only the look changes, but does on reload', async () => {
  const { chart, requests } = await setUp();
  await chart.show({ definition });
  await chart.show({ definition: { ...definition, type: 'table' } });
  expect([chart.snapshot().data.type, requests.length]).toEqual(['table', 1]);
  await chart.reload();
  expect(requests).toHaveLength(2);
});

it.each([{}, { id: 7, definition }])('needs exactly one of id and definition', async (source) => {
  const { chart } = await setUp();
  await chart.show(source);
  expect(chart.snapshot().error.code).toBe('invalid_chart');
});

it('stays cancelled when it is shown again unchanged, and asks for other filters', async () => {
  const { chart, requests } = await setUp();
  void chart.show({ definition, filters: region('slow') });
  await expect.poll(() => requests).toHaveLength(1);
  chart.stop();
  void chart.show({ definition, filters: region('slow') });
  expect(chart.snapshot().status).toBe('cancelled');
  await chart.show({ definition, filters: region('Asia') });
  expect([chart.snapshot().status, requests.length]).toEqual(['ready', 2]);
});

async function setUpTable(rows, more) {
  const api = await loopbackApi(({ body }) => {
    const { row_offset: from = 0, row_limit: count } = body.queries[0];
    return [200, { result: [{ data: rows.slice(from, from + count) }] }];
  });
  const client = createClient(api);
  const chart = new ChartObserver(client, { queriesOf: () => builtInQueries.table });
  await chart.show({ definition: { ...definition, type: 'table', ...more } });
  return { chart, client, requests: api.requests };
}

it.each([
  ['the same top ten, however the viewer sorted it', 10, [['count', false]]],
  ['a paged table in the order that the viewer chose', undefined, [['region', true]]],
])('downloads %s', async (_name, row_limit, orderby) => {
  const { chart, client, requests } = await setUpTable([{}], { query: { ...query, row_limit } });
  await chart.setView({ sort: ['region', true] });
  await downloadChart(client.transport, chart.snapshot().data, 'csv');
  expect(requests.at(-1).body).toMatchObject({ result_format: 'csv', queries: [{ orderby }] });
});

it('goes back to the first page when the one in view is gone', async () => {
  const rows = [{ region: 'Asia' }, { region: 'Europe' }];
  const { chart } = await setUpTable(rows, { options: { pageSize: 1 } });
  await chart.setView({ page: 1 });
  rows.pop();
  await chart.reload();
  expect(chart.snapshot().data.result.data).toEqual([{ region: 'Asia' }]);
});

it('forecasts by the grain that a dashboard chose', () => {
  const monthly = {
    columns: [{ sqlExpression: 'day', columnType: 'BASE_AXIS', timeGrain: 'P1M' }],
    post_processing: [{ operation: 'prophet', options: { time_grain: 'P1M', periods: 3 } }],
  };
  expect(withScope(monthly, { timeGrain: 'P1D' }).post_processing[0].options).toEqual({
    time_grain: 'P1D',
    periods: 3,
  });
});

it("marks an added range so that the chart's own leaves it, and compares with nothing over all time", () => {
  const range = { col: 'shipped', op: 'TEMPORAL_RANGE', val: 'Last week' };
  const compared = { ...query, time_range: 'Last year', time_offsets: ['1 year ago'] };
  expect(withScope(compared, { filters: [range] }).filters).toEqual([
    own,
    { ...range, isExtra: true },
  ]);
  expect(withScope(compared, { timeRange: 'No filter' }).time_offsets).toBeNull();
  expect(withScope(compared, { timeRange: 'Last month' }).time_offsets).toEqual(['1 year ago']);
});

it("takes totals in the query's own time zone", () => {
  const zoned = { ...query, time_zone: 'Asia/Tokyo' };
  const asked = ['table', 'pivot_table', 'big_number'].flatMap((type) =>
    builtInQueries[type](zoned, { totals: true }, {}),
  );
  expect(new Set(asked.map(({ time_zone }) => time_zone))).toEqual(new Set(['Asia/Tokyo']));
});

it('shows the values without a forecast that cannot be made, and forgets a sort that failed', async () => {
  const api = await loopbackApi(({ body }) => {
    const [{ post_processing, orderby }] = body.queries;
    if (post_processing?.length) return [400, { message: 'Too few.', code: 'too_few_times' }];
    if (orderby?.[0][0] === 'region') return [400, { message: 'No order.', code: 'query_failed' }];
    return [200, { result: [{ data: [{ region: 'Asia' }] }] }];
  });
  const chart = new ChartObserver(createClient(api), { queriesOf: (type) => builtInQueries[type] });
  await chart.show({
    definition: { ...definition, query: { ...query, post_processing: [{ operation: 'prophet' }] } },
  });
  expect(chart.snapshot()).toMatchObject({ status: 'ready', data: { lacksForecast: true } });

  await chart.show({ definition: { ...definition, type: 'table' } });
  await chart.setView({ sort: ['region', true] });
  expect(chart.snapshot().status).toBe('error');
  await chart.reload();
  expect(chart.snapshot().status).toBe('ready');
});

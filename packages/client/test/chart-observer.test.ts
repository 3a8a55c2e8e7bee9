import { expect, it, vi } from 'vitest';
import { ChartObserver, createClient } from '../src/index.ts';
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
  await vi.waitFor(() => expect(requests).toHaveLength(2));
  expect(chart.snapshot()).toMatchObject({
    status: 'loading',
    data: { result: { data: [{ region: 'Asia' }] } },
  });
  await chart.show({ definition, filters: region('Europe') });
  await vi.waitFor(() => expect(requests[1].dropped).toBe(true));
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

import { afterAll, beforeAll, expect, it } from 'vitest';
import { install } from './support/bundles.ts';
import {
  createShopDataset,
  requestOf,
  SHOP_SQL,
  sumOf,
  writeDuckDbFile,
} from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';
import { connectMcp } from './support/mcp.ts';

const server = startPorthole({ extensions: { enabled: true } });
const SECRETS = /segment|retail|ordered_at/i;
const BY_SEGMENT = { columns: ['segment'], metrics: ['count'] };
let dataset_id: number;
let connection_id: number;

const saveChart = (query: object) =>
  server.operator.create('/v1/chart', {
    slice_name: 'Saved',
    viz_type: 'table',
    datasource_id: dataset_id,
    query_context: requestOf(dataset_id, query),
  });

beforeAll(async () => {
  await writeDuckDbFile(
    server,
    'shop.duckdb',
    `${SHOP_SQL}; CREATE TABLE people (passport INT PRIMARY KEY, name TEXT); CREATE TABLE visits (person INT REFERENCES people (passport))`,
  );
  ({ datasetId: dataset_id, connectionId: connection_id } = await createShopDataset(
    server.operator,
    {
      columns: ['segment', 'ordered_at', 'id'].map((column_name) => ({
        column_name,
        ai: 'hidden',
      })),
      metrics: [
        { metric_name: 'last_kind', expression: 'MAX("Segment")' },
        { metric_name: 'settled', expression: 'COUNT(*) FILTER (WHERE paid)' },
      ],
    },
  ));
});
afterAll(() => server.close());

it('leaves out the metrics, time column and keys that rest on one', async () => {
  await server.operator.create('/v1/dataset', {
    connection_id,
    table_name: 'people',
    columns: [{ column_name: 'passport', ai: 'hidden' }],
  });
  const { call } = await connectMcp(server);
  const info = await call('get_dataset_info', { dataset_id });
  expect(info.metrics.map(({ metric_name }) => metric_name)).toEqual(['count', 'settled']);
  expect(JSON.stringify(info)).not.toMatch(SECRETS);
  for (const input of [{ metrics: ['last_kind'] }, { metrics: ['count'], time_range: '2024 : ' }])
    expect(await call('query_dataset', { dataset_id, ...input })).toMatchObject({ success: false });

  // "paid" only contains "id".
  expect((await call('get_schema', { table: 'orders' })).metrics).toHaveLength(2);
  expect(JSON.stringify(await call('get_schema', { table: 'visits' }))).not.toContain('passport');
});

it('gives nothing of a saved chart or a filter that uses one', async () => {
  const chart_id = await saveChart(BY_SEGMENT);
  const dashboard_id = await server.operator.create('/v1/dashboard', {
    dashboard_title: 'Board',
    charts: [chart_id],
    filters: [
      { id: 'a', name: 'Segment', type: 'select', dataset_id, column: 'segment' },
      { id: 'b', name: 'When', type: 'time_range', column: 'ordered_at' },
      { id: 'c', name: 'Size', type: 'number_range', column: 'amount' },
    ],
  });
  const { call } = await connectMcp(server);
  const results = {
    data: await call('get_chart_data', { chart_id }),
    preview: await call('get_chart_preview', { chart_id }),
    info: await call('get_chart_info', { chart_id }),
    renamed: await call('update_chart', { chart_id, chart_name: 'Renamed' }),
    dashboard: await call('get_dashboard_info', { dashboard_id }),
  };
  expect(JSON.stringify(results)).not.toMatch(SECRETS);
  expect(results).toMatchObject({
    data: { error: expect.stringContaining('withheld') },
    info: { slice_name: 'Saved' },
    renamed: { saved: true, slice_name: 'Renamed' },
    dashboard: { filters: [{ name: 'Size' }] },
  });
  expect((await server.operator.get(`/v1/chart/${chart_id}/data`)).text).toContain('retail');
});

it("holds for the chart app's tool, which any client can call", async () => {
  const { call } = await connectMcp(server);
  const ask = (query: object) =>
    call('chart_app_data', { body: JSON.stringify(requestOf(dataset_id, query)) });
  const layer = { name: 'marks', sourceType: 'table', value: await saveChart(BY_SEGMENT) };
  for (const query of [
    BY_SEGMENT,
    { metrics: ['last_kind'] },
    { columns: [{ sqlExpression: 'UPPER(SEGMENT)', label: 'x' }] },
    { metrics: ['count'], extras: { where: "segment = 'retail'" } },
    { metrics: ['count'], filters: [{ col: 'segment', op: 'IS NULL' }] },
    { columns: ['amount'], orderby: [['segment', true]] },
    { metrics: ['count'], is_timeseries: true, granularity: 'ordered_at' },
    { metrics: ['count'], annotation_layers: [layer] },
    { result_type: 'samples' },
    { result_type: 'columns' },
  ]) {
    expect([query, (await ask(query)).error]).toEqual([query, expect.stringContaining('withheld')]);
  }
  expect((await ask({ metrics: [sumOf('amount')] })).result[0].data).toEqual([{ total: 960.75 }]);
});

it("holds for an extension's tools, and not for its routes", async () => {
  await install(
    server.operator,
    `const read = async ({ data }) => ({
       dataset: await data.dataset(${dataset_id}),
       rows: await data.chartData(${JSON.stringify(requestOf(dataset_id, BY_SEGMENT))}).catch(({ message }) => message),
     });
     context.addTool({ name: 'read', description: 'Reads.', input: kit.z.object({}), run: (_input, call) => read(call) });
     context.addRoute({ method: 'GET', path: '/read', handle: (_request, call) => read(call) });`,
  );
  const { call } = await connectMcp(server);
  expect(JSON.stringify(await call('read'))).toMatch(/^(?!.*(segment|retail)).*amount.*withheld/i);
  expect((await server.operator.get('/v1/extensions/acme/notes/api/read')).text).toContain(
    'retail',
  );
});

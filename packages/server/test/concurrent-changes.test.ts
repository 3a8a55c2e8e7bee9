import { afterAll, beforeAll, expect, it } from 'vitest';
import { createShopDataset, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';

const server = startPorthole();
const { operator } = server;
let shop: Awaited<ReturnType<typeof createShopDataset>>;

beforeAll(async () => {
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  shop = await createShopDataset(operator);
});
afterAll(() => server.close());

/** The object after all of these changes were sent at once, and acknowledged. */
async function afterAllOf(path: string, ...changes: object[]) {
  const answers = await Promise.all(changes.map((change) => operator.put(path, change)));
  expect(answers.map(({ status }) => status)).toEqual(changes.map(() => 200));
  return (await operator.get(path)).body.result;
}

const newChart = (more = {}) =>
  operator.create('/v1/chart', {
    slice_name: 'Old',
    viz_type: 'table',
    datasource_id: shop.datasetId,
    ...more,
  });

it('keeps a chart unshared, and its options, when it is renamed meanwhile', async () => {
  const path = `/v1/chart/${await newChart({ shared: true })}`;
  expect(
    await afterAllOf(path, { shared: false }, { params: { a: 1 } }, { slice_name: 'New' }),
  ).toMatchObject({ shared: false, params: '{"a":1}', slice_name: 'New' });
});

it("keeps a connection's new settings", async () => {
  const configuration = { database: 'shop.duckdb', schema: 'main' };
  const id = await operator.create('/v1/connection', { name: 'A', type: 'duckdb', configuration });
  const moved = { configuration: { ...configuration, schema: 'private' } };
  expect(await afterAllOf(`/v1/connection/${id}`, moved, { name: 'B' })).toMatchObject({
    ...moved,
    name: 'B',
  });
});

it('keeps a row rule on the dataset that it was moved to', async () => {
  const { datasetId: other } = await createShopDataset(operator, {}, 'Other');
  const rule = { name: 'Old', tables: [shop.datasetId], clause: 'paid' };
  const path = `/v1/rowlevelsecurity/${await operator.create('/v1/rowlevelsecurity', rule)}`;
  expect(await afterAllOf(path, { tables: [other] }, { name: 'New' })).toMatchObject({
    name: 'New',
    tables: [{ id: other }],
  });
});

it('keeps both changes to an annotation layer, and to an annotation', async () => {
  const id = await operator.create('/v1/annotation_layer', { name: 'Old', shared: true });
  const layer = `/v1/annotation_layer/${id}`;
  expect(await afterAllOf(layer, { shared: false }, { name: 'New' })).toMatchObject({
    shared: false,
    name: 'New',
  });
  const mark = { short_descr: 'Old', start_dttm: '2024-01-01' };
  const path = `${layer}/annotation/${await operator.create(`${layer}/annotation`, mark)}`;
  expect(await afterAllOf(path, { short_descr: 'New' }, { long_descr: 'More' })).toMatchObject({
    short_descr: 'New',
    long_descr: 'More',
  });
});

it('adds every chart that is sent to a dashboard at once, as parallel tool calls do', async () => {
  const id = await operator.create('/v1/dashboard', { dashboard_title: 'Board' });
  const charts = await Promise.all([newChart(), newChart(), newChart()]);
  const changes = charts.map((chart) => ({ charts: [chart] }));
  expect((await afterAllOf(`/v1/dashboard/${id}`, ...changes)).charts).toHaveLength(3);
});

import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  axisOf,
  createShopDataset,
  requestOf,
  SHOP_SQL,
  sumOf,
  writeDuckDbFile,
} from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';

const server = startPorthole({ allowTenantFiles: true });
const { operator } = server;
const [acme, globex] = [server.tenant('acme'), server.tenant('globex')];
const monthly = { columns: [axisOf('ordered_at', 'P1M')], metrics: [sumOf('amount')] };
const count = { metrics: ['count'] };

const chartOn = (id: number, extra = {}) => ({
  slice_name: 'Sales',
  viz_type: 'line',
  datasource_id: id,
  query_context: JSON.stringify(requestOf(id, monthly)),
  ...extra,
});
const statusOf = async (client, id: number, query: object = count) =>
  (await client.post('/v1/chart/data', requestOf(id, query))).status;
const idsOf = async (client, path: string) =>
  (await client.get(path)).body.result.map(({ id }) => id);

async function guestOf(minter, ...resources: object[]) {
  const response = await minter.post('/v1/security/guest_token/', { user: {}, resources, rls: [] });
  expect(response.status, response.text).toBe(200);
  return server.withToken(response.body.token);
}

beforeAll(() => writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL));
afterAll(() => server.close());

describe('tenants', () => {
  it("never reach each other's objects, even as admins", async () => {
    const { connectionId, datasetId } = await createShopDataset(acme);
    const chartId = await acme.create('/v1/chart', chartOn(datasetId));
    expect(await statusOf(acme, datasetId)).toBe(200);

    for (const path of [`/v1/dataset/${datasetId}`, `/v1/chart/${chartId}`]) {
      for (const response of [
        await globex.get(path),
        await globex.put(path, {}),
        await globex.delete(path),
      ]) {
        expect(response.status, path).toBe(404);
      }
    }
    expect(await statusOf(globex, datasetId, monthly)).toBe(404);
    expect((await globex.get(`/v1/chart/${chartId}/data`)).status).toBe(404);
    expect((await globex.post('/v1/chart', chartOn(datasetId))).status).toBe(404);
    expect(
      (await globex.post('/v1/dataset', { connection_id: connectionId, table_name: 'orders' }))
        .status,
    ).toBe(404);
    expect(await idsOf(globex, '/v1/dataset')).not.toContain(datasetId);
    expect(await idsOf(globex, '/v1/chart')).not.toContain(chartId);
    const minted = await globex.post('/v1/security/guest_token', {
      user: {},
      resources: [{ type: 'chart', id: chartId }],
      rls: [],
    });
    expect(minted.status).toBe(400);
  });

  it('let viewers read, and editors change what they made', async () => {
    const { datasetId } = await createShopDataset(acme, {}, 'Roles');
    const [viewer, one, other] = [
      server.tenant('acme', 'viewer'),
      server.tenant('acme', 'editor', 'one'),
      server.tenant('acme', 'editor', 'other'),
    ];
    expect(await statusOf(viewer, datasetId)).toBe(200);
    expect((await viewer.post('/v1/chart', chartOn(datasetId))).status).toBe(403);
    const path = `/v1/chart/${await one.create('/v1/chart', chartOn(datasetId))}`;
    expect((await other.put(path, { slice_name: 'Mine' })).status).toBe(403);
    expect((await one.put(path, { slice_name: 'Renamed' })).body.result.slice_name).toBe('Renamed');
    expect((await acme.delete(path)).status).toBe(200);
  });

  it('cannot share, and the operator cannot share their data for them', async () => {
    const { datasetId } = await createShopDataset(acme, {}, 'Unshareable');
    expect((await acme.put(`/v1/dataset/${datasetId}`, { shared: true })).status).toBe(403);
    expect((await operator.put(`/v1/dataset/${datasetId}`, { shared: true })).status).toBe(403);
    expect((await operator.post('/v1/chart', chartOn(datasetId, { shared: true }))).status).toBe(
      403,
    );
  });
});

describe('sharing', () => {
  it('gives read access to a dataset, never to its connection, and can be taken back', async () => {
    const { connectionId, datasetId } = await createShopDataset(
      operator,
      { shared: true },
      'Secret name',
    );
    const read = await acme.get(`/v1/dataset/${datasetId}`);
    expect(read.body.result.can_edit).toBe(false);
    expect(read.text).not.toContain('Secret name');
    expect((await acme.put(`/v1/dataset/${datasetId}`, { description: 'x' })).status).toBe(403);
    expect((await acme.get(`/v1/connection/${connectionId}`)).status).toBe(404);

    const chartId = await acme.create('/v1/chart', chartOn(datasetId));
    const guest = await guestOf(acme, { type: 'chart', id: chartId });
    expect(await statusOf(guest, datasetId, monthly)).toBe(200);
    await operator.put(`/v1/dataset/${datasetId}`, { shared: false });
    expect(await statusOf(acme, datasetId, monthly)).toBe(404);
    expect(await statusOf(guest, datasetId, monthly)).toBe(403);
  });

  it("of a chart alone gives that chart's queries", async () => {
    const { datasetId } = await createShopDataset(operator, {}, 'Chart only');
    const chartId = await operator.create('/v1/chart', chartOn(datasetId, { shared: true }));
    expect((await acme.get(`/v1/chart/${chartId}/data`)).body.result[0].rowcount).toBe(3);
    expect(await statusOf(acme, datasetId, { columns: ['tenant'] })).toBe(403);
  });
});

describe('a guest', () => {
  let datasetId: number, chartId: number, guest;
  beforeAll(async () => {
    ({ datasetId } = await createShopDataset(operator, {}, 'Guests'));
    chartId = await operator.create('/v1/chart', chartOn(datasetId));
    guest = await guestOf(operator, { type: 'chart', id: String(chartId) });
  });

  it('may sort, filter and change the grain of a granted chart, and sees no SQL', async () => {
    const query = {
      columns: [axisOf('ordered_at', 'P1Y')],
      metrics: [sumOf('amount')],
      filters: [{ col: 'tenant', op: '==', val: 'acme' }],
      orderby: [['total', false]],
    };
    const [result] = (await guest.post('/v1/chart/data', requestOf(datasetId, query))).body.result;
    expect(result.data).toEqual([{ ordered_at: Date.UTC(2024, 0, 1), total: 60.75 }]);
    expect(result.query).toBeUndefined();
  });

  it.each([
    ['another column', { ...monthly, columns: ['tenant'] }],
    [
      'another column under a granted label',
      { ...monthly, columns: [{ sqlExpression: 'tenant', label: 'ordered_at' }] },
    ],
    ['another metric', { ...monthly, metrics: [sumOf('id')] }],
    ['an order by something hidden', { ...monthly, orderby: [[sumOf('id'), true]] }],
    [
      'an order by a hidden column that a label names',
      { ...monthly, metrics: [sumOf('amount', 'id')], orderby: [[{ sqlExpression: 'id' }, true]] },
    ],
    ['the raw rows', { columns: ['ordered_at'] }],
  ])('is refused %s', async (_what, query) => {
    expect(await statusOf(guest, datasetId, query)).toBe(403);
  });

  it('reads nothing else, changes nothing and mints nothing', async () => {
    expect(await idsOf(guest, '/v1/chart')).toEqual([chartId]);
    expect(await idsOf(guest, '/v1/dataset')).toEqual([]);
    const refused = [
      await guest.get(`/v1/dataset/${datasetId}`),
      await guest.get('/v1/connection'),
      await guest.put(`/v1/chart/${chartId}`, { slice_name: 'Mine' }),
      await guest.post('/v1/security/guest_token', {}),
      await server.tenant('acme', 'editor').post('/v1/security/guest_token', {}),
    ];
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
  });

  it('with a dataset grant may ask anything of its columns', async () => {
    expect(
      await statusOf(await guestOf(operator, { type: 'dataset', id: datasetId }), datasetId, {
        columns: ['tenant'],
        metrics: [sumOf('id')],
      }),
    ).toBe(200);
  });

  it("does not inherit a deleted chart's id", async () => {
    const doomed = await operator.create('/v1/chart', chartOn(datasetId));
    await operator.delete(`/v1/chart/${doomed}`);
    expect(await operator.create('/v1/chart', chartOn(datasetId))).toBeGreaterThan(doomed);
  });
});

import { afterEach, beforeEach, expect, it } from 'vitest';
import { createShopDataset, requestOf, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

let server: TestPorthole;
let dataset: number;
let chart: number;
let id: number;

const BY_TENANT = { columns: ['tenant'], metrics: ['count'] };
const saveChart = (slice_name: string, more = {}, client = server.operator) =>
  client.create('/v1/chart', {
    slice_name,
    viz_type: 'bar',
    datasource_id: dataset,
    query_context: requestOf(dataset, BY_TENANT),
    ...more,
  });
const change = (input) => server.operator.put(`/v1/dashboard/${id}`, input);
const statusOf = async (client, query) =>
  (await client.post('/v1/chart/data', requestOf(dataset, query))).status;
async function guestOf(minter, more = {}) {
  const minted = await minter.post('/v1/security/guest_token', {
    user: {},
    resources: [{ type: 'dashboard', id: String(id) }],
    rls: [],
    ...more,
  });
  if (!minted.body.token) throw new Error(minted.text);
  return server.withToken(minted.body.token);
}

beforeEach(async () => {
  server = startPorthole();
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  ({ datasetId: dataset } = await createShopDataset(server.operator, {
    columns: [{ column_name: 'tenant', verbose_name: 'Customer' }],
  }));
  chart = await saveChart('Orders');
  const filters = [
    { id: 'segment', name: 'Segment', type: 'select', dataset_id: dataset, column: 'segment' },
  ];
  id = await server.operator.create('/v1/dashboard', {
    dashboard_title: 'Sales',
    slug: 'sales',
    charts: [chart],
    filters,
  });
});
afterEach(() => server.close());

it("reads in Superset's keys, by id or slug, and takes them back", async () => {
  const { result } = (await server.operator.get('/v1/dashboard/sales/')).body;
  expect(result).toMatchObject({
    id,
    dashboard_title: 'Sales',
    published: true,
    charts: ['Orders'],
    css: '',
  });
  expect((await server.operator.get('/v1/dashboard/sales/charts')).body.result).toMatchObject([
    {
      id: chart,
      form_data: { viz_type: 'bar', slice_id: chart },
      slice_url: `/charts/${chart}`,
      dashboards: [{ id, dashboard_title: 'Sales' }],
    },
  ]);
  const { position_json, json_metadata } = result;
  const copy = (
    await server.operator.post('/v1/dashboard', {
      dashboard_title: 'Copy',
      position_json,
      json_metadata,
    })
  ).body.result;
  expect(copy).toMatchObject({
    filters: result.filters,
    layout: { tabs: [{ rows: [{ height: 360, items: [{ chart_id: chart, width: 6 }] }] }] },
  });
});

it("loses no chart of Superset's nested tabs, columns and loops", async () => {
  const [second, third] = [await saveChart('Second'), await saveChart('Third')];
  const node = (type, children, meta = {}) => ({ type, children, meta });
  const position_json = {
    DASHBOARD_VERSION_KEY: 'v2',
    ROOT_ID: node('ROOT', ['TABS-1']),
    'TABS-1': node('TABS', ['TAB-a', 'TAB-b']),
    'TAB-a': node('TAB', ['ROW-1'], { text: 'First' }),
    'TAB-b': node('TAB', ['HEADER-1', 'ROOT_ID'], { text: 'Other' }),
    'HEADER-1': node('HEADER', [], { text: 'Notes' }),
    'ROW-1': node('ROW', ['COLUMN-1']),
    'COLUMN-1': node('COLUMN', ['CHART-x', 'CHART-y']),
    'CHART-x': node('CHART', [], { chartId: chart, width: 8, height: 50 }),
    'CHART-y': node('CHART', [], { chartId: second, width: 8, height: 50 }),
    'CHART-z': node('CHART', [], { chartId: third }),
  };
  const { result } = (await change({ position_json: JSON.stringify(position_json) })).body;
  expect([
    result.charts,
    result.layout.tabs.map(({ title, rows }) => [title, rows.length]),
  ]).toEqual([
    ['Orders', 'Second', 'Third'],
    [
      ['First', 2],
      ['Other', 2],
    ],
  ]);
});

it('refuses a save over a newer version', async () => {
  expect((await change({ dashboard_title: 'Theirs', version: 1 })).body.result.version).toBe(2);
  expect(await change({ dashboard_title: 'Mine', version: 1 })).toMatchObject({
    status: 409,
    body: { code: 'conflict' },
  });
  expect((await server.operator.get(`/v1/dashboard/${id}`)).body.result.dashboard_title).toBe(
    'Theirs',
  );
});

it.each([
  [{ charts: [99] }, /chart 99 was not found/],
  [
    {
      layout: {
        tabs: [
          {
            id: 't',
            rows: [
              {
                id: 'r',
                items: ['a', 'b'].map((key) => ({ id: key, type: 'text', text: '', width: 7 })),
              },
            ],
          },
        ],
      },
    },
    /add up to more than 12/,
  ],
  [
    { filters: [{ id: 'a', name: 'Loop', type: 'time_range', depends_on: ['a'] }] },
    /depends on itself/,
  ],
  [
    { filters: [{ id: 'a', name: 'Typo', type: 'select', dataset_id: 1, column: 'sgment' }] },
    /no column "sgment"/,
  ],
  [{ slug: '12' }, /not digits alone/],
])('refuses %j', async (input, reason) => {
  expect(await change(input)).toMatchObject({
    status: 400,
    body: { message: expect.stringMatching(reason) },
  });
});

it("gives a guest its charts' queries and its filters' values, and no more", async () => {
  const other = await saveChart('Elsewhere');
  const guest = await guestOf(server.operator);
  expect((await guest.get(`/v1/dashboard/${id}/charts`)).body.result).toMatchObject([
    { id: chart, can_drill: false },
  ]);
  expect(
    (await guest.get(`/v1/chart/${chart}/data`)).body.result[0].column_info.tenant.verbose_name,
  ).toBe('Customer');
  expect(
    (await guest.get(`/v1/datasource/table/${dataset}/column/segment/values`)).body.result,
  ).toContain('retail');
  for (const path of [
    `/v1/datasource/table/${dataset}/column/amount/values`,
    `/v1/chart/${other}`,
    `/v1/dataset/${dataset}`,
  ]) {
    expect((await guest.get(path)).status).toBe(403);
  }
  expect(await statusOf(guest, { columns: ['segment'], metrics: ['count'] })).toBe(403);

  await server.operator.put(`/v1/chart/${chart}`, { dashboards: [] });
  expect(await statusOf(guest, BY_TENANT)).toBe(403);
});

it('opens its charts to tenants only while it is shared and published', async () => {
  const acme = server.tenant('acme');
  expect([(await acme.get('/v1/dashboard/sales')).status, await statusOf(acme, BY_TENANT)]).toEqual(
    [404, 404],
  );
  await change({ shared: true });
  expect([
    (await acme.get('/v1/dashboard')).body.count,
    await statusOf(acme, BY_TENANT),
    await statusOf(acme, { columns: ['id'] }),
  ]).toEqual([1, 200, 403]);
  expect((await acme.put(`/v1/dashboard/${id}`, { dashboard_title: 'Ours' })).status).toBe(403);
  // Or it would stay open to them after the sharing ends.
  expect(
    (await acme.post('/v1/dashboard', { dashboard_title: 'Copy', charts: [chart] })).status,
  ).toBe(400);
  await change({ published: false });
  expect([(await acme.get('/v1/dashboard')).body.count, await statusOf(acme, BY_TENANT)]).toEqual([
    0, 404,
  ]);
});

it("lets only the operator's admins view it as a tenant", async () => {
  await change({ shared: true });
  await server.operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [dataset],
    filter_type: 'Base',
    roles: ['operator'],
    clause: 'tenant = {{ user.tenant_id }}',
  });
  const asGlobex = await guestOf(server.operator, { tenant_id: 'globex' });
  expect((await asGlobex.get(`/v1/chart/${chart}/data`)).body.result[0].data).toEqual([
    { tenant: 'globex', count: 2 },
  ]);
  await expect(guestOf(server.tenant('acme'), { tenant_id: 'globex' })).rejects.toThrow(
    /Only the operator/,
  );
});

it('keeps what it uses from being deleted, until it goes itself', async () => {
  const used = { type: 'dashboard', id, name: 'Sales' };
  expect((await server.operator.delete(`/v1/chart/${chart}`)).body.details.used_by).toEqual([used]);
  expect(
    (await server.operator.delete(`/v1/dataset/${dataset}`)).body.details.used_by,
  ).toContainEqual(used);
  await server.operator.delete(`/v1/dashboard/${id}`);
  expect((await server.operator.delete(`/v1/chart/${chart}`)).status).toBe(200);
});

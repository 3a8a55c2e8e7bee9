import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import {
  axisOf,
  createShopDataset,
  requestOf,
  SHOP_SQL,
  sumOf,
  writeDuckDbFile,
} from './support/duckdb-file.ts';
import { startPorthole, type TestClient, type TestPorthole } from './support/harness.ts';

let server: TestPorthole;
let id: number;
let connection_id: number;
let ruleId: number;
let acme: TestClient;

const addRule = (rule, client = server.operator) =>
  client.create('/v1/rowlevelsecurity', { name: 'Rule', tables: [id], ...rule });
const post = (client, query, more = {}, dataset = id) =>
  client.post('/v1/chart/data', { ...requestOf(dataset, query), ...more });
async function rows(client, query, more = {}, dataset = id) {
  const { body, text } = await post(client, query, more, dataset);
  if (!body.result) throw new Error(text);
  return body.result[0].data.map(Object.values);
}
const ids = async (client, query = {}, dataset = id) =>
  (await rows(client, { columns: ['id'], orderby: [['id', true]], ...query }, {}, dataset)).flat();
const mint = (minter, rls, resources = [{ type: 'dataset', id }], user = {}) =>
  minter.post('/v1/security/guest_token', { user, resources, rls });
const guestOf = async (...args: Parameters<typeof mint>) =>
  server.withToken((await mint(...args)).body.token);
const grant = (...grants) => server.operator.put(`/v1/dataset/${id}/grants`, { grants });
const sql = (sqlExpression: string) => ({ expressionType: 'SQL', sqlExpression });

beforeEach(async () => {
  server = startPorthole();
  await writeDuckDbFile(
    server,
    'shop.duckdb',
    `${SHOP_SQL}; CREATE TABLE notes AS SELECT id AS order_id, 'note ' || id AS note FROM orders`,
  );
  ({ datasetId: id, connectionId: connection_id } = await createShopDataset(server.operator, {
    shared: true,
  }));
  ruleId = await addRule({
    name: 'Own rows',
    filter_type: 'Base',
    roles: ['operator'],
    clause: "tenant = '{{ user.tenant_id }}'",
  });
  acme = server.tenant('acme');
});
afterEach(() => server.close());

describe('a stored rule', () => {
  it('keeps tenants apart, cached or not, and takes effect at once when edited', async () => {
    const globex = server.tenant('globex', 'viewer');
    for (let round = 0; round < 2; round += 1) {
      expect([await ids(acme), await ids(globex), await ids(server.operator)]).toEqual([
        [1, 2, 3],
        [4, 5],
        [1, 2, 3, 4, 5],
      ]);
    }
    const values = async () =>
      (await acme.get(`/v1/datasource/table/${id}/column/segment/values`)).body.result;
    expect(await values()).toEqual(['retail', 'trade']);
    await server.operator.put(`/v1/rowlevelsecurity/${ruleId}`, {
      clause: 'tenant = {{ user.tenant_id }} AND paid',
    });
    expect([await ids(acme), await values()]).toEqual([[1, 3], ['retail']]);
  });

  it('holds for samples, drills, counts, exports, offsets, series limits and annotations', async () => {
    for (const result_type of ['samples', 'drill_detail'])
      expect(await rows(acme, {}, { result_type })).toHaveLength(3);
    expect(await rows(acme, { columns: ['id'], is_rowcount: true })).toEqual([[3]]);
    expect(
      (await post(acme, { columns: ['tenant'] }, { result_format: 'csv' })).text.match(
        /acme|globex/g,
      ),
    ).toEqual(['acme', 'acme', 'acme']);

    const january = [{ col: 'ordered_at', op: 'TEMPORAL_RANGE', val: '2024-01-01 : 2024-02-01' }];
    expect(
      await rows(acme, {
        metrics: [sumOf('amount')],
        filters: january,
        time_offsets: ['1 month later'],
      }),
    ).toEqual([[30.75, 30]]);
    expect(
      await rows(acme, {
        columns: ['id'],
        metrics: [sumOf('amount')],
        series_columns: ['id'],
        series_limit: 1,
      }),
    ).toEqual([[3, 30]]);

    const query_context = requestOf(id, { metrics: ['count'] });
    const value = await server.operator.create('/v1/chart', {
      slice_name: 'Count',
      viz_type: 'line',
      datasource_id: id,
      query_context,
      shared: true,
    });
    const layered = await post(acme, {
      metrics: ['count'],
      annotation_layers: [{ name: 'All', sourceType: 'line', value }],
    });
    expect(layered.body.result[0].annotation_data.All.records).toEqual([{ count: 3 }]);
  });

  it('applies to each table where it belongs, inside a virtual dataset or a metric', async () => {
    const notes = await server.operator.create('/v1/dataset', {
      connection_id,
      table_name: 'notes',
    });
    await addRule({ tables: [notes], clause: 'order_id <> 2' });
    const joined = await server.operator.create('/v1/dataset', {
      connection_id,
      table_name: 'joined',
      shared: true,
      sql: 'WITH tenant AS (SELECT * FROM ORDERS) SELECT id, note FROM tenant LEFT JOIN main.notes ON order_id = id',
      metrics: [{ metric_name: 'everyone', expression: 'MAX((SELECT COUNT(*) FROM orders))' }],
    });
    expect(
      await rows(acme, { columns: ['id', 'note'], orderby: [['id', true]] }, {}, joined),
    ).toEqual([
      [1, 'note 1'],
      [2, null],
      [3, 'note 3'],
    ]);
    expect(await rows(acme, { metrics: ['everyone'] }, {}, joined)).toEqual([[3]]);
  });

  it('cannot be widened by an OR, a group or a claimed role', async () => {
    await server.operator.put(`/v1/rowlevelsecurity/${ruleId}`, { group_key: 'shared key' });
    await addRule({ clause: "id = 1 OR tenant = 'globex'", group_key: 'shared key' }, acme);
    expect(await ids(acme)).toEqual([1]);
    expect(await ids(server.tenant('globex'))).toEqual([4, 5]);
    expect(
      await ids(
        server.as({
          sub: 'u',
          tenant_id: 'globex',
          roles: ['viewer', 'operator'],
          attributes: { tenant_id: 'acme' },
        }),
      ),
    ).toEqual([4, 5]);
  });

  it("names a host's own roles and attributes, and joins one owner's group with OR", async () => {
    await addRule({
      roles: ['sales'],
      group_key: 'team',
      clause: 'segment IN ({{ user.segments }})',
    });
    await addRule({ roles: ['billing'], group_key: 'team', clause: 'id = 1' });
    const user = (roles, segments) =>
      server.as({
        sub: 'u',
        tenant_id: 'acme',
        roles: ['viewer', ...roles],
        attributes: { segments },
      });
    expect(await ids(user(['sales'], ['trade', "' OR ''='"]))).toEqual([2]);
    expect(await ids(user(['sales', 'billing'], ['trade']))).toEqual([1, 2]);
    expect(await ids(user(['sales'], []))).toEqual([]);
    await expect(ids(user(['sales'], undefined))).rejects.toThrow(
      /row rule .*Rule.* needs the user attribute .*segments/,
    );
  });

  it.each([
    [{ clause: "region = 'EU'" }, /no column "region"/],
    [{ clause: 'paid', role: ['sales'] }, /role/],
    [{ clause: 'paid) OR (1 = 1' }, /cannot be applied/],
    [{ clause: "tenant = {{ url_param('tenant') }}" }, /viewer controls/],
    [{ clause: 'paid', tables: [] }, /tables/],
  ])('is refused as %j', async (rule, reason) => {
    expect(
      await server.operator.post('/v1/rowlevelsecurity', { name: 'Bad', tables: [id], ...rule }),
    ).toMatchObject({ status: 400, body: { message: expect.stringMatching(reason) } });
  });

  it("is out of tenants' reach, as are other tables", async () => {
    expect((await acme.get('/v1/rowlevelsecurity')).body.count).toBe(0);
    expect((await acme.delete(`/v1/rowlevelsecurity/${ruleId}`)).status).toBe(404);
    expect((await server.tenant('acme', 'editor').get('/v1/rowlevelsecurity')).status).toBe(403);
    await expect(
      addRule({ clause: 'EXISTS (SELECT 1 FROM private.salaries)' }, acme),
    ).rejects.toThrow(/400/);
    await addRule({ clause: 'id IN (SELECT amount FROM private.salaries)' });
    expect(await ids(acme)).toEqual([1]);
  });
});

describe('SQL text', () => {
  it('takes a grant, and reaches no other table', async () => {
    const query = { metrics: [sql('SUM(amount)')] };
    expect((await post(acme, query)).status).toBe(403);
    expect(
      (
        await acme.post('/v1/chart', {
          slice_name: 'x',
          viz_type: 'table',
          datasource_id: id,
          query_context: requestOf(id, query),
        })
      ).status,
    ).toBe(403);
    await grant({ permission: 'sql', all_tenants: true, role: 'editor' });
    expect(await rows(acme, query)).toEqual([[60.75]]);
    expect((await post(server.tenant('acme', 'viewer'), query)).status).toBe(403);
    expect(
      (await post(acme, { metrics: [sql('MAX((SELECT SUM(amount) FROM orders))')] })).status,
    ).toBe(400);
    expect(await ids(acme, { extras: { where: "tenant = 'globex' OR id = 1" } })).toEqual([1]);
  });

  it('never runs on a hidden row, and its errors quote no value', async () => {
    await grant({ permission: 'sql', tenant_id: 'acme' });
    const failsOn = (tenant: string) => ({
      extras: {
        where: `CAST(CASE WHEN tenant = '${tenant}' THEN tenant ELSE '1' END AS INTEGER) = 1`,
      },
    });
    expect(await ids(acme, failsOn('globex'))).toEqual([1, 2, 3]);
    await expect(ids(acme, failsOn('acme'))).rejects.toThrow(/failed on a value/);
    await expect(rows(acme, { metrics: [sql('SUM(segment)')] })).rejects.toThrow(/sum\(VARCHAR\)/);
  });
});

describe('a grant', () => {
  it('opens a dataset to one tenant, role or user, until it is taken back', async () => {
    await server.operator.put(`/v1/dataset/${id}`, { shared: false });
    await grant(
      { permission: 'read', tenant_id: 'acme' },
      { permission: 'read', tenant_id: 'globex', user: 'auditor' },
    );
    const guest = await guestOf(acme, []);
    expect([
      await ids(acme),
      await ids(guest),
      await ids(server.as({ sub: 'auditor', tenant_id: 'globex' })),
    ]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
      [4, 5],
    ]);
    expect([
      (await acme.get('/v1/dataset')).body.count,
      (await server.tenant('globex').get('/v1/dataset')).body.count,
    ]).toEqual([1, 0]);
    expect(
      (await post(server.as({ sub: 'nobody', tenant_id: 'acme' }), { metrics: ['count'] })).status,
    ).toBe(403);
    expect((await acme.put(`/v1/dataset/${id}/grants`, { grants: [] })).status).toBe(403);
    await grant();
    expect([
      (await post(acme, { columns: ['id'] })).status,
      (await post(guest, { columns: ['id'] })).status,
    ]).toEqual([404, 403]);
  });
});

describe('a guest', () => {
  it("is under its minter's rules, and its own", async () => {
    expect(await ids(await guestOf(acme, [{ clause: "paid OR tenant = 'globex'" }]))).toEqual([
      1, 3,
    ]);
    expect(
      await ids(
        await guestOf(server.operator, [{ clause: "tenant = 'globex'", dataset: String(id) }]),
      ),
    ).toEqual([4, 5]);
  });

  it('cannot pose as another user', async () => {
    await addRule({ clause: 'segment = {{ user.id }}' });
    expect(
      await ids(
        await guestOf(server.tenant('acme', 'admin', 'trade'), [], undefined, {
          username: 'retail',
        }),
      ),
    ).toEqual([2]);
  });

  it.each([
    [{ clause: 'paid', datasets: 1 }],
    [{ clause: 'region = 1' }],
    [{ clause: 'paid', dataset: 99 }],
  ])('is not minted with %j', async (rule) => {
    expect((await mint(acme, [rule])).status).toBe(400);
  });

  it("may change a chart's order and grain, and send its saved SQL, but nothing else", async () => {
    const query = { columns: [axisOf('ordered_at', 'P1M')], metrics: [sql('SUM(amount) * 2')] };
    const chart = await server.operator.create('/v1/chart', {
      slice_name: 'Twice',
      viz_type: 'line',
      datasource_id: id,
      query_context: requestOf(id, query),
      shared: true,
    });
    const { token } = (await mint(acme, [], [{ type: 'chart', id: chart }])).body;
    const guest = server.withToken(token);
    expect(
      await rows(guest, {
        ...query,
        columns: [axisOf('ordered_at', 'P1Y')],
        orderby: [[query.metrics[0], false]],
      }),
    ).toEqual([[Date.parse('2024-01-01'), 121.5]]);
    for (const change of [
      { columns: ['segment'] },
      { metrics: ['count'] },
      { extras: { where: 'paid' } },
      { result_type: 'samples' },
      { result_type: 'query' },
      { series_limit_metric: sumOf('id') },
      { filters: [{ col: 'count', op: '>', val: 1 }] },
      { filters: [{ col: sql('id + 1'), op: '>', val: 1 }] },
    ]) {
      expect([change, (await post(guest, { ...query, ...change })).status]).toEqual([change, 403]);
    }

    const form = new URLSearchParams({
      guest_token: token,
      form_data: JSON.stringify({ ...requestOf(id, query), result_format: 'csv' }),
    });
    const download = await server.anonymous.post('/v1/chart/data', String(form), {
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    });
    expect(download.text).toContain('61.5');
  });
});

import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { defineTool } from '../src/mcp/tool.ts';
import { builtInTools } from '../src/mcp/tools/built-in-tools.ts';
import { createShopDataset, requestOf, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';
import { connectMcp, OPERATOR } from './support/mcp.ts';

let server: TestPorthole;
let dataset_id: number;
let rule: number;
const ACME = { sub: 'ann', tenant_id: 'acme', roles: ['editor'] };

async function start(options = {}) {
  await server?.close();
  server = startPorthole(options);
  await writeDuckDbFile(
    server,
    'shop.duckdb',
    `${SHOP_SQL}; CREATE TABLE wide AS SELECT range AS n, repeat('x', 200) AS text FROM range(5000)`,
  );
  ({ datasetId: dataset_id } = await createShopDataset(server.operator, {
    shared: true,
    columns: [{ column_name: 'paid', ai: 'hidden' }],
  }));
  rule = await server.operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [dataset_id],
    filter_type: 'Base',
    roles: ['operator'],
    clause: 'tenant = {{ user.tenant_id }}',
  });
  await server.operator.put(`/v1/dataset/${dataset_id}/grants`, {
    grants: [{ permission: 'sql', tenant_id: 'acme' }],
  });
}
beforeEach(() => start());
afterEach(() => server.close());

it('keeps every digit of a number among the arguments', async () => {
  const call = `{"name": "run_query", "arguments": {"sql": "SELECT CAST($1 AS VARCHAR) AS n", "params": [9007199254740993]}}`;
  const { body } = await server.operator.post(
    '/mcp',
    `{"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": ${call}}`,
  );
  expect(body.result.structuredContent.rows).toEqual([{ n: '9007199254740993' }]);
});

it("finds and queries a tenant's own rows, with arguments flat or wrapped", async () => {
  const { call } = await connectMcp(server, ACME);
  const [{ id: database_id }] = (await call('list_databases')).databases;
  expect((await call('list_tables')).tables).toEqual([
    { schema: 'main', name: 'orders', type: 'table' },
  ]);
  expect(
    (await call('get_schema', { table_name: 'main.ORDERS' })).columns.map(({ name }) => name),
  ).toEqual(['id', 'tenant', 'ordered_at', 'segment', 'amount']);

  const sql =
    'SELECT MAX(ordered_at) AS last, [9007199254740993] AS big, SUM(amount) AS total FROM orders';
  const expected = {
    columns: [{ name: 'last' }, { name: 'big' }, { name: 'total' }],
    rows: [{ last: '2024-02-01', big: ['9007199254740993'], total: 60.75 }],
    row_count: 1,
    truncated: false,
  };
  expect(await call('run_query', { sql, invented: true, limit: '5', schema: null })).toMatchObject(
    expected,
  );
  expect(await call('execute_sql', { request: { database_id, query: sql } })).toMatchObject(
    expected,
  );
  expect(
    await call('execute_sql', {
      request: JSON.stringify({ database_id: String(database_id), sql }),
    }),
  ).toMatchObject(expected);
  expect(
    Object.keys((await call('run_query', { sql: 'SELECT * FROM orders' })).rows[0]),
  ).not.toContain('paid');
  expect(await call('run_query', { sql: 'SELECT * FROM wide' })).toMatchObject({
    success: false,
    error_type: 'unknown_table',
  });
  expect((await call('natural_language_query', { question: 'Total?' })).error).toContain(
    'PORTHOLE_MODEL',
  );
  expect((await call('open_sql_lab_with_context', { sql: 'SELECT 1 & 2' })).url).toBe(
    `http://localhost/sql?connection=${database_id}&sql=SELECT+1+%26+2`,
  );
});

it('queries a dataset without SQL, and answers a wrong name with the real ones', async () => {
  const { call } = await connectMcp(server, ACME);
  expect((await call('list_datasets', { search: 'ORD' })).datasets).toMatchObject([
    { id: dataset_id },
  ]);
  expect(JSON.stringify(await call('get_dataset_info', { identifier: dataset_id }))).toMatch(
    /^(?!.*paid).*amount/,
  );
  const input = {
    dataset_id,
    metrics: ['sum(amount)', 'count'],
    columns: 'ordered_at',
    time_grain: 'P1M',
    time_range: '2024 : 2025',
    filters: [{ col: 'id', op: 'IN', val: [1, 3, 4] }],
  };
  expect((await call('query_dataset', input)).rows).toEqual([
    { ordered_at: '2024-01-01', 'sum(amount)': 10.5, count: 1 },
    { ordered_at: '2024-02-01', 'sum(amount)': 30, count: 1 },
  ]);
  expect(
    (await call('query_dataset', { dataset_id, filters: [{ col: 'paid', op: 'IS TRUE' }] })).error,
  ).toBe('There is no column "paid". The columns are: id, tenant, ordered_at, segment, amount.');
});

it('makes, changes and shows charts and dashboards', async () => {
  const { call, client } = await connectMcp(server, ACME);
  const config = {
    chart_type: 'xy',
    kind: 'bar',
    x: { name: 'segment' },
    y: [{ name: 'amount', aggregate: 'SUM' }],
  };
  const draft = await call('generate_chart', { dataset_id, config });
  expect(draft).toMatchObject({
    saved: false,
    chart: { type: 'bar' },
    preview: expect.stringMatching(/retail \| 40.5 \| █{30} \|\n\| trade \| 20.25 \| █{15} \|/),
  });
  expect([
    (await call('list_charts')).total_count,
    (await call('generate_explore_link', { dataset_id, config })).url,
  ]).toEqual([0, draft.url]);

  const { id } = await call('generate_chart', {
    request: { dataset_id, config, save_chart: true },
  });
  await call('update_chart', {
    identifier: id,
    chart_name: 'Orders',
    config: { chart_type: 'pie', columns: ['segment'], metrics: ['count'] },
  });
  expect(await call('get_chart_info', { identifier: id })).toMatchObject({
    slice_name: 'Orders',
    viz_type: 'pie',
  });
  expect(await call('get_chart_data', { identifier: id, limit: 1 })).toMatchObject({
    rows: [{ segment: 'retail', count: 2 }],
    truncated: true,
  });
  const { content, structuredContent } = await client.callTool({
    name: 'get_chart_preview',
    arguments: { identifier: id, format: 'table' },
  });
  expect(content[1].text).toContain('| retail | 2 |\n');
  const drawn = await call('chart_app_data', {
    body: JSON.stringify(requestOf(dataset_id, structuredContent.chart.query)),
  });
  expect(drawn.result[0].data).toHaveLength(2);

  const dashboard = await call('generate_dashboard', { dashboard_title: 'Ours', chart_ids: [] });
  await call('add_chart_to_existing_dashboard', { dashboard_id: dashboard.id, chart_id: id });
  expect((await call('get_dashboard_info', { identifier: dashboard.id })).charts).toMatchObject([
    { id },
  ]);
  const other = await connectMcp(server, { ...ACME, tenant_id: 'globex' });
  expect([
    (await call('list_dashboards')).count,
    (await other.call('list_dashboards')).count,
    (await other.call('get_chart_data', { identifier: id })).error_type,
  ]).toEqual([1, 0, 'not_found']);
});

it('lists and runs only the tools that a caller may use', async () => {
  const guest = (
    await server.operator.post('/v1/security/guest_token', {
      user: {},
      resources: [{ type: 'dataset', id: dataset_id }],
      rls: [],
    })
  ).body.token;
  for (const caller of [
    { ...OPERATOR, scope: 'read' },
    { sub: 'v', tenant_id: 'globex', roles: ['viewer'] },
    guest,
  ]) {
    const { names, call } = await connectMcp(server, caller);
    expect(
      (await names()).filter((name) =>
        /sql|run_query|update|generate_dash|query_dataset/.test(name),
      ),
    ).toEqual(['query_dataset']);
    for (const [name, input] of [
      ['run_query', { sql: 'SELECT 1' }],
      ['generate_dashboard', { dashboard_title: 'x', chart_ids: [] }],
      ['generate_chart', { dataset_id, config: { chart_type: 'table' }, save_chart: true }],
    ]) {
      expect((await call(name, input)).error_type).toBe('forbidden');
    }
  }
  expect(await (await connectMcp(server, { sub: 'nobody', tenant_id: 'acme' })).names()).toEqual([
    'health_check',
    'get_instance_info',
  ]);
});

it('returns what fits, says that it cut, and says how to narrow', async () => {
  const { client } = await connectMcp(server);
  for (const sql of ['SELECT * FROM wide', "SELECT repeat('y', 5000000) AS text"]) {
    const result = await client.callTool({ name: 'run_query', arguments: { sql, limit: 5000 } });
    const { rows, row_count, truncated, notice } = result.structuredContent;
    expect([rows.length > 0, row_count, truncated, notice]).toEqual([
      true,
      rows.length,
      true,
      expect.stringContaining('fewer columns'),
    ]);
    expect(JSON.stringify(result).length).toBeLessThan(25_000 * 4);
  }
});

it('lists tools when the warehouse is gone, and explains the failure in calls', async () => {
  await server.operator.put('/v1/connection/1', { name: 'Reopened' });
  renameSync(join(server.warehousesDir, 'shop.duckdb'), join(server.warehousesDir, 'moved'));
  const { names, call } = await connectMcp(server);
  expect([(await names()).includes('run_query'), (await call('health_check')).status]).toEqual([
    true,
    'healthy',
  ]);
  expect((await call('list_tables')).error).toContain('no DuckDB file named "shop.duckdb"');
});

it('caches reads for each caller until something changes, never writes, and limits calls', async () => {
  await start({ mcp: { cacheSeconds: 60, callsPerMinute: 6 } });
  vi.useFakeTimers({ toFake: ['Date'] });
  const [acme, operator] = [await connectMcp(server, ACME), await connectMcp(server)];
  const ask = async ({ call }) =>
    (await call('run_query', { sql: 'SELECT COUNT(*) AS n, random() AS nonce FROM orders' }))
      .rows[0];
  const first = await ask(acme);
  expect([await ask(acme), (await ask(operator)).n]).toEqual([first, 5]);
  await server.operator.put(`/v1/rowlevelsecurity/${rule}`, { clause: 'id = 1' });
  expect((await ask(acme)).n).toBe(1);
  const make = async () =>
    (await acme.call('generate_dashboard', { dashboard_title: 'Same', chart_ids: [] })).id;
  expect([
    await make(),
    await make(),
    await make(),
    (await acme.call('health_check')).error_type,
  ]).toEqual([1, 2, 3, 'rate_limited']);
  vi.useRealTimers();
});

it('serves an older version beside a tool, marks it deprecated, and counts both', async () => {
  builtInTools.push(
    defineTool({
      name: 'greet',
      title: 'Greet',
      description: 'Greets.',
      version: '2.0.0',
      input: z.object({ names: z.array(z.string()) }),
      run: ({ names }) => ({ greetings: names.map((name) => `Hello, ${name}`) }),
      olderVersions: [
        {
          version: '1.3.0',
          input: z.object({ name: z.string() }),
          deprecation: 'Use greet.',
          adaptInput: ({ name }) => ({ names: [name] }),
          adaptResult: ({ greetings }) => ({ greeting: greetings[0] }),
        },
      ],
    }),
  );
  await start().finally(() => builtInTools.pop());
  const { call, client } = await connectMcp(server);
  expect([await call('greet_v1', { name: 'A' }), await call('greet', { names: ['B'] })]).toEqual([
    { greeting: 'Hello, A', deprecation: 'Use greet.' },
    { greetings: ['Hello, B'] },
  ]);
  expect((await client.listTools()).tools.at(-1)).toMatchObject({
    description: 'Deprecated: Use greet. Greets.',
    _meta: { 'porthole/version': '1.3.0' },
  });
  expect(await call('get_instance_info')).toMatchObject({
    tool_calls: { 'greet@2.0.0': 1, 'greet_v1@1.3.0': 1 },
    capabilities: { sql: true, natural_language: false },
    counts: { datasets: 1 },
  });
});

it("gives resources and prompts from the caller's own schema", async () => {
  const { client } = await connectMcp(server, ACME);
  const [schema, dataset] = (await client.listResources()).resources;
  expect((await client.readResource({ uri: schema.uri })).contents[0].text).toMatch(
    /^(?![^]*wide)[^]*main\.orders\(id integer/,
  );
  expect(
    JSON.parse((await client.readResource({ uri: dataset.uri })).contents[0].text).table_name,
  ).toBe('orders');
  expect(
    (await client.getPrompt({ name: 'answer_with_sql', arguments: { question: 'Total?' } }))
      .messages[0].content.text,
  ).toMatch(/Total\?[^]*main\.orders/);
  await expect(
    (await connectMcp(server, { ...ACME, tenant_id: 'globex' })).client.readResource({
      uri: schema.uri,
    }),
  ).rejects.toThrow(/sql grant/);
});

it('records who did what, and no value', async () => {
  const headers = { 'x-request-id': 'from-the-host' };
  await server.withToken('a-bad-token').get('/v1/me');
  await server.as(ACME).post(
    '/v1/sql',
    {
      sql: "SELECT * FROM orders WHERE segment IN ($1, 'literal-value')",
      params: ['bound-value'],
    },
    { headers },
  );
  await server.as(ACME).delete(`/v1/dataset/${dataset_id}`);
  await (
    await connectMcp(server, ACME)
  ).call('query_dataset', {
    dataset_id,
    filters: [{ col: 'segment', op: '==', val: 'filter-value' }],
  });

  const path = join(server.dataDir, 'audit.log');
  const text = await vi.waitUntil(
    () =>
      existsSync(path) &&
      /tool_call/.test(readFileSync(path, 'utf8')) &&
      readFileSync(path, 'utf8'),
    10_000,
  );
  const records = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const who = { user: 'ann', tenant_id: 'acme', duration_ms: expect.any(Number) };
  expect(records.slice(-5)).toMatchObject([
    {
      type: 'change',
      user: 'operator',
      tenant_id: null,
      action: `PUT /api/v1/dataset/${dataset_id}/grants`,
      outcome: 'ok',
    },
    { type: 'sign_in_failure', user: null },
    { type: 'query', ...who, subject: { tables: ['main.orders'] }, request_id: 'from-the-host' },
    { type: 'refusal', ...who, outcome: 'forbidden' },
    { type: 'tool_call', ...who, action: 'query_dataset@1.0.0', subject: { dataset_id } },
  ]);
  expect(text).not.toMatch(/-value|a-bad-token/);
});

it('says when the numbers of a chart are estimates', async () => {
  const { call } = await connectMcp(server);
  for (const [sample_percent, expected] of [
    [50, 'sample'],
    [undefined, undefined],
  ]) {
    const identifier = await server.operator.create('/v1/chart', {
      slice_name: 'Count',
      viz_type: 'big_number',
      datasource_id: dataset_id,
      query_context: requestOf(dataset_id, { metrics: ['count'], sample_percent }),
    });
    for (const tool of ['get_chart_data', 'get_chart_preview']) {
      const { row_count, approximate } = await call(tool, { identifier });
      expect([row_count, approximate]).toEqual([1, expected]);
    }
  }
});

it('refuses an aggregate that it cannot work out, and does not count instead', async () => {
  const { call } = await connectMcp(server, ACME);
  const ask = (metric: string) => call('query_dataset', { dataset_id, metrics: [metric] });
  for (const metric of ['SUM(DISTINCT amount)', 'MAX(*)'])
    expect((await ask(metric)).error).toContain('There is no metric');
  expect((await ask('count(distinct segment)')).rows).toEqual([{ 'count(distinct segment)': 2 }]);
  expect((await ask('COUNT(*)')).rows).toEqual([{ count: 3 }]);

  await server.operator.put(`/v1/dataset/${dataset_id}`, {
    metrics: [{ metric_name: 'count', expression: 'COUNT(DISTINCT segment)' }],
  });
  expect((await ask('COUNT(*)')).error).toContain('There is no metric');
});

it("does not pass off a saved chart's local times as UTC", async () => {
  const chart_id = await server.operator.create('/v1/chart', {
    slice_name: 'First',
    viz_type: 'table',
    datasource_id: dataset_id,
    query_context: {
      ...requestOf(dataset_id, { columns: ['ordered_at'], orderby: [['id', true]], row_limit: 1 }),
      time_zone: 'Asia/Tokyo',
    },
  });
  const { call } = await connectMcp(server);
  expect(await call('get_chart_data', { chart_id })).toMatchObject({
    rows: [{ ordered_at: '2024-01-15T19:00:00' }],
    time_zone: 'Asia/Tokyo',
  });
});

it("keeps a guest's calls apart from those of the user whose name it has", async () => {
  await start({ mcp: { callsPerMinute: 1 } });
  const { body } = await server.operator.post('/v1/security/guest_token', {
    user: { username: 'ann' },
    resources: [{ type: 'dataset', id: dataset_id }],
    rls: [],
    tenant_id: 'acme',
  });
  for (const caller of [body.token, ACME])
    expect((await (await connectMcp(server, caller)).call('health_check')).status).toBe('healthy');
});

it("applies Superset's filters and grain, or says that it cannot", async () => {
  const { call } = await connectMcp(server);
  const monthly = await call('query_dataset', {
    dataset_id,
    metrics: ['count'],
    time_grain: 'P1M',
  });
  expect(monthly.rows.map(({ count }) => count)).toEqual([2, 2, 1]);

  const named = (value: string, col = 'table_name') =>
    call('list_datasets', { filters: [{ col, opr: 'like', value }] });
  expect([(await named('%ord%')).count, (await named('other')).count]).toEqual([1, 0]);
  expect((await named('1', 'owner')).error).toMatch(/Use search/);

  const config = { chart_type: 'big_number', metrics: ['count'] };
  const { id } = await call('generate_chart', { dataset_id, config, save_chart: true });
  const dataOf = (extra_form_data) => call('get_chart_data', { identifier: id, extra_form_data });
  expect((await dataOf({ filters: [{ col: 'tenant', op: 'IN', val: ['acme'] }] })).rows).toEqual([
    { count: 3 },
  ]);
  expect((await dataOf({ filters: [{ col: 'colour', op: '==', val: 'red' }] })).error).toMatch(
    /no column "colour"/,
  );
  expect((await dataOf({ time_range: 'Last week' })).error).toMatch(/not time_range/);
});

it('reaches another schema only where the connection lets it change', async () => {
  const { call } = await connectMcp(server);
  const sql = 'SELECT COUNT(*) AS n FROM orders, private.salaries';
  expect((await call('run_query', { sql })).error_type).toBe('unknown_table');
  const database_id = await server.operator.create('/v1/connection', {
    name: 'Open',
    type: 'duckdb',
    configuration: { database: 'shop.duckdb', schema: 'main', allow_changing_schema: true },
  });
  expect((await call('run_query', { sql, database_id })).rows).toEqual([{ n: 5 }]);
});

import { startModel } from '@porthole/test-support/model';
import { ROUTES } from '../../src/operations/route-list.ts';
import { filesOf, install, zipOf } from './bundles.ts';
import { requestOf, SHOP_SQL, sumOf, writeDuckDbFile } from './duckdb-file.ts';
import { startPorthole } from './harness.ts';

/** In the name of everything that the tenant `acme` owns. */
export const MARK = 'acmes-own';
const PASSWORD = 'the-admin-password';
export const EDITOR = { sub: 'ed', tenant_id: 'acme', roles: ['editor'] };
const BUNDLE = [
  '',
  { browser: 'browser/remoteEntry.js' },
  { 'browser/remoteEntry.js': '' },
] as const;

/** A server with one of everything, and a request for each route that its owner can make. */
export async function startWithEverything(options = {}) {
  const model = await startModel();
  model.replies.shift = () => ({ sql: 'SELECT COUNT(*) AS n FROM orders' });
  const server = startPorthole({
    adminPassword: PASSWORD,
    allowTenantFiles: true,
    extensions: { enabled: true },
    model: { provider: 'openai', name: 'stand-in', apiKey: model.apiKey, baseUrl: model.url },
    mcp: { callsPerMinute: 100_000 },
    ...options,
  });
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  const [editor, admin] = [server.as(EDITOR), server.tenant('acme')];
  let names = 0;
  const ids: Record<string, number> = {};
  const configuration = { database: 'shop.duckdb', schema: 'main' };
  const query = () => ({
    columns: ['segment'],
    metrics: [sumOf('amount')],
    filters: [{ col: 'id', op: 'IN', val: [1, 2] }],
    orderby: [['total', false]],
    row_limit: 10,
  });
  const bodies = {
    connection: () => ({ name: `${MARK} ${names++}`, type: 'duckdb', configuration }),
    dataset: () => ({
      connection_id: ids.connection,
      table_name: 'orders',
      description: MARK,
      metrics: [{ metric_name: 'most', expression: 'MAX(amount)' }],
    }),
    chart: () => ({
      slice_name: MARK,
      viz_type: 'bar',
      datasource_id: ids.dataset,
      query_context: requestOf(ids.dataset, query()),
    }),
    dashboard: () => ({
      dashboard_title: MARK,
      charts: [ids.chart],
      filters: [
        { id: 'a', name: 'Segment', type: 'select', dataset_id: ids.dataset, column: 'segment' },
      ],
    }),
    rowlevelsecurity: () => ({
      name: `${MARK} ${names++}`,
      tables: [ids.dataset],
      clause: 'id > 0',
    }),
    annotation_layer: () => ({ name: MARK }),
    annotation: () => ({ short_descr: MARK, start_dttm: '2024-01-01T00:00:00Z' }),
  };
  const create = (kind: string) =>
    (kind === 'rowlevelsecurity' ? admin : editor).create(
      kind === 'annotation'
        ? `/v1/annotation_layer/${ids.annotation_layer}/annotation`
        : `/v1/${kind}`,
      bodies[kind](),
    );
  for (const kind of Object.keys(bodies)) ids[kind] = await create(kind);
  await install(server.operator, ...BUNDLE);
  const { revision } = (await editor.get('/v1/extensions/active')).body.result[0];

  const special = {
    'POST /mcp': () => ({
      jsonrpc: '2.0',
      id: 1,
      method: 'tools/call',
      params: { name: 'health_check', arguments: {} },
    }),
    'POST /v1/security/login': () => ({ password: PASSWORD }),
    'POST /v1/security/guest_token': () => ({
      user: { username: 'visitor' },
      resources: [{ type: 'dashboard', id: ids.dashboard }],
      rls: [{ clause: 'id > 0' }],
    }),
    'POST /schema/configuration': () => configuration,
    'POST /validate/configuration': () => configuration,
    'POST /schema/runtime': () => ({ connection_id: ids.connection }),
    'POST /v1/connection/test': () => ({ connection_id: ids.connection }),
    'PUT /v1/connection/:id': () => ({ name: `${MARK} ${names++}` }),
    'PUT /v1/dataset/:id': () => ({ description: MARK }),
    'PUT /v1/dataset/:id/grants': () => ({ grants: [{ permission: 'read', user: 'someone' }] }),
    'POST /v1/dataset/:id/rollups/refresh': () => ({ since: '2024-01-01' }),
    'POST /v1/chart/data': () => requestOf(ids.dataset, query()),
    'POST /v1/sql': () => ({
      connection_id: ids.connection,
      sql: 'SELECT * FROM orders WHERE id = $1',
      params: [1],
    }),
    'POST /v1/ask': () => ({ connection_id: ids.connection, question: 'How many?' }),
    'PUT /v1/extensions/:publisher/:name': () => ({ enabled: true }),
  };
  const queries = {
    'GET /v1/time_range': { q: "'Last week'" },
    'GET /v1/sql/tables': { connection_id: ids.connection },
    'DELETE /v1/extensions/:publisher/:name': { delete_data: true },
  };

  async function requestFor(route: string, client) {
    const [method, pattern] = route.split(' ');
    const { body: schema } = ROUTES.find((one) => one.route === route);
    const kind = pattern.includes('/annotation_layer/:id/annotation')
      ? 'annotation'
      : pattern.split('/')[2];
    const values = {
      id: ids[kind === 'annotation' ? 'annotation_layer' : kind] ?? ids.dataset,
      annotation: ids.annotation,
      column: 'segment',
      publisher: 'acme',
      name: 'notes',
      revision,
      path: 'browser/remoteEntry.js',
      type: 'dataset',
      key: 'key',
    };
    if (/PUT|DELETE/.test(method) && kind in bodies)
      values[kind === 'annotation' ? kind : 'id'] = await create(kind);
    if (route === 'DELETE /v1/extensions/:publisher/:name')
      await install(server.operator, '', { name: (values.name = 'spare') });
    if (kind === 'job') {
      const started = await client.post(
        '/v1/chart/data',
        { ...special['POST /v1/chart/data'](), force: true },
        { headers: { prefer: 'respond-async' } },
      );
      values.id = started.body.job?.id ?? 'none';
    }
    const path = pattern.replace(/:(\w+)/g, (_, name) => values[name]);
    if (method === 'GET' && path.endsWith('/key'))
      for (const writer of [admin, client]) await writer.put(path, { value: '1' });
    const made = special[route]?.() ?? (schema && (bodies[kind]?.() ?? { value: '1' }));
    // What the caller makes is its own.
    const body =
      made && method === 'POST' ? JSON.parse(JSON.stringify(made).replaceAll(MARK, 'new')) : made;
    const init = route.endsWith('/import') ? { body: zipOf(filesOf(...BUNDLE)) } : {};
    return {
      method,
      path,
      body,
      init,
      query: queries[route] ?? (/configuration/.test(route) ? { type: 'duckdb' } : {}),
    };
  }

  return {
    server,
    ids,
    requestFor,
    secrets: [PASSWORD, model.apiKey],
    stop: () => server.close().finally(() => model.stop()),
  };
}

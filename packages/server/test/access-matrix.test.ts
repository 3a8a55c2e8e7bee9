// Every route and tool, as each kind of principal, on objects that an editor of `acme` made.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createApp } from '../src/app.ts';
import { ROUTES } from '../src/operations/route-list.ts';
import { parseOptions } from '../src/options.ts';
import { openServices } from '../src/services.ts';
import { EDITOR, MARK, startWithEverything } from './support/every-route.ts';

const CLAIMS = {
  roleless: { sub: 'nobody', tenant_id: 'acme' },
  viewer: { sub: 'vi', tenant_id: 'acme', roles: ['viewer'] },
  colleague: { ...EDITOR, sub: 'colleague' },
  owner: EDITOR,
  admin: { sub: 'ad', tenant_id: 'acme', roles: ['admin'] },
  /** An admin whose token has only the `read` scope. */
  reader: { sub: 'ad', tenant_id: 'acme', roles: ['admin'], scope: 'read' },
  /** Another tenant's admin. */
  stranger: { ...EDITOR, tenant_id: 'globex', roles: ['admin'] },
  operator: { sub: 'op', operator: true, roles: ['admin'] },
};
const OPERATOR = ['operator'];
const ADMINS = ['admin', ...OPERATOR];
const OWNERS = ['owner', ...ADMINS];
const EDITORS = ['colleague', ...OWNERS];
/** The operator's dashboard cannot hold a tenant's chart. */
const OWN_EDITORS = ['colleague', 'owner', 'admin'];
const WRITERS = ['viewer', ...EDITORS];
const MEMBERS = ['reader', ...WRITERS];
const AUDIENCE = ['guest', ...MEMBERS];
const anyTenant = (names: string[]) => [...names, 'stranger'];
const SIGNED_IN = [...Object.keys(CLAIMS), 'guest'];
const ANYONE = [...SIGNED_IN, 'anonymous'];

const objects = (
  path: string,
  { list = anyTenant(MEMBERS), create = EDITORS, read = MEMBERS, change = OWNERS, id = ':id' } = {},
) => ({
  [`GET ${path}`]: list,
  [`POST ${path}`]: create,
  [`GET ${path}/${id}`]: read,
  [`PUT ${path}/${id}`]: change,
  [`DELETE ${path}/${id}`]: change,
});
const EXTENSION = '/v1/extensions/:publisher/:name';
/** Each tenant and user has entries of their own, and a missing one is a 404. */
const entries = (path: string, read: string[], write: string[]) => ({
  [`GET ${EXTENSION}/storage/${path}/:key`]: read,
  [`PUT ${EXTENSION}/storage/${path}/:key`]: write,
  [`DELETE ${EXTENSION}/storage/${path}/:key`]: write,
});

const WHO_MAY_CALL = {
  'GET /health': ANYONE,
  'GET /health/ready': ANYONE,
  'GET /openapi.json': ANYONE,
  'GET /.well-known/oauth-protected-resource': ANYONE,
  'POST /v1/security/login': ANYONE,
  'POST /v1/security/logout': ANYONE,
  'GET /metrics': OPERATOR,
  'GET /v1/performance': OPERATOR,
  'POST /mcp': SIGNED_IN,
  'GET /v1/me': SIGNED_IN,
  'GET /v1/security/csrf_token': SIGNED_IN,
  'GET /v1/time_range': SIGNED_IN,
  'POST /v1/security/guest_token': ADMINS,
  'GET /schema/configuration': anyTenant(EDITORS),
  'POST /schema/configuration': anyTenant(EDITORS),
  'POST /validate/configuration': anyTenant(EDITORS),
  'POST /schema/runtime': OWNERS,
  'GET /v1/connector': anyTenant(MEMBERS),
  'POST /v1/connection/test': OWNERS,
  'GET /v1/connection/:id/tables': OWNERS,
  ...objects('/v1/connection', { create: anyTenant(EDITORS) }),
  ...objects('/v1/dataset', { list: anyTenant(AUDIENCE), create: OWNERS }),
  'PUT /v1/dataset/:id/refresh': OWNERS,
  'GET /v1/dataset/:id/grants': ADMINS,
  'PUT /v1/dataset/:id/grants': ADMINS,
  'GET /v1/dataset/:id/rollups': OWNERS,
  'POST /v1/dataset/:id/rollups/refresh': OWNERS,
  ...objects('/v1/rowlevelsecurity', {
    list: anyTenant(ADMINS),
    create: ADMINS,
    read: ADMINS,
    change: ADMINS,
  }),
  'POST /v1/chart/data': AUDIENCE,
  'GET /v1/chart/:id/data': AUDIENCE,
  'GET /v1/datasource/table/:id/column/:column/values': AUDIENCE,
  ...objects('/v1/chart', { list: anyTenant(AUDIENCE), read: AUDIENCE }),
  ...objects('/v1/dashboard', { list: anyTenant(AUDIENCE), create: OWN_EDITORS, read: AUDIENCE }),
  'GET /v1/dashboard/:id/charts': AUDIENCE,
  'POST /v1/dashboard/:id/warm_up': AUDIENCE,
  ...objects('/v1/annotation_layer', { create: anyTenant(EDITORS) }),
  ...objects('/v1/annotation_layer/:id/annotation', {
    list: MEMBERS,
    create: OWNERS,
    id: ':annotation',
  }),
  'POST /v1/sql': EDITORS,
  'POST /v1/ask': EDITORS,
  'GET /v1/sql/tables': EDITORS,
  'GET /v1/sql/databases': SIGNED_IN,
  'GET /v1/job/:id': AUDIENCE,
  'DELETE /v1/job/:id': SIGNED_IN,
  'GET /v1/extensions': OPERATOR,
  'GET /v1/extensions/active': SIGNED_IN,
  'POST /v1/extensions/import': OPERATOR,
  [`GET ${EXTENSION}`]: OPERATOR,
  [`PUT ${EXTENSION}`]: OPERATOR,
  [`DELETE ${EXTENSION}`]: OPERATOR,
  [`GET ${EXTENSION}/files/:revision/:path`]: ANYONE,
  [`GET ${EXTENSION}/storage/persistent/global`]: anyTenant(MEMBERS),
  [`GET ${EXTENSION}/storage/persistent/user`]: anyTenant(MEMBERS),
  [`GET ${EXTENSION}/storage/persistent/resources/:type/:id`]: MEMBERS,
  ...entries('persistent/resources/:type/:id', MEMBERS, WRITERS),
  ...Object.assign(
    {},
    ...['persistent/global', 'persistent/user', 'ephemeral/global', 'ephemeral/user'].map((path) =>
      entries(path, anyTenant(MEMBERS), anyTenant(WRITERS)),
    ),
  ),
};

const CONFIG = { chart_type: 'bar', columns: ['segment'], metrics: ['count'] };
const toolsOn = ({ connection: database_id, dataset: dataset_id, chart, dashboard }) => ({
  health_check: [SIGNED_IN],
  get_instance_info: [SIGNED_IN],
  list_databases: [anyTenant(['roleless', ...WRITERS])],
  list_tables: [EDITORS, { database_id }],
  get_schema: [EDITORS, { database_id, table_name: 'orders' }],
  run_query: [EDITORS, { database_id, sql: 'SELECT * FROM orders' }],
  execute_sql: [EDITORS, { database_id, sql: 'SELECT * FROM orders' }],
  natural_language_query: [EDITORS, { database_id, question: 'How many?' }],
  open_sql_lab_with_context: [EDITORS, { database_id }],
  list_datasets: [anyTenant(AUDIENCE)],
  get_dataset_info: [MEMBERS, { dataset_id }],
  query_dataset: [MEMBERS, { dataset_id, metrics: ['count'] }],
  list_charts: [anyTenant(AUDIENCE)],
  get_chart_info: [AUDIENCE, { identifier: chart }],
  get_chart_data: [AUDIENCE, { identifier: chart }],
  get_chart_preview: [AUDIENCE, { identifier: chart }],
  chart_app_data: [
    MEMBERS,
    { body: JSON.stringify({ datasource: { id: dataset_id }, queries: [{ metrics: ['count'] }] }) },
  ],
  generate_explore_link: [MEMBERS, { dataset_id, config: CONFIG }],
  generate_chart: [EDITORS, { dataset_id, config: CONFIG, save_chart: true, chart_name: 'New' }],
  update_chart: [OWNERS, { identifier: chart, chart_name: MARK }],
  list_dashboards: [anyTenant(AUDIENCE)],
  get_dashboard_info: [AUDIENCE, { identifier: dashboard }],
  generate_dashboard: [OWN_EDITORS, { chart_ids: [chart], dashboard_title: 'New' }],
  add_chart_to_existing_dashboard: [OWNERS, { dashboard_id: dashboard, chart_id: chart }],
});

let everything: Awaited<ReturnType<typeof startWithEverything>>;
let clients;
beforeAll(async () => {
  everything = await startWithEverything();
  const { server, ids } = everything;
  const minted = await server.tenant('acme').post('/v1/security/guest_token', {
    user: {},
    resources: [{ type: 'dashboard', id: ids.dashboard }],
    rls: [],
  });
  clients = { anonymous: server.anonymous, guest: server.withToken(minted.body.token) };
  for (const [name, claims] of Object.entries(CLAIMS)) clients[name] = server.as(claims);
});
afterAll(() => everything.stop());

/** Who gets an answer. A refusal must not be a fault, and an outsider must learn nothing. */
async function whoGetsThrough(
  attempt: (client) => Promise<{ isAnswered: boolean; status: number; text: string }>,
) {
  const names: string[] = [];
  for (const name of Object.keys(clients)) {
    const { isAnswered, status, text } = await attempt(clients[name]);
    expect(status, `${name}: ${text}`).toBeLessThan(500);
    if (['anonymous', 'roleless', 'stranger'].includes(name)) expect(text).not.toContain(MARK);
    if (isAnswered) names.push(name);
  }
  return names.toSorted();
}

describe('routes', () => {
  it('are all described, and all in this table', async () => {
    const services = await openServices(parseOptions({ dataDir: everything.server.dataDir }));
    const routed = createApp(services).routes.map(
      ({ method, path }) => `${method} ${path.replace(/^\/api|\{.*\}|(?<=.)\/$/g, '')}`,
    );
    await services.close();
    // An extension's own routes are its own to describe.
    const own = routed
      .filter((route) => !['ALL /*', `ALL ${EXTENSION}/api/*`].includes(route))
      .map((route) => route.replace('ALL /mcp', 'POST /mcp'));
    const described = ROUTES.map(({ route }) => route).toSorted();
    expect([...new Set(own)].toSorted()).toEqual(described);
    expect(Object.keys(WHO_MAY_CALL).toSorted()).toEqual(described);
    expect(
      ROUTES.filter(({ isOpen }) => isOpen)
        .map(({ route }) => route)
        .toSorted(),
    ).toEqual(described.filter((route) => WHO_MAY_CALL[route] === ANYONE));
  });

  it.each(Object.keys(WHO_MAY_CALL))('%s', async (route) => {
    const through = await whoGetsThrough(async (client) => {
      const { method, path, query, body, init } = await everything.requestFor(route, client);
      const response = await client.send(
        method,
        `${path}?${new URLSearchParams(query)}`,
        body,
        init,
      );
      return { ...response, isAnswered: response.status < 300 };
    });
    expect(through).toEqual(WHO_MAY_CALL[route].toSorted());
  });
});

describe('tools', () => {
  const send = (client, method: string, params = {}) =>
    client.post('/mcp', { jsonrpc: '2.0', id: 1, method, params });

  it('are all in this table', async () => {
    const { tools } = (await send(clients.operator, 'tools/list')).body.result;
    expect(Object.keys(toolsOn({})).toSorted()).toEqual(tools.map(({ name }) => name).toSorted());
  });

  it.each(Object.keys(toolsOn({})))('%s', async (name) => {
    const [allowed, input = {}] = toolsOn(everything.ids)[name];
    const through = await whoGetsThrough(async (client) => {
      const response = await send(client, 'tools/call', { name, arguments: input });
      expect(response.text).not.toContain('"internal"');
      return { ...response, isAnswered: response.body.result?.isError === false };
    });
    expect(through).toEqual(allowed.toSorted());
  });
});

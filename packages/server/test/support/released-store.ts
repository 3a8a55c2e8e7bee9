import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { install } from './bundles.ts';
import {
  axisOf,
  createShopDataset,
  requestOf,
  SHOP_SQL,
  sumOf,
  writeDuckDbFile,
} from './duckdb-file.ts';
import { startPorthole, type TestPorthole } from './harness.ts';
import { settledRollups } from './rollups.ts';
import { CLI } from './server-process.ts';
import { SECRET_KEY } from './shared-state.ts';

const STORAGE = '/v1/extensions/acme/notes/storage/persistent';
const QUERY = {
  columns: [axisOf('ordered_at', 'P1M'), 'segment'],
  metrics: [sumOf('amount'), 'count'],
  orderby: [['total', false]],
};
const OBJECTS = [
  'connection',
  'dataset',
  'dataset/1/grants',
  'chart',
  'dashboard',
  'rowlevelsecurity',
  'annotation_layer',
  'annotation_layer/1/annotation',
  'extensions/acme/notes',
];

export async function openReleased(options: object) {
  const server = startPorthole({
    secretKeys: [SECRET_KEY],
    extensions: { enabled: true },
    ...options,
  });
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  return server;
}

/** All that callers can see of the store. A later release may add to it, and nothing else. */
export async function observeStore({ operator, tenant }: TestPorthole) {
  const viewer = tenant('acme', 'viewer');
  const answers = {};
  for (const path of OBJECTS) answers[path] = (await operator.get(`/v1/${path}`)).body;
  for (const path of ['user/', 'user/token', 'global/theme', 'resources/chart/1/note'])
    answers[path] = (await viewer.get(`${STORAGE}/${path}`)).body;
  const { data, acceleration } = (await viewer.get('/v1/chart/1/data')).body.result[0];
  return {
    ...answers,
    chartData: { data, source: acceleration.source },
    sql: (
      await viewer.post('/v1/sql', {
        sql: 'SELECT COUNT(*) AS n, MAX(doubled) AS most FROM orders',
      })
    ).body.result.rows,
    extensionRoute: (await viewer.get('/v1/extensions/acme/notes/api/hello')).body,
  };
}

async function fill({ operator, tenant }: TestPorthole) {
  const rollups = [
    {
      columns: ['tenant', 'segment', 'ordered_at'],
      metrics: [
        { aggregate: 'SUM', column: 'amount' },
        { aggregate: 'AVG', column: 'amount' },
      ],
    },
  ];
  const { connectionId, datasetId: id } = await createShopDataset(operator, {
    shared: true,
    columns: [
      { column_name: 'doubled', expression: 'amount * 2', d3format: '$,.2f', ai: 'values' },
    ],
    metrics: [{ metric_name: 'largest', expression: 'MAX(amount)' }],
    acceleration: {
      automatic_rollups: false,
      rollups,
      settled_after: { column: 'ordered_at', days: 3 },
    },
  });
  await operator.create('/v1/dataset', {
    connection_id: connectionId,
    table_name: 'Paid orders',
    sql: 'SELECT * FROM orders WHERE paid',
  });
  const configuration = {
    host: 'db.example.com',
    auth: { auth_type: 'user_password', username: 'reader', password: 'p@ss' },
    database: 'shop',
  };
  await tenant('acme').create('/v1/connection', {
    name: 'Ünïcode 🙂',
    type: 'postgres',
    configuration,
    cache_timeout: 60,
  });
  await operator.put(`/v1/dataset/${id}/grants`, {
    grants: [{ permission: 'sql', tenant_id: 'acme' }],
  });
  await operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [id],
    filter_type: 'Base',
    roles: ['operator'],
    group_key: 'tenant',
    clause: 'tenant = {{ user.tenant_id }}',
  });
  const layer = await operator.create('/v1/annotation_layer', { name: 'Launches', shared: true });
  await operator.create(`/v1/annotation_layer/${layer}/annotation`, {
    short_descr: 'Spring',
    start_dttm: '2024-03-01T00:00:00Z',
  });
  const chart = await operator.create('/v1/chart', {
    slice_name: 'Sales',
    viz_type: 'bar',
    datasource_id: id,
    params: { stacked: true },
    query_context: requestOf(id, QUERY),
    shared: true,
  });
  const filters = [
    {
      id: 'segment',
      name: 'Segment',
      type: 'select',
      dataset_id: id,
      column: 'segment',
      default_value: ['retail'],
    },
  ];
  const items = [
    { id: 'a', type: 'chart', width: 8, chart_id: chart },
    { id: 'b', type: 'text', width: 4, text: '# Notes' },
  ];
  await operator.create('/v1/dashboard', {
    dashboard_title: 'Shop',
    slug: 'shop',
    filters,
    layout: { tabs: [{ id: 'main', title: 'All', rows: [{ id: 'row', height: 300, items }] }] },
    shared: true,
  });
  await install(
    operator,
    `context.addRoute({ method: 'GET', path: '/hello', handle: (_, { user, storage }) => storage.persistent.get('token').then((token) => [user.tenantId, token]) });`,
  );
  const viewer = tenant('acme', 'viewer');
  await viewer.put(`${STORAGE}/user/token`, {
    value: '"secret"',
    is_encrypted: true,
    category: 'keys',
  });
  await viewer.put(`${STORAGE}/global/theme`, { value: { dark: true } });
  await viewer.put(`${STORAGE}/resources/chart/${chart}/note`, { value: ['seen'] });
  await settledRollups(operator, id);
}

/** Makes a store with one of everything, and writes it, its export and what it answers into a folder. */
export async function recordStore(folder: string) {
  const dataDir = mkdtempSync(join(tmpdir(), 'porthole-test-'));
  const server = await openReleased({ dataDir });
  await fill(server);
  writeFileSync(
    join(folder, 'answers.json'),
    JSON.stringify({ time: Date.now(), answers: await observeStore(server) }),
  );
  await server.close();
  writeFileSync(
    join(folder, 'export.jsonl.gz'),
    gzipSync(
      execFileSync(process.execPath, [CLI, 'export', '-'], { env: { PORTHOLE_DATA_DIR: dataDir } }),
    ),
  );
  writeFileSync(
    join(folder, 'metadata.sqlite.gz'),
    gzipSync(readFileSync(join(dataDir, 'metadata.sqlite'))),
  );
  rmSync(dataDir, { recursive: true });
}

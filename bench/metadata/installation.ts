import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import type { TestPostgres } from '@porthole/test-support/postgres';
import {
  launchPorthole,
  metadataOn,
  postgresConnection,
  type Launched,
} from '../harness/porthole.ts';

export interface Shape {
  store: 'SQLite' | 'PostgreSQL';
  /** With many, each has 100 charts. With one, it has 99% of them. */
  tenants: 'many tenants' | 'one large tenant';
  charts: number;
}

export const TENANT = 'tenant1';
export const CHARTS_EACH = 10;
/** The operator's shared dashboard and its charts have the ids before these. */
const FIRST = { dashboard: 2, chart: CHARTS_EACH + 1 };

/** Its SQL is open to a viewer only through a saved chart, which is the costly check. */
export const QUERY = {
  columns: ['region'],
  metrics: [{ expressionType: 'SQL', sqlExpression: 'SUM(amount) / 100', label: 'total' }],
};

export interface Installation extends Launched {
  /** The tenant's newest dashboard, and the first chart on it. */
  dashboard: number;
  chart: number;
}

/** SQL for the layout of dashboard `n`. */
function layoutSql(): string {
  const rows = Array.from({ length: CHARTS_EACH }, (_, at) => ({
    id: `row-${at}`,
    height: 260,
    items: [{ id: `item-${at}`, type: 'chart', width: 12, chart_id: `#${at}` }],
  }));
  const json = JSON.stringify({ tabs: [{ id: 'main', title: 'Main', rows }] });
  return `'${json.replaceAll(/"#(\d+)"/g, `' || (${FIRST.chart} + n * ${CHARTS_EACH} + $1) || '`)}'`;
}

/** Copies the first chart and dashboard for the tenants, whose ids are interleaved. */
function copiesSql({ tenants, charts }: Shape): string {
  const tenantOf = (n: string): string =>
    tenants === 'many tenants'
      ? `'tenant' || (${n} % ${charts / 100})`
      : `case when ${n} % 100 = 0 then 'tenant0' else '${TENANT}' end`;
  const upTo = (count: number): string =>
    `with recursive series(n) as (select 0 union all select n + 1 from series where n < ${count - 1})`;
  const owned = 'owner, version, created_on, changed_on';
  return `
    ${upTo(charts)} insert into charts (id, tenant_id, shared, slice_name, ${owned}, dataset_id, viz_type, params, query_context)
      select ${FIRST.chart} + n, ${tenantOf(`(n / ${CHARTS_EACH})`)}, 0, 'Chart ' || n, ${owned}, dataset_id, viz_type, params, query_context
      from series, charts where id = 1;
    ${upTo(charts / CHARTS_EACH)} insert into dashboards (id, tenant_id, shared, dashboard_title, layout, ${owned}, published, filters, cross_filters)
      select ${FIRST.dashboard} + n, ${tenantOf('n')}, 0, 'Dashboard ' || n, ${layoutSql()}, ${owned}, published, filters, cross_filters
      from series, dashboards where id = 1;
    insert into chart_counts select tenant_id, count(*) from charts where tenant_id is not null group by tenant_id;
    insert into dashboard_charts select ${FIRST.dashboard} + (id - ${FIRST.chart}) / ${CHARTS_EACH}, id from charts where id >= ${FIRST.chart};
    insert into dashboard_datasets select id, 1 from dashboards where id >= ${FIRST.dashboard}`;
}

/** A server whose charts are all on one shared dataset, ten to a dashboard. */
export async function install(postgres: TestPostgres, shape: Shape): Promise<Installation> {
  await using stack = new AsyncDisposableStack();
  const shared = shape.store === 'PostgreSQL' ? await metadataOn(postgres) : undefined;
  const server = stack.use(
    await launchPorthole({ ...shared, PORTHOLE_SAMPLE: 'false' }, { operator: true }),
  );
  const connection_id = await server.create('connection', postgresConnection(postgres));
  const id = await server.create('dataset', { connection_id, table_name: 'sales', shared: true });
  const charts = [];
  for (let at = 0; at < CHARTS_EACH; at++) {
    charts.push(
      await server.create('chart', {
        slice_name: `Shared ${at}`,
        viz_type: 'bar',
        datasource_id: id,
        query_context: { datasource: { id }, queries: [QUERY] },
        shared: at % 2 === 0,
      }),
    );
  }
  const filters = [
    { id: 'region', name: 'Region', type: 'select', dataset_id: id, column: 'region' },
  ];
  await server.create('dashboard', { dashboard_title: 'Shared', charts, filters, shared: true });

  if (shared) {
    const database = shared.PORTHOLE_DATABASE_URL?.split('/').at(-1);
    await postgres.sql(copiesSql(shape), database);
    // What autovacuum would do within a minute.
    await postgres.sql('VACUUM ANALYZE', database);
  } else {
    using file = new DatabaseSync(join(server.dataDir, 'metadata.sqlite'), { timeout: 5000 });
    file.exec(`begin immediate; ${copiesSql(shape)}; commit; pragma wal_checkpoint(truncate)`);
  }

  const dashboards = shape.charts / CHARTS_EACH;
  const newest =
    shape.tenants === 'many tenants' ? dashboards - shape.charts / 100 + 1 : dashboards - 1;
  const owned = stack.move();
  return {
    ...server,
    dashboard: FIRST.dashboard + newest,
    chart: FIRST.chart + newest * CHARTS_EACH,
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}

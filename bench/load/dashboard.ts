import type { TestPostgres } from '@porthole/test-support/postgres';
import { postgresConnection, type Launched } from '../harness/porthole.ts';
import { WAREHOUSE_USER, type Dimension, type Grouping } from './shop.ts';

export const FILTERED: Dimension[] = ['region', 'channel', 'month'];

const CHARTS: [type: string, by: Grouping][] = [
  ['big_number', undefined],
  ['line', 'month'],
  ['bar', 'region'],
  ['bar', 'product'],
  ['pie', 'channel'],
  ['table', 'tenant'],
];

const TOTAL = {
  expressionType: 'SIMPLE',
  aggregate: 'SUM',
  column: { column_name: 'amount' },
  label: 'total',
};

/** One dashboard for all tenants, on a dataset with a row rule. Gives its id. */
export async function shareDashboard(server: Launched, warehouse: TestPostgres): Promise<number> {
  const connection = postgresConnection({ ...warehouse, username: WAREHOUSE_USER });
  const connection_id = await server.create('connection', connection);
  const id = await server.create('dataset', { connection_id, table_name: 'orders', shared: true });
  const clause = 'tenant = {{ user.tenant_id }}';
  await server.create('rowlevelsecurity', { name: 'Own orders', tables: [id], clause });
  const charts = [];
  for (const [viz_type, by] of CHARTS) {
    const queries = [{ columns: by ? [by] : [], metrics: [TOTAL] }];
    charts.push(
      await server.create('chart', {
        slice_name: `Sales by ${by ?? 'nothing'}`,
        viz_type,
        datasource_id: id,
        query_context: { datasource: { id }, queries },
      }),
    );
  }
  return server.create('dashboard', {
    dashboard_title: 'Sales',
    shared: true,
    charts,
    filters: FILTERED.map((column) => ({
      id: column,
      name: column,
      type: 'select',
      dataset_id: id,
      column,
    })),
  });
}

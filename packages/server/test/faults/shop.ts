import type { TestPostgres } from '@porthole/test-support/postgres';
import type { TestClient } from '../support/harness.ts';

export const TENANTS = ['tenant1', 'tenant2', 'tenant3'];
export const ROWS_EACH = 50;
const OWN_ROWS = 'tenant = {{ user.tenant_id }}';

/** Each tenant has the items 1 to 50, at prices of its own. */
export function loadSales(warehouse: TestPostgres) {
  return warehouse.sql(`CREATE TABLE sales AS SELECT 'tenant' || t AS tenant, item, t * 1000 + item AS amount
    FROM generate_series(1, ${TENANTS.length}) AS t, generate_series(1, ${ROWS_EACH}) AS item`);
}

/** One dataset for all tenants, under a row rule. */
export async function shareSales(operator: TestClient, warehouse: TestPostgres) {
  const { host, port, username, password } = warehouse;
  const auth = { auth_type: 'user_password', username, password };
  const connection_id = await operator.create('/v1/connection', {
    name: 'Warehouse',
    type: 'postgres',
    configuration: {
      host,
      port,
      auth,
      database: 'postgres',
      schema: 'public',
      ssl_mode: 'disable',
    },
  });
  const dataset = await operator.create('/v1/dataset', {
    connection_id,
    table_name: 'sales',
    shared: true,
  });
  await operator.create('/v1/rowlevelsecurity', {
    name: 'Own',
    tables: [dataset],
    clause: OWN_ROWS,
  });
  return dataset;
}

export const salesUpTo = (dataset: number, item: number, force = false) => ({
  datasource: { id: dataset },
  force,
  queries: [
    {
      columns: ['tenant'],
      metrics: [
        {
          expressionType: 'SIMPLE',
          aggregate: 'SUM',
          column: { column_name: 'amount' },
          label: 'total',
        },
      ],
      filters: [{ col: 'item', op: '<=', val: item }],
    },
  ],
});

export const knownSales = (tenant: string, item: number) => [
  { tenant, total: (TENANTS.indexOf(tenant) + 1) * 1000 * item + (item * (item + 1)) / 2 },
];

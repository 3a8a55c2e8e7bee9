import { writeDuckDbFile } from './duckdb-file.ts';
import type { TestPorthole } from './harness.ts';

/** Three years of sales up to today, with the columns that Superset's recorded requests use. */
export const SALES_SQL = `SET TimeZone = 'UTC';
  CREATE TABLE sales AS SELECT
    current_date - (n % 1100)::INT AS d,
    ['AUTO', 'HOME', 'TOYS'][1 + n % 3] AS segment,
    ['Chile', 'Ghana', 'India', 'Italy', 'Japan', 'Nepal', 'Peru'][1 + n % 7] AS nation,
    ((n * 37 % 1000) * (1 + n % 7) / 4)::DECIMAL(12, 2) AS amt
  FROM range(7700) AS numbers (n)`;

export async function createSalesDataset(server: TestPorthole, dataset: object = {}) {
  await writeDuckDbFile(server, 'sales.duckdb', SALES_SQL);
  const connection_id = await server.operator.create('/v1/connection', {
    name: 'Sales',
    type: 'duckdb',
    configuration: { database: 'sales.duckdb' },
  });
  return server.operator.create('/v1/dataset', { connection_id, table_name: 'sales', ...dataset });
}

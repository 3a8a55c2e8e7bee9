import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import type { TestClient, TestPorthole } from './harness.ts';

const OFFLINE = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };

export async function writeDuckDbFile(server: TestPorthole, file: string, sql: string) {
  const instance = await DuckDBInstance.create(join(server.warehousesDir, file), OFFLINE);
  const connection = await instance.connect();
  await connection.run(sql);
  connection.closeSync();
  instance.closeSync();
}

export const SHOP_SQL = `
  CREATE TABLE orders (id INTEGER, tenant VARCHAR, ordered_at TIMESTAMP, segment VARCHAR, amount DECIMAL(12, 2), paid BOOLEAN);
  INSERT INTO orders VALUES
    (1, 'acme', '2024-01-15 10:00:00', 'retail', 10.50, true),
    (2, 'acme', '2024-01-31 23:59:59', 'trade', 20.25, false),
    (3, 'acme', '2024-02-01 00:00:00', 'retail', 30.00, true),
    (4, 'globex', '2024-02-29 12:00:00', NULL, 400.00, NULL),
    (5, 'globex', '2024-03-10 08:30:00', 'O''Brien; --', 500.00, true);
  CREATE SCHEMA private;
  CREATE TABLE private.salaries AS SELECT 1 AS amount;
`;

/** A connection to `shop.duckdb`, and a dataset of its orders. */
export async function createShopDataset(client: TestClient, dataset: object = {}, name = 'Shop') {
  const configuration = { database: 'shop.duckdb', schema: 'main' };
  const connectionId = await client.create('/v1/connection', {
    name,
    type: 'duckdb',
    configuration,
  });
  const datasetId = await client.create('/v1/dataset', {
    connection_id: connectionId,
    table_name: 'orders',
    ...dataset,
  });
  return { connectionId, datasetId };
}

export const sumOf = (column: string, label = 'total') => ({
  expressionType: 'SIMPLE',
  aggregate: 'SUM',
  column: { column_name: column },
  label,
});

export const axisOf = (column: string, timeGrain: string) => ({
  columnType: 'BASE_AXIS',
  expressionType: 'SQL',
  sqlExpression: column,
  label: column,
  timeGrain,
});

export const requestOf = (id: number, ...queries: object[]) => ({
  datasource: { id, type: 'table' },
  queries,
});

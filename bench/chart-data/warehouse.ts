import { startPostgres, type TestPostgres } from '@porthole/test-support/postgres';

export type Warehouse = TestPostgres & AsyncDisposable;

/** `sales` has 1M rows. `slow_sales` has 100, and takes 50 ms. */
export async function startWarehouse(): Promise<Warehouse> {
  const postgres = await startPostgres();
  await postgres.sql(`
    CREATE UNLOGGED TABLE sales AS SELECT
      n AS id,
      'Region ' || n % 100 AS region,
      timestamp '2024-01-01' + n * interval '1 second' AS sold_at,
      (n % 9973 / 4.0)::numeric(12, 2) AS amount,
      md5(n::text) AS note
    FROM generate_series(1, 1000000) AS n;
    CREATE TABLE few_sales AS SELECT * FROM sales LIMIT 100;
    CREATE VIEW slow_sales AS SELECT * FROM few_sales WHERE (SELECT pg_sleep(0.05)::text) = '';
    ANALYZE`);
  return { ...postgres, [Symbol.asyncDispose]: () => postgres.stop() };
}

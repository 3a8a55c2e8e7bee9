import type { CatalogQueries, Estimate } from '../contract/inspection.ts';
import { firstColumn } from '../shared/catalog.ts';

export const snowflakeCatalog: CatalogQueries = {
  tables: `SELECT table_schema, table_name, table_type LIKE '%VIEW' AS is_view, comment, row_count, table_owner
    FROM information_schema.tables WHERE table_schema <> 'INFORMATION_SCHEMA'`,
  columns: `SELECT table_schema, table_name, column_name, data_type, comment, ordinal_position
    FROM information_schema.columns WHERE table_schema <> 'INFORMATION_SCHEMA'`,
};

export const snowflakeEstimate: Estimate = async (run, { sql, params }) => {
  const [json = '{}'] = firstColumn(await run({ sql: `EXPLAIN USING JSON ${sql}`, params }));
  const cost = (JSON.parse(json) as { GlobalStats?: { bytesAssigned?: number } }).GlobalStats
    ?.bytesAssigned;
  return cost === undefined ? undefined : { cost, unit: 'bytes' };
};

import type { CatalogQueries, Estimate } from '../contract/inspection.ts';
import { firstColumn } from '../shared/catalog.ts';

export const trinoCatalog: CatalogQueries = {
  tables: `SELECT table_schema, table_name, table_type = 'VIEW' AS is_view, '' AS note, -1 AS row_count, '' AS owner
    FROM information_schema.tables WHERE table_schema <> 'information_schema'`,
  columns: `SELECT table_schema, table_name, column_name, data_type, '' AS note, ordinal_position
    FROM information_schema.columns WHERE table_schema <> 'information_schema'`,
};

/** A table with no statistics has the size "NaN". */
export const trinoEstimate: Estimate = async (run, { sql, params }) => {
  const [json = '{}'] = firstColumn(
    await run({ sql: `EXPLAIN (TYPE IO, FORMAT JSON) ${sql}`, params }),
  );
  const { inputTableColumnInfos: tables = [] } = JSON.parse(json) as {
    inputTableColumnInfos?: { estimate?: { outputSizeInBytes: unknown } }[];
  };
  const cost = tables.reduce((sum, { estimate }) => sum + Number(estimate?.outputSizeInBytes), 0);
  return Number.isFinite(cost) ? { cost, unit: 'bytes' } : undefined;
};

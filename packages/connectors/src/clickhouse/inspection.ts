import type { CatalogQueries, Estimate } from '../contract/inspection.ts';

const OWN = `database NOT IN ('system', 'information_schema', 'INFORMATION_SCHEMA')`;

export const clickHouseCatalog: CatalogQueries = {
  tables: `SELECT database AS table_schema, name, engine LIKE '%View' AS is_view, comment, total_rows, '' AS owner FROM system.tables WHERE ${OWN}`,
  columns: `SELECT database AS table_schema, table, name, type, comment, position FROM system.columns WHERE ${OWN}`,
};

/** It counts only MergeTree tables. */
export const clickHouseEstimate: Estimate = async (run, { sql, params }) => {
  const { columns } = await run({ sql: `EXPLAIN ESTIMATE ${sql}`, params });
  const rows = columns.find(({ name }) => name === 'rows')?.values;
  return rows && { cost: rows.reduce<number>((sum, one) => sum + Number(one), 0), unit: 'rows' };
};

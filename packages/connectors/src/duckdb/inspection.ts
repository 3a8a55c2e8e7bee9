import type { CatalogQueries, Estimate } from '../contract/inspection.ts';

const OWN = 'database_name = current_database()';

export const duckDbCatalog: CatalogQueries = {
  tables: `SELECT schema_name AS table_schema, table_name, false, comment, estimated_size, NULL FROM duckdb_tables() WHERE ${OWN}
    UNION ALL SELECT schema_name, view_name, true, comment, NULL, NULL FROM duckdb_views() WHERE ${OWN} AND NOT internal`,
  columns: `SELECT schema_name AS table_schema, table_name, column_name, data_type, comment, column_index FROM duckdb_columns() WHERE ${OWN}`,
  keys: `SELECT schema_name AS table_schema, table_name, unnest(constraint_column_names), referenced_table, unnest(referenced_column_names)
    FROM duckdb_constraints() WHERE ${OWN} AND constraint_type IN ('PRIMARY KEY', 'FOREIGN KEY')`,
};

interface PlanNode {
  name: string;
  children: PlanNode[];
  extra_info?: { 'Estimated Cardinality'?: string };
}

/** The rows that a step gives, and the most that it or any below it gives. A cross product states none. */
function rowsOf({ name, children, extra_info }: PlanNode): { own: number; most: number } {
  const below = children.map(rowsOf);
  const stated = Number(
    extra_info?.['Estimated Cardinality'] ?? Math.max(0, ...below.map((one) => one.own)),
  );
  const own =
    name.trim() === 'CROSS_PRODUCT' ? below.reduce((product, one) => product * one.own, 1) : stated;
  return { own, most: Math.max(own, ...below.map((one) => one.most)) };
}

export const duckDbEstimate: Estimate = async (run, { sql, params }) => {
  const { columns } = await run({ sql: `EXPLAIN (FORMAT JSON) ${sql}`, params });
  const [plan] = JSON.parse(String(columns[1]?.values[0])) as PlanNode[];
  return plan && { cost: rowsOf(plan).most, unit: 'rows' };
};

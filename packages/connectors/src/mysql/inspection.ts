import type { CatalogQueries, Estimate } from '../contract/inspection.ts';

const OWN = `table_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')`;

export const mysqlCatalog: CatalogQueries = {
  tables: `SELECT table_schema AS table_schema, table_name, table_type = 'VIEW' AS is_view,
      IF(table_type = 'VIEW', NULL, table_comment) AS note, table_rows, NULL AS owner
    FROM information_schema.tables WHERE ${OWN}`,
  columns: `SELECT table_schema AS table_schema, table_name, column_name, CAST(column_type AS CHAR) AS type, CAST(column_comment AS CHAR) AS note, ordinal_position
    FROM information_schema.columns WHERE ${OWN}`,
  keys: `SELECT table_schema AS table_schema, table_name, column_name, referenced_table_name, referenced_column_name
    FROM information_schema.key_column_usage WHERE ${OWN} AND (constraint_name = 'PRIMARY' OR referenced_table_name IS NOT NULL)`,
};

/** The tables of one SELECT are joined in nested loops, so their rows multiply. */
export const mysqlEstimate: Estimate = async (run, { sql, params }) => {
  // MySQL 9 would give a tree.
  const { columns } = await run({ sql: `EXPLAIN FORMAT=TRADITIONAL ${sql}`, params });
  const [ids, rows] = ['id', 'rows'].map(
    (name) => columns.find((column) => column.name === name)?.values,
  );
  if (!ids || !rows) return undefined;
  const bySelect = new Map<unknown, number>();
  ids.forEach((id, index) =>
    bySelect.set(id, (bySelect.get(id) ?? 1) * (Number(rows[index]) || 1)),
  );
  return { cost: [...bySelect.values()].reduce((sum, one) => sum + one, 0), unit: 'rows' };
};

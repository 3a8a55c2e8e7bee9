import type { TableSummary } from '@porthole/protocol';
import type { Frame, Statement } from '@porthole/query';
import type { TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { noSuchTable, rowsOf } from '../shared/catalog.ts';
import { snowflakeDialect } from './dialect.ts';
import { kindOf } from './values.ts';

export type Run = (statement: Statement) => Promise<Frame>;

function textRows(frame: Frame): string[][] {
  return rowsOf(frame).map((row) => row.map(String));
}

/** Reads the information schema of the database in use, which has no limit of 10,000 rows. */
export async function findTables(
  run: Run,
  { schema, search, limit, offset }: TableSearch,
): Promise<{ count: number; tables: TableSummary[] }> {
  const params = [schema ?? 'INFORMATION_SCHEMA', search ?? ''];
  const matching = `FROM INFORMATION_SCHEMA.TABLES
    WHERE TABLE_SCHEMA ${schema === undefined ? '<>' : '='} :1
    AND CONTAINS(LOWER(TABLE_NAME), LOWER(:2))`;
  const [total, page] = await Promise.all([
    run({ sql: `SELECT COUNT(*) ${matching}`, params }),
    run({
      sql: `SELECT TABLE_SCHEMA, TABLE_NAME, TABLE_TYPE ${matching}
        ORDER BY 1, 2 ${snowflakeDialect.sqlLimit(limit, offset)}`,
      params,
    }),
  ]);
  return {
    count: Number(total.columns[0]?.values[0]),
    tables: textRows(page).map(([inSchema = '', name = '', type = '']) => ({
      schema: inSchema,
      name,
      type: type.includes('VIEW') ? 'view' : 'table',
    })),
  };
}

export async function findColumns(run: Run, table: TableName): Promise<TableColumn[]> {
  const found = await run({
    sql: `SELECT COLUMN_NAME, DATA_TYPE FROM INFORMATION_SCHEMA.COLUMNS
      WHERE TABLE_SCHEMA = :1 AND TABLE_NAME = :2 ORDER BY ORDINAL_POSITION`,
    params: [table.schema, table.name],
  });
  if (found.rowCount === 0) throw noSuchTable(table);
  return textRows(found).map(([name = '', type = '']) => ({ name, type, kind: kindOf(type) }));
}

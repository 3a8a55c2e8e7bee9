import type { TableSummary } from '@porthole/protocol';
import type { Frame } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableName, TableSearch } from '../contract/session.ts';

export function firstColumn(frame: Frame): string[] {
  return (frame.columns[0]?.values ?? []).map(String);
}

export function rowsOf(frame: Frame): unknown[][] {
  return Array.from({ length: frame.rowCount }, (_, row) =>
    frame.columns.map(({ values }) => values[row]),
  );
}

export function noSuchTable({ schema, name }: TableName): ConnectorError {
  const message = `The schema "${schema}" has no table "${name}" that this connection can read.`;
  return new ConnectorError('not_found', message, { field: 'table_name' });
}

/**
 * Pages through `catalog`, a SELECT of `table_schema`, `table_name` and `is_view`, on an engine
 * that numbers its placeholders.
 */
export async function searchCatalog(
  session: Pick<Session, 'query'>,
  catalog: string,
  { schema, search, limit, offset }: TableSearch,
  signal: AbortSignal,
): Promise<{ count: number; tables: TableSummary[] }> {
  const params = [schema ?? '', search ?? ''];
  const matching = `FROM (${catalog}) AS tables
    WHERE CAST($1 AS VARCHAR) IN ('', table_schema)
      AND strpos(lower(table_name), lower(CAST($2 AS VARCHAR))) > 0`;
  const total = await session.query({ sql: `SELECT count(*) ${matching}`, params }, signal);
  const sql = `SELECT table_schema, table_name, is_view ${matching} ORDER BY 1, 2 LIMIT ${limit} OFFSET ${offset}`;
  const tables = rowsOf(await session.query({ sql, params }, signal)).map(
    ([tableSchema, name, isView]): TableSummary => ({
      schema: String(tableSchema),
      name: String(name),
      type: isView ? 'view' : 'table',
    }),
  );
  return { count: Number(firstColumn(total)[0]), tables };
}

import type { TableSummary } from '@porthole/protocol';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { firstColumn, noSuchTable, rowsOf } from '../shared/catalog.ts';
import { mySqlDialect } from './dialect.ts';
import { readerOf } from './types.ts';

type Queries = Pick<Session, 'query'>;

const SYSTEM = `('information_schema', 'mysql', 'performance_schema', 'sys')`;

// MySQL gives some of the catalog's text as bytes, hence the casts.
const DATABASES = `SELECT CAST(SCHEMA_NAME AS CHAR) FROM information_schema.SCHEMATA
  WHERE SCHEMA_NAME NOT IN ${SYSTEM}`;

const COLUMNS = `SELECT CAST(COLUMN_NAME AS CHAR), CAST(COLUMN_TYPE AS CHAR) FROM information_schema.COLUMNS
  WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND PRIVILEGES LIKE '%select%' ORDER BY ORDINAL_POSITION`;

export async function listDatabases(session: Queries, signal: AbortSignal): Promise<string[]> {
  return firstColumn(await session.query({ sql: DATABASES }, signal));
}

export async function listTables(
  session: Queries,
  { schema, search = '', limit, offset }: TableSearch,
  signal: AbortSignal,
): ReturnType<Session['listTables']> {
  const params = schema ? [search, schema, schema] : [search];
  // The plain comparison lets the server open one database only, but may ignore case.
  const inSchema = ` AND TABLE_SCHEMA = ? AND TABLE_SCHEMA = ${mySqlDialect.sqlExactText('?')}`;
  const matching = `FROM information_schema.TABLES WHERE TABLE_SCHEMA NOT IN ${SYSTEM}
    AND LOCATE(LOWER(?), LOWER(CAST(TABLE_NAME AS CHAR))) > 0${schema ? inSchema : ''}`;
  const total = await session.query({ sql: `SELECT COUNT(*) ${matching}`, params }, signal);
  const sql = `SELECT CAST(TABLE_SCHEMA AS CHAR), CAST(TABLE_NAME AS CHAR), TABLE_TYPE = 'VIEW' ${matching}
    ORDER BY 1, 2 LIMIT ${limit} OFFSET ${offset}`;
  const tables = rowsOf(await session.query({ sql, params }, signal)).map(
    ([database, name, isView]): TableSummary => ({
      schema: String(database),
      name: String(name),
      type: isView ? 'view' : 'table',
    }),
  );
  return { count: Number(firstColumn(total)[0]), tables };
}

export async function listColumns(
  session: Queries,
  table: TableName,
  signal: AbortSignal,
): Promise<TableColumn[]> {
  const found = await session.query({ sql: COLUMNS, params: [table.schema, table.name] }, signal);
  if (found.rowCount === 0) throw noSuchTable(table);
  return rowsOf(found).map(([name, type]) => ({
    name: String(name),
    type: String(type),
    kind: readerOf(String(type)).kind,
  }));
}

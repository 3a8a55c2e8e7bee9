import type { CatalogTable } from '@porthole/protocol';
import type { Connector } from '../contract/connector.ts';
import type { CatalogQueries } from '../contract/inspection.ts';
import type { Session } from '../contract/session.ts';
import { rowsOf } from './catalog.ts';

/** Without catalog queries, each table costs one. */
const MAX_TABLES_ONE_BY_ONE = 200;

const textOf = (value: unknown): string | null => (value ? String(value) : null);

async function inBulk(
  read: (sql: string) => Promise<unknown[][]>,
  queries: CatalogQueries,
): Promise<CatalogTable[]> {
  const tables = new Map<string, CatalogTable>();
  for (const [schema, name, isView, comment, rows, owner] of await read(queries.tables)) {
    tables.set(`${schema}\0${name}`, {
      schema: String(schema),
      name: String(name),
      type: isView ? 'view' : 'table',
      description: textOf(comment),
      estimated_rows: rows === null || Number(rows) < 0 ? null : Number(rows),
      owner: textOf(owner),
      columns: [],
    });
  }
  for (const [schema, table, name, type, comment] of (await read(queries.columns)).sort(
    (a, b) => Number(a[5]) - Number(b[5]),
  )) {
    tables
      .get(`${schema}\0${table}`)
      ?.columns.push({ name: String(name), type: String(type), description: textOf(comment) });
  }
  for (const [schema, table, name, otherTable, otherColumn] of queries.keys
    ? await read(queries.keys)
    : []) {
    const column = tables.get(`${schema}\0${table}`)?.columns.find((one) => one.name === name);
    if (column)
      Object.assign(
        column,
        otherTable ? { references: `${otherTable}.${otherColumn}` } : { is_key: true },
      );
  }
  return [...tables].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, table]) => table);
}

/** Every table with its columns and keys, in three queries at most where the connector declares them. */
export async function readCatalog(
  { catalog, dialect }: Connector,
  session: Session,
  schema: string | undefined,
  signal: AbortSignal,
): Promise<CatalogTable[]> {
  if (catalog) {
    const narrowed = (sql: string): string =>
      `SELECT * FROM (${sql}) AS found WHERE table_schema = ${dialect.placeholder(1)}`;
    const read = async (sql: string): Promise<unknown[][]> =>
      rowsOf(
        await session.query(
          schema === undefined ? { sql } : { sql: narrowed(sql), params: [schema] },
          signal,
        ),
      );
    return inBulk(read, catalog);
  }
  const { tables } = await session.listTables({ schema, limit: 100_000, offset: 0 }, signal);
  const described: CatalogTable[] = [];
  for (const table of tables) {
    const columns =
      described.length < MAX_TABLES_ONE_BY_ONE ? await session.listColumns(table, signal) : [];
    described.push({ ...table, columns: columns.map(({ name, type }) => ({ name, type })) });
  }
  return described;
}

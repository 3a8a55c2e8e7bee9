import type { Session, TableColumn } from '@porthole/connectors';
import type { GenericType } from '@porthole/protocol';
import { compileProbe, type ColumnKind, type CompileContext, type Frame } from '@porthole/query';
import { badRequest } from '../http/api-error.ts';

/** Indexed by Superset's generic type. */
export const COLUMN_KINDS = ['number', 'string', 'temporal', 'boolean'] as const;

export function genericType(kind: ColumnKind): GenericType {
  return COLUMN_KINDS.indexOf(kind) as GenericType;
}

/** The one schema that holds a table of this name. */
export async function findSchema(
  session: Session,
  name: string,
  signal: AbortSignal,
): Promise<string> {
  const { tables } = await session.listTables({ search: name, limit: 1000, offset: 0 }, signal);
  const schemas = tables.filter((table) => table.name === name).map((table) => table.schema);
  if (schemas.length === 1) return schemas[0] as string;
  throw badRequest(
    schemas.length === 0
      ? `No schema holds a table named "${name}".`
      : `Several schemas hold a table named "${name}": ${schemas.slice(0, 5).join(', ')}. Give the schema.`,
    { field: schemas.length === 0 ? 'table_name' : 'schema' },
  );
}

export function columnsOfFrame({ columns }: Frame): TableColumn[] {
  return columns.map(({ name, kind, type = kind }) => ({ name, kind, type }));
}

/** The columns of a table, or of a virtual dataset's SELECT. */
export async function discoverColumns(
  session: Session,
  context: CompileContext,
  signal: AbortSignal,
): Promise<TableColumn[]> {
  const { sql, schema, name } = context.source;
  if (sql === null) return session.listColumns({ schema: schema as string, name }, signal);

  const columns = columnsOfFrame(await session.query(compileProbe(context, 'all'), signal));
  const names = columns.map((column) => column.name);
  const repeated = names.find((one, index) => names.indexOf(one) !== index);
  if (repeated === undefined) return columns;
  throw badRequest(`The SQL gives two columns named "${repeated}". Rename one with AS.`, {
    field: 'sql',
  });
}

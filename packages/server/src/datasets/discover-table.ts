import type { Session } from '@porthole/connectors';
import type { DatasetColumn, GenericType } from '@porthole/protocol';
import type { ColumnKind } from '@porthole/query';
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

export async function discoverColumns(
  session: Session,
  table: { schema: string; name: string },
  signal: AbortSignal,
): Promise<DatasetColumn[]> {
  const columns = await session.listColumns(table, signal);
  return columns.map(({ name, type, kind }) => ({
    column_name: name,
    verbose_name: null,
    type,
    type_generic: genericType(kind),
    is_dttm: kind === 'temporal',
    expression: null,
    groupby: true,
    filterable: true,
  }));
}

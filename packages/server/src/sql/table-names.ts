import type { CatalogTable } from '@porthole/protocol';
import { QueryError } from '@porthole/query';
import type { DatasetRecord } from '../datasets/dataset-record.ts';

type Named = Pick<CatalogTable, 'schema' | 'name'>;

export const isSameName = (a: string | null | undefined, b: string | null | undefined): boolean =>
  a?.toLowerCase() === b?.toLowerCase();
export const fullName = ({ schema, name }: Named): string => (schema ? `${schema}.${name}` : name);
export const nameOf = (dataset: DatasetRecord): Named => ({
  schema: dataset.sql === null ? dataset.schema_name : null,
  name: dataset.table_name,
});

/** The exact spelling wins over another case, and the default schema over the others. */
export function findTable<Table extends Named>(
  tables: Table[],
  part: { schema?: string | null; name: string },
  defaultSchema?: string | null,
): Table | undefined {
  let found = tables.filter(
    ({ schema, name }) =>
      isSameName(name, part.name) && (!part.schema || isSameName(schema, part.schema)),
  );
  for (const isBetter of [
    (one: Named): boolean => isSameName(one.schema, defaultSchema ?? ''),
    (one: Named): boolean => one.name === part.name && (!part.schema || one.schema === part.schema),
    (one: Named): boolean => /^(public|main|default)$/i.test(one.schema ?? ''),
  ]) {
    if (found.some(isBetter)) found = found.filter(isBetter);
  }
  const names = [...new Set(found.map(fullName))];
  if (names.length > 1)
    throw new QueryError(
      `"${part.name}" could be ${names.slice(0, 5).join(' or ')}. Give its schema.`,
      'unknown_table',
    );
  return found[0];
}

/** The same words whether it is missing or not the caller's. */
export function unknownTable(part: { schema?: string | null; name: string }): QueryError {
  const name = fullName({ schema: part.schema ?? null, name: part.name });
  return new QueryError(`There is no table "${name}" that you may query.`, 'unknown_table');
}

import type { SelectQueryBuilder } from 'kysely';
import type { Tables } from '../store/tables.ts';
import { toRecord, type DatasetRecord } from './dataset-record.ts';

/** Those of these datasets that have one of the names, in any case. */
export async function datasetsNamed(
  among: SelectQueryBuilder<Tables, 'datasets', object>,
  names: string[],
): Promise<DatasetRecord[]> {
  // Compared here, since SQLite folds the case of ASCII letters only.
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const ids = (await among.select(['id', 'table_name']).execute())
    .filter(({ table_name }) => wanted.has(table_name.toLowerCase()))
    .map(({ id }) => id);
  if (ids.length === 0) return [];
  return (await among.selectAll().where('id', 'in', ids).execute()).map(toRecord);
}

import type { CatalogTable } from '@porthole/protocol';
import type { DatasetRecord } from '../datasets/dataset-record.ts';
import { mentionsAny, withheldColumns } from '../datasets/withheld.ts';
import { wholeTarget, type Needs, type SqlScope } from './resolve-tables.ts';
import { sqlDatasets } from './sql-access.ts';
import { fullName, nameOf } from './table-names.ts';

export interface VisibleTable {
  table: CatalogTable;
  dataset: DatasetRecord | undefined;
}

function tableOf(dataset: DatasetRecord): CatalogTable {
  const columns = dataset.columns.map(({ column_name: name, type }) => ({ name, type }));
  return {
    ...nameOf(dataset),
    type: dataset.sql === null ? 'table' : 'view',
    owner: dataset.owner,
    columns,
  };
}

/** Granted datasets as tables, with the warehouse's keys among them. A model needs those to join. */
async function tablesWithKeys(
  { connections, catalogs }: Needs,
  datasets: DatasetRecord[],
): Promise<CatalogTable[]> {
  const physical = datasets.filter(({ sql }) => sql === null);
  const known = new Map<string, CatalogTable>();
  for (const [first] of Map.groupBy(physical, (one) => JSON.stringify(one.runtime_data)).values()) {
    const { connection_id, runtime_data } = first as DatasetRecord;
    // The names are still worth listing while the warehouse is away.
    const read = connections
      .target(connection_id, runtime_data)
      .then((one) => catalogs.tables(one));
    for (const table of await read.catch(() => [])) known.set(fullName(table), table);
  }
  const reachable = new Set(
    physical.flatMap(({ table_name, columns }) =>
      columns.map(({ column_name }) => `${table_name}.${column_name}`),
    ),
  );
  return datasets.map(tableOf).map((table) => {
    const stored = table.type === 'table' ? known.get(fullName(table))?.columns : undefined;
    const columns = table.columns.map((column) => {
      const { is_key, references = '' } = stored?.find(({ name }) => name === column.name) ?? {};
      return { ...column, is_key, references: reachable.has(references) ? references : undefined };
    });
    return { ...table, columns };
  });
}

/** Adds what people wrote in its datasets, and takes away what is withheld. */
function annotated(
  table: CatalogTable,
  datasets: DatasetRecord[],
  { isForModel }: SqlScope,
): CatalogTable {
  const [dataset] = datasets;
  if (!dataset) return table;
  const withheld = isForModel ? withheldColumns(datasets) : new Set<string>();
  const written = new Map(
    dataset.columns.map((column) => [
      column.column_name,
      column.description ?? column.verbose_name,
    ]),
  );
  const names = new Set(table.columns.map(({ name }) => name));
  const absent = dataset.columns
    .map(({ column_name }) => column_name)
    .filter((name) => withheld.has(name) || !names.has(name));
  return {
    ...table,
    dataset_id: dataset.id,
    description: dataset.description ?? table.description,
    columns: table.columns
      .filter(({ name }) => !withheld.has(name))
      .map((column) => ({
        ...column,
        description: written.get(column.name) ?? column.description,
      })),
    metrics: dataset.metrics
      .filter(({ expression }) => !mentionsAny(expression, absent))
      .map(({ metric_name: name, expression, description, verbose_name }) => ({
        name,
        expression,
        description: description ?? verbose_name,
      })),
  };
}

function withoutKeysTo(table: CatalogTable, withheld: Set<string>): CatalogTable {
  if (withheld.size === 0) return table;
  const columns = table.columns.map((column) =>
    withheld.has(column.references ?? '') ? { ...column, references: undefined } : column,
  );
  return { ...table, columns };
}

/** Exactly the tables and columns that a principal's SQL can name. */
export async function visibleTables(services: Needs, scope: SqlScope): Promise<VisibleTable[]> {
  const { principal, database, place } = scope;
  const datasets = await sqlDatasets(services, principal, database.id);
  const byName = Map.groupBy(datasets, (dataset) => fullName(nameOf(dataset)));
  const whole =
    database.is_whole && (await services.catalogs.tables(await wholeTarget(services, scope)));
  const own = [...byName.values()]
    .map(([first]) => first as DatasetRecord)
    .filter(({ sql }) => !whole || sql !== null);
  const rules =
    whole && datasets.length > 0
      ? await services.rowRules.applying(principal, datasets)
      : undefined;

  const withheldKeys = new Set(
    (scope.isForModel ? datasets : []).flatMap((dataset) =>
      [...withheldColumns([dataset])].map((name) => `${dataset.table_name}.${name}`),
    ),
  );
  const granted = scope.isForModel ? await tablesWithKeys(services, own) : own.map(tableOf);
  return [...(whole || []), ...granted]
    .filter(({ schema }) => !place.schema || schema === null || schema === place.schema)
    .map((table) => withoutKeysTo(table, withheldKeys))
    .map((table) => {
      const described = byName.get(fullName(table)) ?? [];
      const isRestricted = described.some(({ id }) => rules?.get(id)?.length);
      return {
        table: annotated(
          isRestricted ? { ...table, estimated_rows: null } : table,
          described,
          scope,
        ),
        dataset: described[0],
      };
    });
}

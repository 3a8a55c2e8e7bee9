import { schemaFieldOf } from '@porthole/connectors';
import type { CatalogTable, SqlDatabase, SqlPlace } from '@porthole/protocol';
import { QueryError, type Relation, type TablePart } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import { toSource } from '../datasets/dataset-record.ts';
import { viewDataset } from '../datasets/dataset-views.ts';
import { withheldColumns } from '../datasets/withheld.ts';
import type { Services } from '../services.ts';
import type { WarehouseTarget } from '../warehouse/target.ts';
import { sqlDatasets } from './sql-access.ts';
import { findTable, fullName, isSameName, nameOf, unknownTable } from './table-names.ts';

export type Needs = Pick<Services, 'db' | 'grants' | 'connections' | 'rowRules' | 'catalogs'>;

export interface SqlScope {
  principal: Principal;
  database: SqlDatabase;
  place: SqlPlace;
  /** The rows or names may reach a model, so columns withheld from models are left out. */
  isForModel: boolean;
}

export interface ResolvedTables {
  target: WarehouseTarget;
  relations: Map<TablePart, Relation>;
  names: string[];
  /** A virtual dataset's own SQL runs on rows that the rules hide. */
  mayQuoteHiddenRows: boolean;
}

/** The schema, if it is not the connection's own and the connection lets that change. */
function otherSchema(
  { connector, configuration }: WarehouseTarget,
  schema: string | null | undefined,
): string | undefined {
  const field = schemaFieldOf(connector);
  const { [field]: own, [`allow_changing_${field}`]: mayChange } = configuration;
  return schema && own && own !== schema && mayChange === true ? schema : undefined;
}

/** A schema that is asked for replaces the connection's own, where that may change. */
export async function wholeTarget(
  { connections }: Needs,
  { database, place }: SqlScope,
): Promise<WarehouseTarget> {
  const given = place.runtime_data ?? {};
  const target = await connections.target(database.id, given);
  const schema = otherSchema(target, place.schema);
  if (!schema) return target;
  return connections.target(database.id, { ...given, [schemaFieldOf(target.connector)]: schema });
}

export async function resolveTables(
  services: Needs,
  scope: SqlScope,
  parts: TablePart[],
): Promise<ResolvedTables> {
  const { connections, catalogs, rowRules } = services;
  const { principal, database, place } = scope;
  const datasets = (
    await sqlDatasets(
      services,
      principal,
      database.id,
      parts.map(({ name }) => name),
    )
  ).map((dataset) => ({ ...nameOf(dataset), dataset }));
  const whole = database.is_whole ? await wholeTarget(services, scope) : undefined;
  const resolved = {
    target: whole,
    relations: new Map<TablePart, Relation>(),
    names: new Set<string>(),
    mayQuoteHiddenRows: false,
  };

  async function asTable(target: WarehouseTarget, part: TablePart): Promise<Relation | undefined> {
    const among = async (fresh: boolean, schema?: string): Promise<CatalogTable | undefined> =>
      findTable(await catalogs.tables(target, { fresh, schema }), part, place.schema);
    const other = otherSchema(target, part.schema);
    const table =
      (await among(false)) ?? (other ? await among(true, other) : undefined) ?? (await among(true));
    if (!table) return undefined;
    const own = datasets
      .filter(
        (one) =>
          one.dataset.sql === null &&
          isSameName(one.name, table.name) &&
          isSameName(one.schema, table.schema),
      )
      .map(({ dataset }) => dataset);
    const rules = own.length > 0 ? await rowRules.applying(principal, own) : undefined;
    const withheld = scope.isForModel ? withheldColumns(own) : new Set();
    resolved.names.add(fullName(table));
    return {
      table: { kind: 'table', schema: table.schema ?? undefined, name: table.name },
      guards: own.map((dataset) => ({ ...toSource(dataset), rules: rules?.get(dataset.id) ?? [] })),
      shown:
        withheld.size > 0
          ? table.columns.map(({ name }) => name).filter((name) => !withheld.has(name))
          : undefined,
    };
  }

  async function asDataset(part: TablePart): Promise<Relation> {
    const found = findTable(
      whole ? datasets.filter(({ dataset }) => dataset.sql !== null) : datasets,
      part,
      place.schema,
    );
    if (!found) throw unknownTable(part);
    const { source, target } = await viewDataset(services, principal, found.dataset);
    resolved.target ??= target;
    if (
      schemaFieldOf(target.connector) !== 'database' &&
      target.configuration.database !== resolved.target.configuration.database
    ) {
      throw new QueryError(`"${found.name}" is in another database than the rest of the query.`);
    }
    resolved.names.add(fullName(found));
    resolved.mayQuoteHiddenRows ||=
      source.sql !== null && source.rules.length + source.guardedTables.length > 0;
    const withheld = scope.isForModel ? withheldColumns([found.dataset]) : new Set();
    return {
      dataset: source,
      shown: source.columns.map(({ name }) => name).filter((name) => !withheld.has(name)),
    };
  }

  for (const part of parts) {
    resolved.relations.set(
      part,
      (whole && (await asTable(whole, part))) ?? (await asDataset(part)),
    );
    const database = String(resolved.target?.configuration.database).replace(
      /\.(duckdb|ddb|db)$/,
      '',
    );
    if (part.catalog && !isSameName(part.catalog, database))
      throw unknownTable({ schema: `${part.catalog}.${part.schema}`, name: part.name });
  }
  // A query that names no table still needs somewhere to run.
  const target =
    resolved.target ??
    (await connections.target(
      database.id,
      (await sqlDatasets(services, principal, database.id))[0]?.runtime_data ?? {},
    ));
  return { ...resolved, target, names: [...resolved.names] };
}

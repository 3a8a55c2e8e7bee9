import { schemaFieldOf } from '@porthole/connectors';
import { isMeantFor, tablesNamedBy, type CompileContext, type SourceTable } from '@porthole/query';
import { minterOf, type Principal } from '../access/principal.ts';
import type { Services } from '../services.ts';
import type { WarehouseTarget } from '../warehouse/target.ts';
import { toSource, type DatasetRecord } from './dataset-record.ts';
import { datasetsNamed } from './datasets-named.ts';

/** A dataset under one principal's row rules, with the warehouse that it is read from. */
export interface DatasetView extends CompileContext {
  dataset: DatasetRecord;
  target: WarehouseTarget;
}

type Needs = Pick<Services, 'db' | 'connections' | 'rowRules'>;

/** What `{{ user.… }}` can name. An attribute cannot pose as the user's id or tenant. */
export function userValues(principal: Principal): Record<string, unknown> {
  // A guest's name is whatever its minter typed, so it must not open another user's rows.
  const { id, tenantId, attributes } = minterOf(principal);
  const prefixed = Object.entries(attributes).map(([name, value]) => [`attributes.${name}`, value]);
  return {
    ...attributes,
    ...(Object.fromEntries(prefixed) as object),
    id,
    sub: id,
    tenant_id: tenantId,
  };
}

/** The datasets whose rules protect the tables that this one's SQL reads. */
async function datasetsBeneath({ db }: Needs, view: DatasetView): Promise<DatasetRecord[]> {
  const tables = tablesNamedBy(view.source, view.dialect);
  if (tables.length === 0) return [];
  const physical = db
    .selectFrom('datasets')
    .where('connection_id', '=', view.dataset.connection_id)
    .where('sql', 'is', null);
  const found = await datasetsNamed(
    physical,
    tables.map(({ name }) => name),
  );
  const { database } = view.target.configuration;
  // Where a database is a schema, as in MySQL, any table's name may lead into another.
  const leavesDatabase =
    schemaFieldOf(view.target.connector) === 'database' || tables.some(({ catalog }) => catalog);
  return found.filter(
    ({ runtime_data }) => leavesDatabase || (runtime_data.database ?? database) === database,
  );
}

/** With no row rules, for building rollups. Its rows must never reach a viewer as they are. */
export async function unrestrictedView(
  { connections }: Pick<Needs, 'connections'>,
  dataset: DatasetRecord,
): Promise<DatasetView> {
  const target = await connections.target(dataset.connection_id, dataset.runtime_data);
  return {
    dataset,
    target,
    dialect: target.connector.dialect,
    source: toSource(dataset),
    user: null,
  };
}

/** The caller has checked that the principal may read the dataset. */
export async function viewDataset(
  services: Needs,
  principal: Principal,
  dataset: DatasetRecord,
): Promise<DatasetView> {
  const view = { ...(await unrestrictedView(services, dataset)), user: userValues(principal) };
  const beneath = await datasetsBeneath(services, view);
  const rules = await services.rowRules.applying(principal, [dataset, ...beneath]);
  view.source.rules = rules.get(dataset.id) ?? [];
  view.source.guardedTables = beneath
    .map((one): SourceTable => {
      const { schema, name, columns } = toSource(one);
      const meant = rules.get(one.id)?.filter((rule) => isMeantFor(view, { columns }, rule));
      return { schema, name, columns, rules: meant ?? [] };
    })
    .filter((table) => table.rules.length > 0);
  return view;
}

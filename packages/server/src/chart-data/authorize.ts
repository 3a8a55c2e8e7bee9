import {
  idSchema,
  type ChartDataRequest,
  type QueryObject,
  type ResultType,
} from '@porthole/protocol';
import { isWithinSavedQuery, querySql } from '@porthole/query';
import { hasRole } from '../access/permissions.ts';
import { minterOf, type Principal } from '../access/principal.ts';
import { unreadable } from '../access/reading.ts';
import { savedRequest } from '../charts/saved-queries.ts';
import { dashboardsUsing, filterQueries } from '../dashboards/dashboard-uses.ts';
import { toSource, type DatasetRecord } from '../datasets/dataset-record.ts';
import type { Permission } from '../grants/grants.ts';
import { forbidden } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import type { Recent } from './recent.ts';

type Needs = Pick<Services, 'db' | 'datasets' | 'charts' | 'grants'>;

/** These show columns that a chart does not. */
const WHOLE_DATASET: ResultType[] = ['samples', 'drill_detail', 'columns'];

export function resultTypeOf(query: QueryObject, request: ChartDataRequest): ResultType {
  return query.result_type ?? request.result_type ?? 'full';
}

/** Saved queries that open a dataset as far as they go, and whose they are. */
interface Opening {
  tenant_id: string | null;
  queries: QueryObject[];
}

const openingOf = (chart: ChartRow): Opening => ({
  tenant_id: chart.tenant_id,
  queries: savedRequest(chart)?.queries ?? [],
});

/** The charts and dashboard filters on a dataset that the principal may see. */
export async function openingsOf(
  services: Needs,
  principal: Principal,
  dataset: DatasetRecord,
): Promise<Opening[]> {
  const dashboards = await dashboardsUsing(services.db, { datasetId: dataset.id }, principal);
  return stillOpen(services, principal, dataset, [
    ...(await services.charts.readableOn(principal, dataset.id)).map(openingOf),
    ...dashboards.map((row) => ({
      tenant_id: row.tenant_id,
      queries: filterQueries(row, dataset.id),
    })),
  ]);
}

/** A tenant's own chart stops being a way in once its dataset is no longer open to the tenant. */
async function stillOpen(
  { grants }: Needs,
  principal: Principal,
  dataset: DatasetRecord,
  openings: Opening[],
): Promise<Opening[]> {
  const isOpen =
    openings.some(({ tenant_id }) => tenant_id !== dataset.tenant_id) &&
    (await grants.permissionOn(minterOf(principal), dataset)) !== 'none';
  return openings.filter(({ tenant_id }) => tenant_id === dataset.tenant_id || isOpen);
}

function unknownSql(
  queries: QueryObject[],
  saved: QueryObject[],
  dataset: DatasetRecord,
): string | undefined {
  const source = toSource(dataset);
  const known = new Set(saved.flatMap((query) => querySql(query, source)));
  return queries.flatMap((query) => querySql(query, source)).find((text) => !known.has(text));
}

/** Without the right to write SQL, only text that a granted chart already holds will run. */
function requireKnownSql(
  queries: QueryObject[],
  saved: QueryObject[],
  dataset: DatasetRecord,
): void {
  const unknown = unknownSql(queries, saved, dataset);
  if (unknown === undefined) return;
  throw forbidden(
    `"${unknown.slice(0, 100)}" is not a column of the dataset, and sending SQL takes a grant that the caller does not have.`,
  );
}

/** The saved chart that `form_data.slice_id` names, if it is on the dataset and may be read. */
export async function namedChart(
  { charts }: Needs,
  principal: Principal,
  request: ChartDataRequest,
): Promise<ChartRow | undefined> {
  const id = idSchema.safeParse(request.form_data?.slice_id);
  if (!id.success || !(principal.guest || hasRole(principal, 'viewer'))) return undefined;
  const chart = await charts.findReadable(principal, id.data);
  return chart?.dataset_id === request.datasource.id ? chart : undefined;
}

/**
 * The request's dataset, if the principal may read it all, or through charts that ask the same.
 * `through` is a chart that something the principal may see has already opened to it.
 */
export async function authorize(
  services: Needs & { recent?: Recent },
  principal: Principal,
  request: ChartDataRequest,
  { through, named }: { through?: ChartRow; named?: ChartRow } = {},
): Promise<DatasetRecord> {
  const { id } = request.datasource;
  const read = async (): Promise<{ dataset: DatasetRecord; permission: Permission }> => {
    const find = (): Promise<DatasetRecord | undefined> => services.datasets.find(id);
    const found = await (services.recent?.shared(`dataset ${id}`, find) ?? find());
    if (!found) throw unreadable(principal, 'dataset', id);
    return { dataset: found, permission: await services.grants.permissionOn(principal, found) };
  };
  const { dataset, permission } = await (services.recent?.get(principal, `dataset ${id}`, read) ??
    read());
  const source = toSource(dataset);
  const hasSql = request.queries.some((query) => querySql(query, source).length > 0);
  if (permission === 'sql' || (permission === 'read' && !hasSql)) return dataset;

  const isWithin = (saved: QueryObject[]): boolean =>
    permission !== 'none' ||
    request.queries.every(
      (query) =>
        !WHOLE_DATASET.includes(resultTypeOf(query, request)) &&
        saved.some((allowed) => isWithinSavedQuery(query, allowed, source)),
    );
  // The named chart is nearly always enough, and a dataset may have thousands of others.
  const [own] = named ? await stillOpen(services, principal, dataset, [openingOf(named)]) : [];
  if (
    own &&
    isWithin(own.queries) &&
    unknownSql(request.queries, own.queries, dataset) === undefined
  )
    return dataset;

  const openings = through ? [openingOf(through)] : await openingsOf(services, principal, dataset);
  if (permission === 'none' && openings.length === 0) throw unreadable(principal, 'dataset', id);
  const saved = openings.flatMap(({ queries }) => queries);
  if (!isWithin(saved)) {
    throw forbidden(
      "Only the saved chart's columns and metrics are granted. Filters, order and grain may change.",
    );
  }
  requireKnownSql(request.queries, saved, dataset);
  return dataset;
}

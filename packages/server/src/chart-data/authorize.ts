import type { ChartDataRequest, QueryObject, ResultType } from '@porthole/protocol';
import { isWithinSavedQuery, querySql } from '@porthole/query';
import { minterOf, type Principal } from '../access/principal.ts';
import { unreadable } from '../access/reading.ts';
import { savedRequest } from '../charts/saved-queries.ts';
import { dashboardsUsing, filterQueries } from '../dashboards/dashboard-uses.ts';
import { toSource, type DatasetRecord } from '../datasets/dataset-record.ts';
import { forbidden } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';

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
  { db, charts, grants }: Needs,
  principal: Principal,
  dataset: DatasetRecord,
): Promise<Opening[]> {
  const dashboards = await dashboardsUsing(db, { datasetId: dataset.id }, principal);
  const openings = [
    ...(await charts.readableOn(principal, dataset.id)).map(openingOf),
    ...dashboards.map((row) => ({
      tenant_id: row.tenant_id,
      queries: filterQueries(row, dataset.id),
    })),
  ];
  // A tenant's own chart stops being a way in once its dataset is no longer open to the tenant.
  const isOpen =
    openings.some(({ tenant_id }) => tenant_id !== dataset.tenant_id) &&
    (await grants.permissionOn(minterOf(principal), dataset)) !== 'none';
  return openings.filter(({ tenant_id }) => tenant_id === dataset.tenant_id || isOpen);
}

/** Without the right to write SQL, only text that a granted chart already holds will run. */
export function requireKnownSql(
  queries: QueryObject[],
  saved: QueryObject[],
  dataset: DatasetRecord,
): void {
  const source = toSource(dataset);
  const known = new Set(saved.flatMap((query) => querySql(query, source)));
  const unknown = queries
    .flatMap((query) => querySql(query, source))
    .find((text) => !known.has(text));
  if (unknown === undefined) return;
  throw forbidden(
    `"${unknown.slice(0, 100)}" is not a column of the dataset, and sending SQL takes a grant that the caller does not have.`,
  );
}

/**
 * The request's dataset, if the principal may read it all, or through charts that ask the same.
 * `through` is a chart that something the principal may see has already opened to it.
 */
export async function authorize(
  services: Needs,
  principal: Principal,
  request: ChartDataRequest,
  through?: ChartRow,
): Promise<DatasetRecord> {
  const { id } = request.datasource;
  const dataset = await services.datasets.find(id);
  if (!dataset) throw unreadable(principal, 'dataset', id);
  const permission = await services.grants.permissionOn(principal, dataset);
  const source = toSource(dataset);
  const hasSql = request.queries.some((query) => querySql(query, source).length > 0);
  if (permission === 'sql' || (permission === 'read' && !hasSql)) return dataset;

  const openings = through ? [openingOf(through)] : await openingsOf(services, principal, dataset);
  if (permission === 'none' && openings.length === 0) throw unreadable(principal, 'dataset', id);
  const saved = openings.flatMap(({ queries }) => queries);
  const isSaved = (query: QueryObject): boolean =>
    !WHOLE_DATASET.includes(resultTypeOf(query, request)) &&
    saved.some((allowed) => isWithinSavedQuery(query, allowed, source));
  if (permission === 'none' && !request.queries.every(isSaved)) {
    throw forbidden(
      "Only the saved chart's columns and metrics are granted. Filters, order and grain may change.",
    );
  }
  requireKnownSql(request.queries, saved, dataset);
  return dataset;
}

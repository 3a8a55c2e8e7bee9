import type { ChartDataRequest, QueryObject, ResultType } from '@porthole/protocol';
import { QueryError, rawRowsQuery, reshapingFor, type PlanOptions } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import { userValues, viewDataset, type DatasetView } from '../datasets/dataset-views.ts';
import { readsAny, withheldNames, withheldRefusal } from '../datasets/withheld.ts';
import { forbidden } from '../http/api-error.ts';
import { ruleKeyOf } from '../row-rules/row-rules.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import { authorize, namedChart, resultTypeOf } from './authorize.ts';
import { columnsResult, planMembers, sqlShown, timeGrainsResult } from './describe-results.ts';
import {
  identityOf,
  selectionsOf,
  type PreparedQuery,
  type QueryPreparer,
} from './prepare-query.ts';
import type { Recent } from './recent.ts';
import { members } from './result-json.ts';

const DEFAULT_ROWS = 50_000;
const SAMPLE_ROWS = 1000;

/** A result that needs rows. */
export interface PreparedRows {
  type: ResultType;
  prepared: PreparedQuery;
  cacheKey: string;
  /** JSON members that need no rows, each followed by a comma. */
  known: string;
}

export interface Asking {
  /** A chart that something the principal may see has already opened to it. */
  through?: ChartRow | undefined;
  /** The answer may reach a model, so it must not rest on a withheld column. */
  isForModel?: boolean | undefined;
}

export interface PreparedRequest {
  request: ChartDataRequest;
  view: DatasetView;
  /** The saved chart that `form_data.slice_id` names. */
  chart: ChartRow | undefined;
  cacheSeconds: number;
  isForModel: boolean;
  /** One for each query: its rows to fetch, or else its whole result. */
  results: (PreparedRows | { result: object })[];
}

type Needs = Pick<
  Services,
  'settings' | 'keyring' | 'db' | 'connections' | 'datasets' | 'charts' | 'grants' | 'rowRules'
>;

function rowsAskedBy({ filters, extras, time_range, time_shift }: QueryObject): string {
  return JSON.stringify([filters ?? [], extras?.where || null, time_range, time_shift]);
}

/** Superset's clients send a query with no columns beside one whose shares it gives the totals of. */
function totalsFor(query: QueryObject, { queries }: ChartDataRequest): QueryObject | undefined {
  const divides = query.post_processing?.some(
    ({ operation, options }) => operation === 'contribution' && options?.orientation !== 'row',
  );
  const isTotals = (one: QueryObject): boolean =>
    !one.columns?.length &&
    Boolean(one.metrics?.length) &&
    !one.post_processing?.length &&
    !one.is_rowcount &&
    !one.is_timeseries &&
    rowsAskedBy(one) === rowsAskedBy(query);
  return divides ? queries.find(isTotals) : undefined;
}

/** Checks access, and works out everything that needs no rows. */
export async function prepareRequest(
  services: Needs & { preparer: QueryPreparer; recent: Recent },
  principal: Principal,
  request: ChartDataRequest,
  { signal, through, isForModel = false }: Asking & { signal: AbortSignal },
): Promise<PreparedRequest> {
  const { settings, keyring, preparer, recent } = services;
  const { id } = request.datasource;
  const named =
    through || request.form_data?.slice_id == null
      ? undefined
      : await recent.get(
          principal,
          `chart ${id} ${JSON.stringify(request.form_data?.slice_id)}`,
          () => namedChart(services, principal, request),
        );
  const dataset = await authorize(services, principal, request, { through, named });
  const underRules = await recent.shared(
    `view ${id} ${dataset.version} ${dataset.data_version} ${ruleKeyOf(principal)}`,
    () => viewDataset(services, principal, dataset),
  );
  const view = { ...underRules, user: userValues(principal) };
  const chart = through ?? named;
  const isExport = (request.result_format ?? 'json') !== 'json';
  const withheld = isForModel ? withheldNames(dataset) : [];
  const showsSql = principal.kind === 'user' && withheld.length === 0;
  const now = Date.now();

  const prepare = async (asked: QueryObject, type: ResultType): Promise<PreparedQuery> => {
    const isRaw = type === 'samples' || type === 'drill_detail';
    const query = isRaw ? rawRowsQuery(asked, view.source, type) : asked;
    const reshaping =
      type === 'post_processed' ? reshapingFor(query, request.form_data ?? {}) : undefined;
    // An export that can be streamed holds nothing in memory, so it may be far longer.
    const streams =
      isExport && !reshaping && !query.post_processing?.length && !query.time_offsets?.length;
    const zone = asked.time_zone ?? request.time_zone;
    const options: PlanOptions = {
      now,
      zone: zone && zone !== 'UTC' ? zone : undefined,
      defaultRows:
        type === 'samples'
          ? SAMPLE_ROWS
          : streams
            ? settings.maxExportRows
            : isRaw
              ? SAMPLE_ROWS
              : DEFAULT_ROWS,
      maxRows: streams ? settings.maxExportRows : settings.maxRows,
    };
    const one = (part: QueryObject): Promise<PreparedQuery> =>
      preparer.prepare(part, view, options, { tenantId: principal.tenantId, signal });
    const totals = totalsFor(query, request);
    return {
      ...(await one(query)),
      totals: totals && (await one(totals)),
      layout: reshaping && {
        reshaping,
        parts: await Promise.all(reshaping.queries.map(one)),
        key: request.form_data,
      },
    };
  };

  const resultOf = async (query: QueryObject): Promise<PreparedRequest['results'][number]> => {
    const type = resultTypeOf(query, request);
    if (withheld.length > 0 && (type === 'columns' || type === 'query')) throw withheldRefusal();
    if (type === 'columns') return { result: columnsResult(dataset) };
    if (type === 'timegrains') return { result: timeGrainsResult(view.dialect) };
    if (type === 'query') {
      if (!showsSql) throw forbidden('A guest token cannot read SQL.');
      try {
        return { result: { language: 'sql', query: sqlShown(await prepare(query, type)) } };
      } catch (error) {
        if (error instanceof QueryError)
          return { result: { language: 'sql', error: error.message } };
        throw error;
      }
    }
    const prepared = await prepare(query, type);
    if (withheld.length > 0 && selectionsOf(prepared).some((one) => readsAny(one, withheld)))
      throw withheldRefusal();
    const isBrief = type === 'results';
    const { connectionId, connectionVersion } = view.target;
    const versions = [
      principal.tenantId,
      dataset.id,
      dataset.version,
      dataset.data_version,
      connectionId,
      connectionVersion,
      dataset.runtime_data,
    ];
    const cacheKey = keyring.hash(JSON.stringify([versions, isBrief, identityOf(prepared)]));
    return {
      type,
      prepared,
      cacheKey,
      known: isBrief ? '' : `${members(planMembers(prepared, { showsSql }))},`,
    };
  };

  const cacheSeconds =
    request.custom_cache_timeout ??
    chart?.cache_timeout ??
    dataset.cache_timeout ??
    view.target.cacheSeconds ??
    settings.cache.timeoutSeconds;
  return {
    request,
    view,
    chart,
    cacheSeconds,
    isForModel,
    results: await Promise.all(request.queries.map(resultOf)),
  };
}

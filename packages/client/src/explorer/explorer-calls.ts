import type {
  ChartDataRequest,
  Dataset,
  FilterValue,
  Identity,
  ListResponse,
  ReadResponse,
  SavedChart,
} from '@porthole/protocol';
import { readChart } from '../chart/chart-calls.ts';
import { planSavedChart, type ChartDefinition } from '../chart/chart-plan.ts';
import { valueKey } from '../observer/value-key.ts';
import { PortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';

const LISTED_VALUES = 500;
const LISTED_DATASETS = 100;
const MAX_SEARCH = 250;

interface ListOptions {
  search?: string | undefined;
  refresh?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

export async function readDataset(
  transport: Transport,
  id: number,
  signal: AbortSignal,
): Promise<Dataset> {
  const path = `/v1/dataset/${encodeURIComponent(id)}`;
  return (await transport.request<ReadResponse<Dataset>>('GET', path, { signal })).result;
}

export async function mayMakeCharts(transport: Transport, signal: AbortSignal): Promise<boolean> {
  const { result } = await transport.request<ReadResponse<Identity>>('GET', '/v1/me', { signal });
  return result.kind === 'user' && result.roles.some((role) => role !== 'viewer');
}

export function listDatasets(
  transport: Transport,
  { search = '', signal }: ListOptions,
): Promise<ListResponse<Dataset>> {
  const query = { page_size: LISTED_DATASETS, search: search.slice(0, MAX_SEARCH) };
  return transport.request('GET', '/v1/dataset', { query, signal });
}

export function listColumnValues(
  transport: Transport,
  { datasetId, column }: { datasetId: number; column: string },
  { search = '', refresh = false, signal }: ListOptions,
): Promise<{ result: FilterValue[]; truncated: boolean }> {
  const path = `/v1/datasource/table/${datasetId}/column/${encodeURIComponent(column.toWellFormed())}/values`;
  const query = { limit: LISTED_VALUES, force: refresh, search: search.slice(0, MAX_SEARCH) };
  return transport.request('GET', path, { query, signal });
}

/** Fails with the server's reason for a range that it cannot read. */
export async function checkTimeRange(
  transport: Transport,
  range: string,
  signal: AbortSignal,
): Promise<void> {
  const rison = `'${range.replaceAll(/['!]/g, '!$&')}'`;
  await transport.request('GET', '/v1/time_range/', { query: { q: rison }, signal });
}

interface Saving {
  name: string;
  definition: ChartDefinition;
  /** The chart that it was opened from, whose further queries and settings are kept. */
  from: SavedChart | undefined;
  asNew: boolean;
}

/** What the explorer writes of a chart. Sharing it, say, is no change to that. */
function contentOf({
  slice_name,
  viz_type,
  datasource_id,
  params,
  query_context,
}: SavedChart): string {
  return valueKey([slice_name, viz_type, datasource_id, params, query_context]);
}

/** The chart as it is stored now. Refuses one that somebody has changed since it was opened. */
async function readUnchanged(transport: Transport, opened: SavedChart): Promise<SavedChart> {
  const stored = await readChart(transport, opened.id);
  if (contentOf(stored) === contentOf(opened)) return stored;
  throw new PortholeError(
    'Someone else has changed this chart since you opened it. Save yours as new, or open it again to see theirs.',
    { code: 'conflict', status: 409 },
  );
}

export async function saveChart(
  transport: Transport,
  { name, definition, from, asNew }: Saving,
): Promise<SavedChart> {
  const { datasetId, type, query, options = {} } = definition;
  const base = from && !asNew ? await readUnchanged(transport, from) : from;
  const kept = base?.datasource_id === datasetId ? base : undefined;
  const context = JSON.parse(kept?.query_context ?? 'null') as ChartDataRequest | null;
  const body = {
    slice_name: name,
    // Superset's name for a type stays while the type does.
    viz_type: kept && planSavedChart(kept).type === type ? kept.viz_type : type,
    datasource_id: datasetId,
    description: kept?.description,
    cache_timeout: kept?.cache_timeout,
    params: options,
    query_context: {
      ...context,
      datasource: { id: datasetId, type: 'table' },
      queries: [query, ...(context?.queries.slice(1) ?? [])],
    },
  };
  const answer =
    from && !asNew
      ? transport.request<ReadResponse<SavedChart>>('PUT', `/v1/chart/${from.id}`, { body })
      : transport.request<ReadResponse<SavedChart>>('POST', '/v1/chart', { body });
  return (await answer).result;
}

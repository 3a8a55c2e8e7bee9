import type {
  DashboardUpdate,
  QueryFilter,
  ReadResponse,
  SavedChart,
  SavedDashboard,
} from '@porthole/protocol';
import type { ChartData } from '../chart/load-chart.ts';
import { fetchChart } from '../chart/prefetch-chart.ts';
import type { PortholeClient } from '../porthole-client.ts';
import type { Transport } from '../transport/transport.ts';
import type { DashboardState } from './dashboard-state.ts';
import { itemScope } from './item-scope.ts';

/** A dashboard and its charts' definitions. It is plain JSON, so a server can hand it to a page. */
export interface DashboardData {
  dashboard: SavedDashboard;
  /** Those that the caller may read. */
  charts: SavedChart[];
  /** Data that was fetched with it, by item id. */
  prefetched?: Record<string, ChartData>;
}

export interface DashboardSource {
  /** Its id or its slug. */
  id: number | string;
  state?: DashboardState | undefined;
  /** Added to each chart whose dataset has their column. They are no boundary: use row rules for that. */
  filters?: QueryFilter[] | undefined;
  timeZone?: string | undefined;
}

/** About one screen. */
const PREFETCH_PIXELS = 900;

const pathOf = (id: number | string): string => `/v1/dashboard/${encodeURIComponent(id)}`;

export async function readDashboard(
  transport: Transport,
  id: number | string,
  signal?: AbortSignal,
): Promise<DashboardData> {
  const [dashboard, charts] = await Promise.all([
    transport.request<ReadResponse<SavedDashboard>>('GET', pathOf(id), { signal }),
    transport.request<ReadResponse<SavedChart[]>>('GET', `${pathOf(id)}/charts`, { signal }),
  ]);
  return { dashboard: dashboard.result, charts: charts.result };
}

export async function saveDashboard(
  transport: Transport,
  id: number,
  body: DashboardUpdate,
): Promise<SavedDashboard> {
  return (await transport.request<ReadResponse<SavedDashboard>>('PUT', pathOf(id), { body }))
    .result;
}

/** A dashboard with the data of its first screen. A chart that fails is left for the browser to report. */
export async function fetchDashboard(
  client: PortholeClient,
  source: DashboardSource,
): Promise<DashboardData> {
  const { state = {}, filters, timeZone } = source;
  const data = await readDashboard(client.transport, source.id);
  const { tabs } = data.dashboard.layout;
  let top = 0;
  const rows = (tabs.find(({ id }) => id === state.tab) ?? tabs[0])?.rows.filter(
    ({ height }) => (top += height) - height < PREFETCH_PIXELS,
  );
  const prefetched: Record<string, ChartData> = {};
  await Promise.allSettled(
    (rows ?? [])
      .flatMap((row) => row.items)
      .map(async (item) => {
        const chart = item.type === 'chart' && data.charts.find(({ id }) => id === item.chart_id);
        if (!chart) return;
        const scope = itemScope(data, { item, chart }, state, filters);
        prefetched[item.id] = await fetchChart(client, { id: chart.id, ...scope, timeZone }, chart);
      }),
  );
  return { ...data, prefetched };
}

// No 'use client' here: these run in a server component or a loader.
import {
  createClient,
  fetchChart,
  fetchDashboard,
  type DashboardData,
  type DashboardSource,
  type ChartData,
  type ChartSource,
  type ClientOptions,
} from '@porthole/client';

/** Where to ask, and as whom. Pass `porthole.fetch` through `fetch` to skip the network. */
export type PrefetchOptions = Pick<ClientOptions, 'url' | 'getToken' | 'fetch'>;

/** A chart's data, for its `initialData`. Ask as the user who will see the page. */
export function prefetchChart(options: PrefetchOptions, source: ChartSource): Promise<ChartData> {
  return fetchChart(createClient(options), source);
}

/** A dashboard with the data of its first screen, for its `initialData`. */
export function prefetchDashboard(
  options: PrefetchOptions,
  source: DashboardSource,
): Promise<DashboardData> {
  return fetchDashboard(createClient(options), source);
}

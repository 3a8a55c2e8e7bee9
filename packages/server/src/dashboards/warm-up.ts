import {
  chartDataRequestSchema,
  type ChartDataRequest,
  type DashboardFilter,
  type QueryFilter,
  type WarmUpResult,
} from '@porthole/protocol';
import type { Principal } from '../access/principal.ts';
import { savedRequest } from '../charts/saved-queries.ts';
import { toApiError } from '../http/error-response.ts';
import { parseInput, parseJson } from '../http/read-request.ts';
import type { RateLimit } from '../limits/rate-limiter.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import { contentOf } from './dashboard-content.ts';
import { chartIdsOf } from './layout.ts';

type Needs = Pick<Services, 'dashboards' | 'charts' | 'datasets' | 'chartData' | 'rateLimiter'>;

const WARM_UP_RATE: RateLimit = { what: 'warm-ups', perMinute: 30 };
const AT_ONCE = 3;

/** The saved request, under the default values of the dashboard's selects. */
async function withDefaults(
  { datasets }: Needs,
  chart: ChartRow,
  filters: DashboardFilter[],
): Promise<ChartDataRequest[]> {
  const saved = savedRequest(chart);
  const columns =
    (await datasets.find(chart.dataset_id))?.columns.map(({ column_name }) => column_name) ?? [];
  const defaults = filters.flatMap(
    ({ type, column, default_value: val, excluded_charts }): QueryFilter[] =>
      type === 'select' &&
      column &&
      columns.includes(column) &&
      val?.length &&
      !excluded_charts?.includes(chart.id)
        ? [{ col: column, op: 'IN', val }]
        : [],
  );
  if (!saved) return [];
  const queries = saved.queries.map((query) => ({
    ...query,
    filters: [...(query.filters ?? []), ...defaults],
  }));
  return [{ ...saved, queries, form_data: { ...saved.form_data, slice_id: chart.id } }];
}

/** Fills the cache as the caller: with each chart's saved query, and with what its tenant's viewers ask most. */
export async function warmUp(
  services: Needs,
  principal: Principal,
  key: string,
  signal: AbortSignal,
): Promise<WarmUpResult[]> {
  const { dashboards, charts, chartData, rateLimiter } = services;
  const { layout, filters } = contentOf(await dashboards.requireReadable(principal, key));
  await rateLimiter.take(WARM_UP_RATE, principal);
  const results = chartIdsOf(layout).map((chart_id): WarmUpResult => ({ chart_id, warmed: 0 }));
  const queue = results.values();

  async function work(): Promise<void> {
    for (const result of queue) {
      try {
        const chart = await charts.requireReadable(principal, result.chart_id);
        for (const request of await withDefaults(services, chart, filters)) {
          await chartData.answer(principal, request, signal);
          result.warmed += 1;
        }
        for (const body of chartData.habits.of(principal, chart.id)) {
          const request = { ...parseInput(chartDataRequestSchema, parseJson(body)), force: false };
          // Another viewer sent it, so its errors are not the caller's to read.
          result.warmed += await chartData.answer(principal, request, signal).then(
            () => 1,
            () => 0,
          );
        }
      } catch (error) {
        const known = toApiError(error);
        if (!known) throw error;
        result.error = known.message;
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}

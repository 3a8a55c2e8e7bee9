import type { ChartDataRequest, QueryObject, SavedChart } from '@porthole/protocol';
import { PortholeError } from '../transport/porthole-error.ts';
import type { ChartOptions } from './chart-options.ts';

/** A chart that is described in place rather than saved. */
export interface ChartDefinition {
  datasetId: number;
  /** Such as `line`, `bar`, `table` or `big_number`. */
  type: string;
  /** For most types the first of `columns` is the x axis, and the rest split the metrics into series. */
  query: QueryObject;
  options?: ChartOptions;
}

/** What to ask and how to draw it, whether the chart is saved or inline. */
export interface ChartPlan extends ChartDefinition {
  id?: number;
  name?: string;
  description?: string;
  options: ChartOptions;
  timeZone?: string;
  /** The chart's forecast is left out, as there are too few values for one. */
  lacksForecast?: boolean;
  canDrill: boolean;
  canExport: boolean;
}

/** Superset's names for our types. */
const ALIASES: Record<string, string> = {
  echarts_timeseries: 'line',
  echarts_timeseries_line: 'line',
  echarts_timeseries_smooth: 'line',
  echarts_timeseries_step: 'line',
  echarts_timeseries_bar: 'bar',
  echarts_timeseries_scatter: 'scatter',
  echarts_area: 'area',
  big_number_total: 'big_number',
  heatmap_v2: 'heatmap',
  histogram_v2: 'histogram',
  pivot_table_v2: 'pivot_table',
};

function ownName(type: string): string {
  return Object.hasOwn(ALIASES, type) ? (ALIASES[type] as string) : type;
}

export function planDefinition(definition: ChartDefinition): ChartPlan {
  const { type, options } = definition;
  return {
    ...definition,
    type: ownName(type),
    options: options ?? {},
    canDrill: true,
    canExport: true,
  };
}

export function planSavedChart(chart: SavedChart): ChartPlan {
  const context = JSON.parse(chart.query_context ?? 'null') as ChartDataRequest | null;
  const query = context?.queries[0];
  if (!query) {
    const message = `The chart "${chart.slice_name}" has no query. Save it with a query_context.`;
    throw new PortholeError(message, { code: 'invalid_chart' });
  }
  return {
    id: chart.id,
    name: chart.slice_name,
    description: chart.description ?? undefined,
    datasetId: chart.datasource_id,
    type: ownName(chart.viz_type),
    query,
    options: (JSON.parse(chart.params || '{}') as ChartOptions | null) ?? {},
    timeZone: context.time_zone ?? undefined,
    canDrill: chart.can_drill,
    canExport: chart.can_export,
  };
}

export function withoutForecast(plan: ChartPlan): ChartPlan {
  const post_processing = plan.query.post_processing?.filter(
    (step) => step?.operation !== 'prophet',
  );
  return { ...plan, query: { ...plan.query, post_processing }, lacksForecast: true };
}

export function requestFor(plan: ChartPlan, queries: QueryObject[]): ChartDataRequest {
  return {
    datasource: { id: plan.datasetId, type: 'table' },
    queries,
    time_zone: plan.timeZone,
    form_data: plan.id === undefined ? undefined : { slice_id: plan.id },
  };
}

import type { ChartDataRequest, QueryFilter, QueryObject, SavedChart } from '@porthole/protocol';
import { PortholeError } from '../transport/porthole-error.ts';

/** How a chart looks. A saved chart keeps these in its `params`. */
export interface ChartOptions {
  /** Piles a bar chart's series on top of one another. */
  stacked?: boolean;
  /** By default the legend shows when there are several series. */
  legend?: boolean;
  /** How metrics are written, such as `{ style: 'currency', currency: 'EUR' }`. */
  numberFormat?: Intl.NumberFormatOptions;
}

/** A chart that is described in place rather than saved. */
export interface ChartDefinition {
  datasetId: number;
  type: 'line' | 'bar' | 'table';
  /** The first of `columns` is the x axis; the rest split the metrics into series. */
  query: QueryObject;
  options?: ChartOptions;
}

/** What to ask and how to draw it, whether the chart is saved or inline. */
export interface ChartPlan {
  type: string;
  name: string | undefined;
  options: ChartOptions;
  request: ChartDataRequest;
}

export function planDefinition({ datasetId, type, query, options }: ChartDefinition): ChartPlan {
  const request: ChartDataRequest = {
    datasource: { id: datasetId, type: 'table' },
    queries: [query],
  };
  return { type, name: undefined, options: options ?? {}, request };
}

export function planSavedChart(chart: SavedChart): ChartPlan {
  if (chart.query_context === null) {
    const message = `The chart "${chart.slice_name}" has no query. Save it with a query_context.`;
    throw new PortholeError(message, { code: 'invalid_chart' });
  }
  const context = JSON.parse(chart.query_context) as ChartDataRequest;
  return {
    type: chart.viz_type,
    name: chart.slice_name,
    options: (JSON.parse(chart.params || '{}') as ChartOptions | null) ?? {},
    request: { ...context, form_data: { ...context.form_data, slice_id: chart.id } },
  };
}

export function withFilters(request: ChartDataRequest, filters: QueryFilter[]): ChartDataRequest {
  if (filters.length === 0) return request;
  const queries = request.queries.map((query) => ({
    ...query,
    filters: [...(query.filters ?? []), ...filters],
  }));
  return { ...request, queries };
}

import type {
  DashboardFilter,
  DashboardItem,
  DashboardLayout,
  QueryFilter,
  QueryObject,
  SavedChart,
  TimeGrain,
} from '@porthole/protocol';
import { withScope, type ChartScope } from '../chart/query-parts.ts';
import type { DashboardData } from './dashboard-calls.ts';
import { filterValue, type DashboardState } from './dashboard-state.ts';

export type ChartItem = Extract<DashboardItem, { type: 'chart' }>;

export function chartItemsOf({ tabs }: DashboardLayout): ChartItem[] {
  return tabs
    .flatMap((tab) => tab.rows)
    .flatMap((row) => row.items.filter((item) => item.type === 'chart'));
}

function conditionsOf(filter: DashboardFilter, state: DashboardState): QueryFilter[] {
  const value = filterValue(filter, state);
  const col = filter.column;
  if (value === null || !col || filter.type === 'time_grain') return [];
  if (typeof value === 'string') return [{ col, op: 'TEMPORAL_RANGE', val: value }];
  if (filter.type === 'select') return [{ col, op: 'IN', val: value }];
  return (['>=', '<='] as const).flatMap((op, index) =>
    value[index] == null ? [] : [{ col, op, val: value[index] }],
  );
}

function scopeOf(
  filters: DashboardFilter[],
  state: DashboardState,
): ChartScope & { filters: QueryFilter[] } {
  const lastOf = (matching: DashboardFilter[]): string | undefined =>
    matching
      .map((filter) => filterValue(filter, state))
      .findLast((value) => typeof value === 'string');
  return {
    filters: filters.flatMap((filter) => conditionsOf(filter, state)),
    timeRange: lastOf(filters.filter(({ type, column }) => type === 'time_range' && !column)),
    timeGrain: lastOf(filters.filter(({ type }) => type === 'time_grain')) as TimeGrain | undefined,
  };
}

/** The part of a scope that the chart's dataset has the columns for. */
function usableBy(chart: SavedChart, { filters, timeRange, timeGrain }: ChartScope): ChartScope {
  return {
    filters: filters?.filter(
      ({ col }) => typeof col !== 'string' || chart.dataset_columns.includes(col),
    ),
    timeRange: chart.main_dttm_col ? timeRange : undefined,
    timeGrain,
  };
}

/** What narrows one chart. It holds only what the chart can use, so other changes ask nothing of it. */
export function itemScope(
  { dashboard, charts }: DashboardData,
  { item, chart }: { item: ChartItem; chart: SavedChart },
  state: DashboardState,
  hostFilters: QueryFilter[] = [],
): ChartScope {
  const scope = scopeOf(
    dashboard.filters.filter(({ excluded_charts }) => !excluded_charts?.includes(chart.id)),
    state,
  );
  const selections = Object.entries((dashboard.cross_filters && state.selections) || {}).filter(
    ([id]) => id !== item.id,
  );
  const crossFilters = selections.flatMap(([id, selection]) => {
    const source = chartItemsOf(dashboard.layout).find((one) => one.id === id);
    const isSameDataset =
      charts.find((one) => one.id === source?.chart_id)?.datasource_id === chart.datasource_id;
    // An expression means nothing on another dataset.
    return source && Array.isArray(selection?.filters)
      ? selection.filters.filter(({ col }) => typeof col === 'string' || isSameDataset)
      : [];
  });
  return usableBy(chart, {
    ...scope,
    filters: [...hostFilters, ...scope.filters, ...crossFilters],
  });
}

/** More than these are reached by searching. */
const MAX_VALUES = 500;

/** The query for a select's values, narrowed by the filters that it depends on. */
export function valuesQuery(
  filter: DashboardFilter,
  context: {
    filters: DashboardFilter[];
    /** One on the filter's dataset tells which columns that has. */
    charts: SavedChart[];
    state: DashboardState;
    hostFilters?: QueryFilter[] | undefined;
    search: string;
  },
): QueryObject {
  const { filters, charts, state, hostFilters = [], search } = context;
  const col = filter.column as string;
  const ancestors = new Set(filter.depends_on);
  for (const id of ancestors)
    for (const parent of filters.find((one) => one.id === id)?.depends_on ?? [])
      ancestors.add(parent);
  const scope = scopeOf(
    filters.filter(({ id }) => ancestors.has(id)),
    state,
  );
  const matching: QueryFilter[] = search
    ? [{ col, op: 'ILIKE', val: `%${search.replace(/[\\%_]/g, '\\$&')}%` }]
    : [];
  const query: QueryObject = {
    columns: [col],
    metrics: [],
    orderby: [[col, true]],
    row_limit: MAX_VALUES,
  };
  const whole = { ...scope, filters: [...hostFilters, ...scope.filters, ...matching] };
  const chart = charts.find(({ datasource_id }) => datasource_id === filter.dataset_id);
  return withScope(query, chart ? usableBy(chart, whole) : whole);
}

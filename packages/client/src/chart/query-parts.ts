import type {
  QueryColumn,
  QueryFilter,
  QueryMetric,
  QueryObject,
  TimeGrain,
} from '@porthole/protocol';

/** What a host or a dashboard narrows a chart by. */
export interface ChartScope {
  /** Added to the chart's own filters. */
  filters?: QueryFilter[] | undefined;
  /** Replaces the chart's own, such as `Last 30 days`. */
  timeRange?: string | undefined;
  /** Replaces the grain of the chart's time axis. */
  timeGrain?: TimeGrain | undefined;
}

/** The server reads any name that is no time column's as the dataset's main one. */
const MAIN_TIME_COLUMN = '__main_time';

/** The name of a column or a metric in a result. */
export function labelOf(item: QueryColumn | QueryMetric): string {
  if (typeof item === 'string') return item;
  if (item.label) return item.label;
  return 'aggregate' in item ? `${item.aggregate}(${item.column.column_name})` : item.sqlExpression;
}

export function grainOf(column: QueryColumn | undefined): TimeGrain | undefined {
  return (
    (typeof column === 'object' && column.columnType === 'BASE_AXIS' && column.timeGrain) ||
    undefined
  );
}

/** Whether a time range lacks a start or an end, and so has no period before it. */
export function isOpenEnded(range: string): boolean {
  return /^\s*(No filter\s*$|:)|:\s*$/i.test(range);
}

export function isBoundedRange({ op, val }: QueryFilter): boolean {
  return op === 'TEMPORAL_RANGE' && typeof val === 'string' && !isOpenEnded(val);
}

export function withScope(
  query: QueryObject,
  { filters = [], timeRange, timeGrain }: ChartScope,
): QueryObject {
  const next = { ...query };
  if (timeRange) {
    const ranged = query.filters?.filter(({ op }) => op === 'TEMPORAL_RANGE') ?? [];
    const axis = query.columns?.find(grainOf);
    const col = query.granularity || (typeof axis === 'object' ? axis.sqlExpression : undefined);
    if (ranged.length > 0 && !query.time_range) {
      next.filters = query.filters?.map((one) =>
        ranged.includes(one) ? { ...one, val: timeRange } : one,
      );
    } else {
      Object.assign(next, { time_range: timeRange, granularity: col ?? MAIN_TIME_COLUMN });
    }
    // With no period there is none before it, and the chart is still worth showing.
    if (isOpenEnded(timeRange) && next.time_offsets && !filters.some(isBoundedRange))
      next.time_offsets = null;
  }
  if (timeGrain) {
    next.columns = query.columns?.map((one) =>
      typeof one === 'object' && grainOf(one) ? { ...one, timeGrain } : one,
    );
    if (query.extras?.time_grain_sqla)
      next.extras = { ...query.extras, time_grain_sqla: timeGrain };
    // A forecast steps by the grain of the rows that it continues.
    if (query.extras?.time_grain_sqla || query.columns?.some(grainOf)) {
      next.post_processing &&= next.post_processing.map((step) =>
        step?.operation === 'prophet'
          ? { ...step, options: { ...step.options, time_grain: timeGrain } }
          : step,
      );
    }
  }
  // Unmarked, a range would be overwritten by `time_range`.
  const added = filters.map((one) =>
    one.op === 'TEMPORAL_RANGE' ? { ...one, isExtra: true } : one,
  );
  return added.length > 0 ? { ...next, filters: [...(next.filters ?? []), ...added] } : next;
}

/** The filters that find the rows behind some values of a query's columns, keyed by label. */
export function filtersFor(
  query: QueryObject,
  values: Record<string, unknown>,
): QueryFilter[] | undefined {
  const picked = (query.columns ?? []).filter((column) => Object.hasOwn(values, labelOf(column)));
  // No filter names the series that were merged, or a list.
  const hasNoFilter = (value: unknown): boolean =>
    (value === 'Others' && query.group_others_when_limit_reached === true) ||
    (typeof value === 'object' && value !== null);
  if (picked.length === 0 || picked.some((column) => hasNoFilter(values[labelOf(column)])))
    return undefined;
  return picked.map((column): QueryFilter => {
    const val = values[labelOf(column)] as string | number | boolean | null | undefined;
    // A plain name reaches other charts' datasets too. The server also knows a query's own labels.
    const col =
      typeof column === 'object' && labelOf(column) === column.sqlExpression
        ? column.sqlExpression
        : column;
    return val == null ? { col, op: 'IS NULL' } : { col, op: '==', val, grain: grainOf(column) };
  });
}

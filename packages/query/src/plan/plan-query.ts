import type { QueryFilter, QueryObject, QueryResult } from '@porthole/protocol';
import { labelOf } from '../labels.ts';
import { QueryError } from '../query-error.ts';
import { findColumn, type Source } from '../source.ts';
import { addTime, resolveOffset, type TimeRange, type TimeShift } from '../time/index.ts';
import { isAxis, resolveDimensions, resolveSeries } from './dimensions.ts';
import type { Selection } from './selection.ts';
import { granularityOf, resolveTimeFilters, type Clock, type TimeFilters } from './time-filters.ts';

export interface PlanOptions extends Clock {
  /** The row limit of a query that sets none, and the most that one may set. */
  defaultRows: number;
  maxRows: number;
}

export interface OffsetPlan {
  /** As it was sent. */
  label: string;
  shift: TimeShift;
  selection: Selection;
}

/** A query with nothing left to interpret. */
export interface QueryPlan {
  selection: Selection;
  offsets: OffsetPlan[];
  range: TimeRange;
  /** The labels of the columns that a time shift moves. */
  timeAxes: string[];
  /** The labels of the columns that an offset moves. */
  offsetAxes: string[];
  applied: QueryResult['applied_filters'];
  rejected: QueryResult['rejected_filters'];
}

const AGGREGATE_CALL = /\b(sum|count|avg|min|max|median|stddev\w*|var(iance|_\w+))\s*\(/i;

type SortedFilters = Pick<Selection, 'filters' | 'groupFilters'> &
  Pick<QueryPlan, 'applied' | 'rejected'>;

function sortFilters(query: QueryObject, source: Source): SortedFilters {
  const sorted: SortedFilters = { filters: [], groupFilters: [], applied: [], rejected: [] };
  const place = (filter: QueryFilter): boolean => {
    const { col } = filter;
    if (filter.op === 'TEMPORAL_RANGE') return findColumn(source, labelOf(col)) !== undefined;
    const selected = query.columns?.find((one) => typeof one !== 'string' && one.label === col);
    if (typeof col !== 'string' || findColumn(source, col)) sorted.filters.push(filter);
    else if (selected) sorted.filters.push({ ...filter, col: selected });
    else if (query.metrics && source.metrics.has(col)) sorted.groupFilters.push(filter);
    else return false;
    return true;
  };
  for (const filter of query.filters ?? []) {
    const column = labelOf(filter.col);
    if (place(filter)) sorted.applied.push({ column });
    else sorted.rejected.push({ reason: 'not_in_datasource', column });
  }

  const timeColumns = source.columns.filter(({ kind }) => kind === 'temporal');
  for (const column of ['__time_range', '__time_grain', '__time_col']) {
    const value = query.applied_time_extras?.[column];
    if (!value) continue;
    const isNamed = column === '__time_col';
    if (timeColumns.some(({ name }) => !isNamed || name === value)) sorted.applied.push({ column });
    else
      sorted.rejected.push({
        reason: isNamed ? 'not_in_datasource' : 'no_temporal_column',
        column,
      });
  }
  return sorted;
}

function planOffset(label: string, main: Selection, time: TimeFilters, limit: number): OffsetPlan {
  if (time.main.since === null || time.main.until === null || time.moving.length === 0) {
    throw new QueryError('Error: a time offset needs a time range with both a start and an end.');
  }
  const inMonths = main.dimensions.some(({ grain }) => /^P\d[MY]$/.test(grain ?? ''));
  const shift = resolveOffset(label, { since: time.main.since, until: time.main.until, inMonths });
  const move = (bound: number | null): number | null =>
    bound === null ? null : addTime(bound, shift);
  const ranges = time.ranges.map((range) =>
    time.moving.includes(range)
      ? { ...range, since: move(range.since), until: move(range.until) }
      : range,
  );
  return { label, shift, selection: { ...main, ranges, order: [], limit, offset: 0 } };
}

function isAggregateSql(text: string): boolean {
  const code = text.replace(/'[^']*'|"[^"]*"/g, '');
  return AGGREGATE_CALL.test(code) && !/\bover\b/i.test(code);
}

function requireDistinctLabels(labels: string[]): void {
  if (labels.length === 0)
    throw new QueryError('Error: a query needs at least one column or metric.');
  const duplicate = labels.find((label, index) => labels.indexOf(label) !== index);
  if (duplicate === undefined) return;
  throw new QueryError(
    `Duplicate column/metric labels: "${duplicate}". Give each a label of its own.`,
  );
}

export async function planQuery(
  query: QueryObject,
  source: Source,
  options: PlanOptions,
): Promise<QueryPlan> {
  const order = query.orderby ?? [];
  const sortsByMetric = order.some(([key]) =>
    typeof key === 'string'
      ? source.metrics.has(key) && !findColumn(source, key)
      : 'aggregate' in key || isAggregateSql(key.sqlExpression),
  );
  const metrics = query.metrics ?? (sortsByMetric ? [] : null);
  const dimensions = resolveDimensions(query, source, metrics !== null);
  requireDistinctLabels([...dimensions.map(({ label }) => label), ...(metrics ?? []).map(labelOf)]);

  const axis = query.columns?.find(isAxis);
  const axisColumn = typeof axis === 'object' ? axis.sqlExpression : undefined;
  const time = await resolveTimeFilters(query, source, { axis: axisColumn, clock: options });
  const { applied, rejected, ...filters } = sortFilters(query, source);
  const countsRows = query.is_rowcount === true;
  const asked = query.row_limit || options.defaultRows;

  const selection: Selection = {
    dimensions,
    metrics,
    ...filters,
    ranges: time.ranges,
    where: query.extras?.where?.trim() || undefined,
    having: query.extras?.having?.trim() || undefined,
    series: resolveSeries(query, dimensions, time.ranges),
    order,
    // A count sends no rows, so the cap on rows need not cut it.
    limit: Math.min(asked, countsRows ? 2 ** 50 : options.maxRows),
    offset: query.row_offset ?? 0,
    countsRows,
    zone: options.zone,
  };
  const offsetLimit = Math.min(Math.max(asked, options.defaultRows), options.maxRows);
  const offsets = countsRows || !metrics?.length ? [] : [...new Set(query.time_offsets)];
  const granularity = granularityOf(query, source);
  return {
    selection,
    offsets: offsets.map((label) => planOffset(label, selection, time, offsetLimit)),
    range: time.main,
    timeAxes: dimensions
      .filter(({ column }) => isAxis(column) || column === granularity)
      .map(({ label }) => label),
    offsetAxes: dimensions
      .filter(
        ({ column }) =>
          isAxis(column) ||
          time.moving.some(
            (range) =>
              range.column === (typeof column === 'string' ? column : column.sqlExpression),
          ),
      )
      .map(({ label }) => label),
    applied,
    rejected,
  };
}

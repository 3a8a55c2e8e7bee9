import type { QueryColumn, QueryObject } from '@porthole/protocol';
import { labelOf } from '../labels.ts';
import { QueryError } from '../query-error.ts';
import type { Source } from '../source.ts';
import type { Dimension, RangeFilter, SeriesLimit } from './selection.ts';
import { granularityOf } from './time-filters.ts';

export const TIMESTAMP_LABEL = '__timestamp';

export function isAxis(column: QueryColumn): boolean {
  return typeof column !== 'string' && column.columnType === 'BASE_AXIS';
}

function isTimeseries(query: QueryObject): boolean {
  return query.is_timeseries === true || (query.columns ?? []).includes(TIMESTAMP_LABEL);
}

export function resolveDimensions(
  query: QueryObject,
  source: Source,
  isGrouped: boolean,
): Dimension[] {
  const granularity = granularityOf(query, source);
  const queryGrain = query.extras?.time_grain_sqla;
  const dimensions = (query.columns ?? [])
    .filter((column) => column !== TIMESTAMP_LABEL)
    .map((column): Dimension => {
      const label = labelOf(column);
      if (typeof column !== 'string')
        return { label, column, grain: isAxis(column) ? column.timeGrain : null };
      return { label, column, grain: isGrouped && column === granularity ? queryGrain : null };
    });
  if (!isTimeseries(query)) return dimensions;
  if (!granularity)
    throw new QueryError('Error: a time series needs granularity, the name of its time column.');
  return [{ label: TIMESTAMP_LABEL, column: granularity, grain: queryGrain }, ...dimensions];
}

export function resolveSeries(
  query: QueryObject,
  dimensions: Dimension[],
  ranges: RangeFilter[],
): SeriesLimit | undefined {
  const named = (query.series_columns ?? []).map((column) => {
    const dimension = dimensions.find(({ label }) => label === labelOf(column));
    if (dimension) return dimension;
    throw new QueryError(
      `The series column "${labelOf(column)}" is not among the query's columns.`,
    );
  });
  const implied = isTimeseries(query) ? dimensions.slice(1) : [];
  const series = named.length > 0 ? named : implied;
  const metric = query.series_limit_metric ?? query.metrics?.[0];
  if (!query.series_limit || series.length === 0 || !query.metrics) return undefined;
  if (!metric) throw new QueryError('Error: a series limit needs a metric to rank by.');
  return {
    dimensions: series,
    limit: query.series_limit,
    metric,
    ascending: query.order_desc === false,
    keepsOthers: query.group_others_when_limit_reached === true,
    ranges,
  };
}

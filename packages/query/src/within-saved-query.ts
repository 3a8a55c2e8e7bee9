import type { QueryColumn, QueryMetric, QueryObject } from '@porthole/protocol';
import { labelOf } from './labels.ts';
import { TIMESTAMP_LABEL } from './plan/dimensions.ts';
import { granularityOf } from './plan/time-filters.ts';
import { findColumn, type Source } from './source.ts';

type Item = QueryColumn | QueryMetric;

/** What is computed, whatever its label or grain. */
function identity(item: Item): string {
  if (typeof item === 'string') return item;
  return 'aggregate' in item ? `${item.aggregate}\0${item.column.column_name}` : item.sqlExpression;
}

function columnsOf(query: QueryObject, source: Source): Item[] {
  const columns = query.columns ?? [];
  const isTimeseries = query.is_timeseries || columns.includes(TIMESTAMP_LABEL);
  const time = isTimeseries ? granularityOf(query, source) : undefined;
  return [...columns.filter((column) => column !== TIMESTAMP_LABEL), ...(time ? [time] : [])];
}

/** What a query ranks, sorts or filters groups by, and does not show. */
function hiddenItems(query: QueryObject, source: Source): Item[] {
  const labels = [
    TIMESTAMP_LABEL,
    ...[...(query.columns ?? []), ...(query.metrics ?? [])].map(labelOf),
  ];
  const filteredMetrics = (query.filters ?? [])
    .map(({ col }) => col)
    .filter(
      (col) => typeof col === 'string' && source.metrics.has(col) && !findColumn(source, col),
    );
  const sortKeys = (query.orderby ?? [])
    .map(([key]) => key)
    .filter((key) => typeof key !== 'string' || !labels.includes(key));
  return [
    ...sortKeys,
    ...filteredMetrics,
    ...(query.series_limit_metric ? [query.series_limit_metric] : []),
  ];
}

/** Whether a query shows only what a saved one does, with other filters, order, grain or limit. */
export function isWithinSavedQuery(
  query: QueryObject,
  saved: QueryObject,
  source: Source,
): boolean {
  const isAmong = (items: Item[], allowed: Item[]): boolean => {
    const identities = new Set(allowed.map(identity));
    return items.every((item) => identities.has(identity(item)));
  };
  const columns = columnsOf(saved, source);
  const metrics = saved.metrics ?? [];
  // Dropping the grouping would show the rows behind an aggregate.
  const keepsGrouping = !saved.metrics || Boolean(query.metrics);
  return (
    keepsGrouping &&
    isAmong(columnsOf(query, source), columns) &&
    isAmong(query.metrics ?? [], metrics) &&
    isAmong(hiddenItems(query, source), [...columns, ...metrics, ...hiddenItems(saved, source)])
  );
}

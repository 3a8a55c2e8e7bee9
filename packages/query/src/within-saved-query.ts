import type { QueryColumn, QueryMetric, QueryObject } from '@porthole/protocol';
import { columnLabel, metricLabel } from './labels.ts';

/** What is computed, whatever its label or grain. */
function identity(item: QueryColumn | QueryMetric): string {
  if (typeof item === 'string') return item;
  return 'aggregate' in item ? `${item.aggregate}\0${item.column.column_name}` : item.sqlExpression;
}

/** Whether a query shows only what a saved one does, with other filters, order, grain or limit. */
export function isWithinSavedQuery(query: QueryObject, saved: QueryObject): boolean {
  const isAmong = (items: (QueryColumn | QueryMetric)[], allowed: string[]): boolean =>
    items.every((item) => allowed.includes(identity(item)));
  const columns = (saved.columns ?? []).map(identity);
  const metrics = (saved.metrics ?? []).map(identity);
  const sortable = [...columns, ...metrics, ...(saved.orderby ?? []).map(([key]) => identity(key))];
  const labels = [
    ...(query.columns ?? []).map(columnLabel),
    ...(query.metrics ?? []).map(metricLabel),
  ];
  const sortKeys = (query.orderby ?? [])
    .map(([key]) => key)
    .filter((key) => typeof key !== 'string' || !labels.includes(key));
  // Dropping the grouping would show the rows behind an aggregate.
  const keepsGrouping = !saved.metrics || Boolean(query.metrics);
  return (
    keepsGrouping &&
    isAmong(query.columns ?? [], columns) &&
    isAmong(query.metrics ?? [], metrics) &&
    isAmong(sortKeys, sortable)
  );
}

import type { QueryColumn, QueryMetric } from '@porthole/protocol';

export function columnLabel(column: QueryColumn): string {
  return typeof column === 'string' ? column : (column.label ?? column.sqlExpression);
}

export function metricLabel(metric: QueryMetric): string {
  if (typeof metric === 'string') return metric;
  return metric.label ?? `${metric.aggregate}(${metric.column.column_name})`;
}

import type { QueryColumn, QueryMetric } from '@porthole/protocol';

/** The name of a column or a metric in a result. */
export function labelOf(item: QueryColumn | QueryMetric): string {
  if (typeof item === 'string') return item;
  if (item.label) return item.label;
  return 'aggregate' in item ? `${item.aggregate}(${item.column.column_name})` : item.sqlExpression;
}

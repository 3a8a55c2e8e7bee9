import type { QueryColumn, QueryMetric } from '@porthole/protocol';
import { QueryError } from '../query-error.ts';
import { requireColumn, type Scope, type Term } from './scope.ts';
import { sqlAtGrain } from './time-grain.ts';

export function columnTerm(scope: Scope, column: QueryColumn): Term {
  if (typeof column === 'string') return requireColumn(scope, column);
  const term = requireColumn(scope, column.sqlExpression);
  if (column.columnType !== 'BASE_AXIS' || !column.timeGrain || term.kind !== 'temporal')
    return term;
  return { sql: sqlAtGrain(scope.dialect, term.sql, column.timeGrain), kind: 'temporal' };
}

export function metricTerm(scope: Scope, metric: QueryMetric): Term {
  if (typeof metric === 'string') {
    const sql = scope.source.metrics.get(metric);
    if (sql === undefined)
      throw new QueryError(`Error: the dataset has no metric "${metric}".`, 'unknown_metric');
    return { sql };
  }
  const { aggregate } = metric;
  const { sql, kind } = requireColumn(scope, metric.column.column_name);
  if (aggregate === 'COUNT_DISTINCT') return { sql: `COUNT(DISTINCT ${sql})`, kind: 'number' };
  return {
    sql: `${aggregate}(${sql})`,
    kind: aggregate === 'MIN' || aggregate === 'MAX' ? kind : 'number',
  };
}

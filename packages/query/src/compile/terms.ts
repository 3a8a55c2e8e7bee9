import type { QueryColumn, QueryMetric, TimeGrain } from '@porthole/protocol';
import { isDateType } from '../frame.ts';
import { QueryError } from '../query-error.ts';
import { columnNamedBy, findColumn, type SourceColumn } from '../source.ts';
import type { Scope, Term } from './scope.ts';
import { sqlAdhoc, sqlColumn, sqlStored } from './sql-text.ts';
import { sqlAtGrain } from './time-grain.ts';
import { sqlWallClock } from './time-zone.ts';

function termOf(scope: Scope, column: SourceColumn): Term {
  return { sql: sqlColumn(scope, column), kind: column.kind, type: column.type };
}

function requireColumn({ source }: Scope, name: string): SourceColumn {
  const column = findColumn(source, name);
  if (column) return column;
  throw new QueryError(`Error: the dataset has no column "${name}".`, 'unknown_column');
}

export function columnTerm(scope: Scope, column: QueryColumn): Term {
  if (typeof column === 'string') return termOf(scope, requireColumn(scope, column));
  const text = column.sqlExpression;
  const named = columnNamedBy(scope.source, text);
  return named
    ? termOf(scope, named)
    : { sql: sqlAdhoc(scope, text), ...scope.expressionTypes?.get(text) };
}

/** Not every warehouse writes a boolean as a word. */
export function sqlAsText({ dialect }: Scope, { sql, kind }: Term): string {
  if (kind !== 'boolean') return dialect.sqlToText(sql);
  return `CASE WHEN ${sql} THEN 'true' WHEN NOT ${sql} THEN 'false' END`;
}

/** A time, truncated on the zone's wall clock. Any other term is left as it is. */
export function atGrain(
  scope: Scope,
  term: Term,
  grain: TimeGrain | null | undefined,
  zone: string | undefined,
): Term {
  if (!grain || term.kind !== 'temporal') return term;
  const local =
    zone && !isDateType(term.type) ? sqlWallClock(scope.dialect, term.sql, zone) : term.sql;
  return { sql: sqlAtGrain(scope.dialect, local, grain), kind: 'temporal', isLocal: true };
}

export function metricTerm(scope: Scope, metric: QueryMetric): Term {
  if (scope.standIn) return scope.standIn.metric(scope, metric);
  if (typeof metric === 'string') {
    const text = scope.source.metrics.get(metric);
    if (text !== undefined) return { sql: sqlStored(scope, text) };
    throw new QueryError(`Error: the dataset has no metric "${metric}".`, 'unknown_metric');
  }
  if (metric.expressionType === 'SQL') return { sql: sqlAdhoc(scope, metric.sqlExpression) };

  const { aggregate } = metric;
  const column = requireColumn(scope, metric.column.column_name);
  if ((aggregate === 'SUM' || aggregate === 'AVG') && column.kind !== 'number') {
    throw new QueryError(
      `Error: ${aggregate} needs a numeric column, and "${column.name}" is not one.`,
    );
  }
  const sql = scope.dialect.sqlAggregate(aggregate, sqlColumn(scope, column), column.type);
  return aggregate === 'MIN' || aggregate === 'MAX'
    ? { sql, kind: column.kind, type: column.type }
    : { sql, kind: 'number' };
}

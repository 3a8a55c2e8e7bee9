import type { QueryColumn, QueryMetric, QueryObject } from '@porthole/protocol';
import type { Dialect, Statement } from '../dialect.ts';
import { columnLabel, metricLabel } from '../labels.ts';
import { QueryError } from '../query-error.ts';
import { Bindings } from './bindings.ts';
import { filterCondition } from './filters.ts';
import { findColumn, type Scope, type Source, type Term } from './scope.ts';
import { columnTerm, metricTerm } from './terms.ts';

export interface CompiledQuery {
  statement: Statement;
  /** The result's column names, by position. Warehouses shorten or fold aliases. */
  labels: string[];
  appliedFilters: string[];
  rejectedFilters: string[];
}

interface Output extends Term {
  label: string;
}

function orderTerm(scope: Scope, outputs: Output[], key: QueryColumn | QueryMetric): Term {
  if (typeof key !== 'string')
    return 'aggregate' in key ? metricTerm(scope, key) : columnTerm(scope, key);
  const selected = outputs.find(({ label }) => label === key);
  return (
    selected ?? (scope.source.metrics.has(key) ? metricTerm(scope, key) : columnTerm(scope, key))
  );
}

export function compileQuery(
  query: QueryObject,
  source: Source,
  dialect: Dialect,
  limit: number,
): CompiledQuery {
  const scope: Scope = { source, dialect, bindings: new Bindings() };
  const columns = (query.columns ?? []).map((column) => ({
    ...columnTerm(scope, column),
    label: columnLabel(column),
  }));
  const metrics = (query.metrics ?? []).map((metric) => ({
    ...metricTerm(scope, metric),
    label: metricLabel(metric),
  }));
  const outputs = [...columns, ...metrics];
  const labels = outputs.map(({ label }) => label);
  if (outputs.length === 0)
    throw new QueryError('Error: a query needs at least one column or metric.');
  const duplicate = labels.find((label, index) => labels.indexOf(label) !== index);
  if (duplicate !== undefined) {
    throw new QueryError(
      `Duplicate column/metric labels: "${duplicate}". Give each a label of its own.`,
    );
  }

  const conditions: string[] = [];
  const appliedFilters: string[] = [];
  const rejectedFilters: string[] = [];
  for (const filter of query.filters ?? []) {
    const column = findColumn(scope, filter.col);
    if (column) conditions.push(`(${filterCondition(scope, filter, column)})`);
    (column ? appliedFilters : rejectedFilters).push(filter.col);
  }

  const order = (query.orderby ?? []).map(([key, ascending]) => {
    const { sql } = orderTerm(scope, outputs, key);
    const position = outputs.findIndex((output) => output.sql === sql) + 1;
    return dialect.sqlOrder(position > 0 ? String(position) : sql, ascending);
  });

  const table = [source.table.schema, source.table.name].filter((part) => part !== null);
  const clauses = [
    `SELECT ${outputs.map(({ sql }) => sql).join(', ')}`,
    `FROM ${table.map((part) => dialect.quoteIdentifier(part)).join('.')}`,
    conditions.length > 0 && `WHERE ${conditions.join(' AND ')}`,
    query.metrics &&
      columns.length > 0 &&
      `GROUP BY ${columns.map((_, index) => index + 1).join(', ')}`,
    order.length > 0 && `ORDER BY ${order.join(', ')}`,
    dialect.sqlLimit(limit, 0),
  ];
  const statement = scope.bindings.toStatement(clauses.filter(Boolean).join('\n'), dialect);
  return { statement, labels, appliedFilters, rejectedFilters };
}

import type { QueryColumn } from '@porthole/protocol';
import type { RangeFilter, Selection } from '../plan/selection.ts';
import { columnNamedBy } from '../source.ts';
import { selectionSql } from './adhoc-sql.ts';
import { sqlFilter, sqlRange } from './filters.ts';
import type { Scope } from './scope.ts';
import { sqlAdhoc, sqlBarrier, sqlRule, sqlTableName, sqlVirtual } from './sql-text.ts';
import { columnTerm } from './terms.ts';

/** The rows that a statement reads. */
export interface Rows {
  from: string;
  conditions: string[];
}

export function sqlWhere(conditions: string[]): string[] {
  return conditions.length > 0 ? [`WHERE ${conditions.join(' AND ')}`] : [];
}

export function sqlRelation(scope: Scope): string {
  const { sql, schema, name } = scope.source;
  if (sql === null) return sqlTableName(scope, [schema, name]);
  return `(${sqlVirtual(scope, sql)}) AS ${scope.dialect.quoteIdentifier(name)}`;
}

function sampledRows(scope: Scope): Rows {
  const { sample, dialect } = scope;
  const from = sqlRelation(scope);
  if (!sample) return { from, conditions: [] };
  const blocks = sample.byBlocks && dialect.sqlSample?.(from, sample.percent);
  if (blocks) return { from: blocks, conditions: [] };
  // Divided here, since Trino would round the quotient to one decimal.
  return { from, conditions: [`${dialect.sqlRandom} < ${sample.percent / 100}`] };
}

function behindBarrier(scope: Scope, { from, conditions }: Rows): Rows {
  const { source, dialect } = scope;
  const stored = source.columns.filter(({ expression }) => !expression);
  const inner = [
    `SELECT ${stored.map(({ name }) => dialect.quoteIdentifier(name)).join(', ')}`,
    `FROM ${from}`,
    ...sqlWhere(conditions),
    sqlBarrier(scope),
  ];
  return {
    from: `(${inner.join(' ')}) AS ${dialect.quoteIdentifier(source.name)}`,
    conditions: [],
  };
}

export function selectRows(scope: Scope, selection: Selection, ranges: RangeFilter[]): Rows {
  const { source } = scope;
  const { zone, where } = selection;
  const isAdhoc = (column: QueryColumn): boolean =>
    typeof column !== 'string' && !columnNamedBy(source, column.sqlExpression);
  const filters = (adhoc: boolean): string[] =>
    selection.filters
      .filter(({ col }) => isAdhoc(col) === adhoc)
      .map((filter) => sqlFilter(scope, filter, columnTerm(scope, filter.col), zone));
  const rules = (trusted: boolean): string[] =>
    source.rules.filter((rule) => rule.trusted === trusted).map((rule) => sqlRule(scope, rule));

  const { from, conditions } = sampledRows(scope);
  const safe = [
    ...conditions,
    ...(scope.standIn?.conditions(scope) ?? []),
    ...rules(true),
    ...ranges.flatMap((range) => sqlRange(scope, range, zone)),
    ...filters(false),
  ];
  const untrusted = rules(false);
  const own = [...filters(true), ...(where ? [sqlAdhoc(scope, where)] : [])];

  // An engine may run conditions in any order, and SQL that fails on a value tells of that value.
  // So each author's SQL gets only the rows that the more trusted authors' rules let through.
  const hidesRows = source.rules.some(({ trusted }) => trusted) || source.guardedTables.length > 0;
  const bringsSql = (): boolean => own.length > 0 || selectionSql(selection, source).length > 0;
  let rows: Rows = { from, conditions: safe };
  if (hidesRows && (untrusted.length > 0 || bringsSql())) rows = behindBarrier(scope, rows);
  rows.conditions.push(...untrusted);
  if (untrusted.length > 0 && bringsSql()) rows = behindBarrier(scope, rows);
  rows.conditions.push(...own);
  return rows;
}

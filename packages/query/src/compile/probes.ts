import type { Statement } from '../dialect.ts';
import { checkExpression, checkSelect, type TablePart } from '../guard/index.ts';
import type { RowRule, Source } from '../source.ts';
import { sqlRelation } from './rows.ts';
import { newScope, type CompileContext } from './scope.ts';
import { sqlAdhoc, sqlRule, sqlStored } from './sql-text.ts';

/** A statement that returns no rows, and so only the type of one expression, or of every column. */
export function compileProbe(
  context: CompileContext,
  what: { column: string } | { metric: string } | { adhoc: string } | 'all',
): Statement {
  const scope = newScope(context);
  const select = (outputs: string, end = ''): string =>
    `SELECT ${outputs} FROM ${sqlRelation(scope)}${end} ${scope.dialect.sqlLimit(0, 0)}`;
  let sql: string;
  if (what === 'all') sql = select('*');
  else if ('adhoc' in what) sql = select(sqlAdhoc(scope, what.adhoc));
  // The count makes the warehouse refuse a metric that is no aggregate, and WHERE a column that is one.
  else if ('metric' in what) sql = select(`${sqlStored(scope, what.metric)}, COUNT(*)`);
  else
    sql = select(sqlStored(scope, what.column), ` WHERE ${sqlStored(scope, what.column)} IS NULL`);
  return scope.bindings.toStatement(sql, scope.dialect);
}

/** The same statement with no rows. If this fails too, the fault lies in the SQL and not in a value. */
export function withoutRows(
  statement: Statement,
  { dialect }: Pick<CompileContext, 'dialect'>,
): Statement {
  const sql = `SELECT * FROM (${statement.sql}) AS ${dialect.quoteIdentifier('_empty')} ${dialect.sqlLimit(0, 0)}`;
  return { ...statement, sql };
}

/** Fails as a query under this rule would, except for what depends on the user. */
export function checkRule(
  rule: RowRule,
  context: Pick<CompileContext, 'source' | 'dialect'>,
): void {
  sqlRule(newScope({ ...context, user: null }), rule);
}

/** The tables that a dataset's own SQL reads. */
export function tablesNamedBy(
  { sql, columns, metrics }: Pick<Source, 'sql' | 'columns' | 'metrics'>,
  { grammar }: CompileContext['dialect'],
): TablePart[] {
  const expressions = [
    ...columns.flatMap(({ expression }) => expression ?? []),
    ...metrics.values(),
  ];
  const checked = [
    ...(sql === null ? [] : [checkSelect(sql, grammar)]),
    ...expressions.map((text) => checkExpression(text, grammar, { subqueries: true })),
  ];
  return checked.flatMap(({ parts }) =>
    parts.filter((part) => typeof part !== 'string' && part.kind === 'table'),
  );
}

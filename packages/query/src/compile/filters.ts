import type { QueryFilter } from '@porthole/protocol';
import { QueryError } from '../query-error.ts';
import { cleanValue, sqlValue } from './filter-values.ts';
import type { Scope, Term } from './scope.ts';
import { sqlAtGrain } from './time-grain.ts';

function membership(scope: Scope, filter: QueryFilter, { sql, kind }: Required<Term>): string {
  const values = (Array.isArray(filter.val) ? filter.val : [filter.val]).map(cleanValue);
  if (values.length === 0 || filter.val === undefined) {
    throw new QueryError(
      `Error: the ${filter.op} filter on "${filter.col}" needs at least one value.`,
    );
  }
  const members = values
    .filter((value) => value !== null)
    .map((value) => sqlValue(scope, value, kind, filter.col));
  const tests = [
    ...(members.length > 0 ? [`${sql} IN (${members.join(', ')})`] : []),
    ...(members.length < values.length ? [`${sql} IS NULL`] : []),
  ].join(' OR ');
  return filter.op === 'IN' ? tests : `NOT (${tests})`;
}

/** One filter as a condition, which the caller puts in parentheses. */
export function filterCondition(scope: Scope, filter: QueryFilter, column: Required<Term>): string {
  const { dialect, bindings } = scope;
  const { op, col, grain } = filter;
  const { kind } = column;
  const sql = grain && kind === 'temporal' ? sqlAtGrain(dialect, column.sql, grain) : column.sql;

  if (op === 'IS NULL' || op === 'IS NOT NULL') return `${sql} ${op}`;
  if (op === 'IS TRUE' || op === 'IS FALSE') {
    if (kind === 'number') return `${sql} ${op === 'IS TRUE' ? '<>' : '='} 0`;
    return `${sql} = ${op.slice(3)}`;
  }
  if (op === 'IN' || op === 'NOT IN') return membership(scope, filter, { sql, kind });

  const value = cleanValue(Array.isArray(filter.val) ? filter.val[0] : filter.val);
  if (value === null) {
    if (op === '==') return `${sql} IS NULL`;
    if (op === '!=') return `${sql} IS NOT NULL`;
    throw new QueryError(`Error: the ${op} filter on "${col}" needs a value.`);
  }
  if (op.endsWith('LIKE')) {
    const test = dialect.sqlLike(
      dialect.sqlToText(sql),
      bindings.bind(String(value)),
      op.endsWith('ILIKE'),
    );
    return op.startsWith('NOT') ? `NOT (${test})` : test;
  }
  const operator = op === '==' ? '=' : op === '!=' ? '<>' : op;
  return `${sql} ${operator} ${sqlValue(scope, value, kind, col)}`;
}

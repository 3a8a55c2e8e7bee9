import type { QueryFilter } from '@porthole/protocol';
import { labelOf } from '../labels.ts';
import type { RangeFilter } from '../plan/selection.ts';
import { QueryError } from '../query-error.ts';
import { cleanValue, sqlTime, sqlValue, type Subject } from './filter-values.ts';
import type { Scope, Term } from './scope.ts';
import { atGrain, columnTerm, sqlAsText } from './terms.ts';

function membership(scope: Scope, { op, val }: QueryFilter, subject: Subject): string {
  const values = val === undefined ? [] : [val].flat();
  if (values.length === 0) {
    throw new QueryError(`Error: the ${op} filter on "${subject.label}" needs at least one value.`);
  }
  const members = values.flatMap((value) => sqlValue(scope, value, subject) ?? []);
  const tests = [
    ...(members.length > 0 ? [`${subject.sql} IN (${members.join(', ')})`] : []),
    ...(members.length < values.length ? [`${subject.sql} IS NULL`] : []),
  ].join(' OR ');
  return op === 'IN' ? tests : `NOT (${tests})`;
}

/** A backslash that escapes nothing stands for itself, which not every warehouse allows. */
function likePattern(text: string): string {
  return text.replace(/\\([\\%_])?/g, (escape, escaped) => (escaped ? escape : '\\\\'));
}

function condition(scope: Scope, filter: QueryFilter, subject: Subject): string {
  const { dialect, bindings } = scope;
  const { op } = filter;
  const { sql, kind, label } = subject;
  if (op === 'IS NULL' || op === 'IS NOT NULL') return `${sql} ${op}`;
  if (op === 'IS TRUE' || op === 'IS FALSE') {
    if (kind === 'number') return `${sql} ${op === 'IS TRUE' ? '<>' : '='} 0`;
    if (kind === 'boolean') return `${sql} = ${op.slice(3)}`;
    throw new QueryError(
      `Error: ${op} needs a boolean or numeric column, and "${label}" is not one.`,
    );
  }
  if (op === 'IN' || op === 'NOT IN') return membership(scope, filter, subject);

  const [first] = [filter.val].flat();
  const needsValue = new QueryError(
    `Error: the ${op} filter on "${label}" needs a ${kind === 'number' ? 'number' : 'value'}.`,
  );
  if (op === 'REGEX' || op.endsWith('LIKE')) {
    const pattern = cleanValue(first);
    if (pattern === null) throw needsValue;
    const text = sqlAsText(scope, subject);
    if (op === 'REGEX') return dialect.sqlRegex(text, bindings.bind(String(pattern)));
    const test = dialect.sqlLike(
      text,
      bindings.bind(likePattern(String(pattern))),
      op.endsWith('ILIKE'),
    );
    return op.startsWith('NOT') ? `NOT (${test})` : test;
  }

  const value = sqlValue(scope, first, subject);
  if (value !== null) return `${sql} ${op === '==' ? '=' : op === '!=' ? '<>' : op} ${value}`;
  if (op === '==') return `${sql} IS NULL`;
  if (op === '!=') return `${sql} IS NOT NULL`;
  throw needsValue;
}

/** One filter on `term`, in parentheses, so that its `OR` widens nothing else. */
export function sqlFilter(
  scope: Scope,
  filter: QueryFilter,
  term: Term,
  zone: string | undefined,
): string {
  const subject = { ...atGrain(scope, term, filter.grain, zone), label: labelOf(filter.col), zone };
  return `(${condition(scope, filter, subject)})`;
}

export function sqlRange(scope: Scope, range: RangeFilter, zone: string | undefined): string[] {
  const { since, until, column, grain } = range;
  if (since === null && until === null) return [];
  const subject = {
    ...atGrain(scope, columnTerm(scope, column), grain, zone),
    label: column,
    zone,
  };
  return [
    ...(since === null ? [] : [`${subject.sql} >= ${sqlTime(scope, since, subject)}`]),
    ...(until === null ? [] : [`${subject.sql} < ${sqlTime(scope, until, subject)}`]),
  ];
}

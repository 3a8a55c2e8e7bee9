import type { SqlValue } from '../dialect.ts';
import type { ValuePart } from '../guard/index.ts';
import { QueryError } from '../query-error.ts';
import type { Scope } from './scope.ts';

function isScalar(value: unknown): value is Exclude<SqlValue, null> {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function own(values: Record<string, unknown> | null | undefined, name: string): unknown {
  return values && Object.hasOwn(values, name) ? values[name] : undefined;
}

/** Binds what a `{{ … }}` stands for. It never becomes SQL text. */
export function sqlTemplateValue(scope: Scope, part: ValuePart): string {
  const { bindings, dialect } = scope;
  const bind = (value: Exclude<SqlValue, null>): string => {
    const affixed = part.affix ? `${part.affix.before}${value}${part.affix.after}` : value;
    if (typeof affixed === 'boolean') return affixed ? 'TRUE' : 'FALSE';
    const isExact = part.source === 'user' && typeof affixed === 'string';
    return isExact ? dialect.sqlExactText(bindings.bind(affixed)) : bindings.bind(affixed);
  };

  if (part.source === 'url_param') {
    const value = own(scope.urlParams, part.name) ?? part.fallback;
    return isScalar(value) ? bind(value) : 'NULL';
  }
  if (scope.user === null) return 'NULL';
  const value = own(scope.user, part.name);
  if (isScalar(value)) return bind(value);
  if (part.inList && Array.isArray(value) && value.every(isScalar)) {
    return value.map(bind).join(', ') || 'NULL';
  }
  throw new QueryError(
    value == null
      ? `This data needs the user attribute "${part.name}", which the caller does not have.`
      : `The user attribute "${part.name}" must be one value, or a list inside IN (…).`,
    'missing_attribute',
  );
}

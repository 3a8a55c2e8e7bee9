import type { SqlValue } from '../dialect.ts';
import type { ValuePart } from '../guard/index.ts';
import { QueryError } from '../query-error.ts';
import type { SourceColumn } from '../source.ts';
import type { Scope } from './scope.ts';

function isScalar(value: unknown): value is Exclude<SqlValue, null> {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function own(values: Record<string, unknown> | null | undefined, name: string): unknown {
  return values && Object.hasOwn(values, name) ? values[name] : undefined;
}

function unusable(part: ValuePart, reason: string): QueryError {
  return new QueryError(`The user attribute "${part.name}" ${reason}.`, 'missing_attribute');
}

/** MySQL would read `7f3a` as 7, and `acme` as 0, and give the rows of whoever has that number. */
function sqlNumber(scope: Scope, part: ValuePart, text: string, column: SourceColumn): string {
  if (!/^-?\d+(\.\d+)?$/.test(text))
    throw unusable(
      part,
      `is not a number, and is compared with the numeric column "${column.name}"`,
    );
  return scope.dialect.sqlFromText(scope.bindings.bind(text), 'number', text, column.type);
}

/** Binds what a `{{ … }}` stands for. It never becomes SQL text. */
export function sqlTemplateValue(scope: Scope, part: ValuePart, compared?: SourceColumn): string {
  const { bindings, dialect } = scope;
  const bind = (value: Exclude<SqlValue, null>): string => {
    if (part.source === 'user' && Number.isInteger(value) && !Number.isSafeInteger(value))
      throw unusable(part, 'has more digits than a JSON number keeps. Send it as text');
    const affixed = part.affix ? `${part.affix.before}${value}${part.affix.after}` : value;
    if (typeof affixed === 'boolean') return affixed ? 'TRUE' : 'FALSE';
    if (part.source !== 'user' || typeof affixed !== 'string') return bindings.bind(affixed);
    return compared?.kind === 'number'
      ? sqlNumber(scope, part, affixed, compared)
      : dialect.sqlExactText(bindings.bind(affixed));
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
  if (value != null) throw unusable(part, 'must be one value, or a list inside IN (…)');
  throw new QueryError(
    `This data needs the user attribute "${part.name}", which the caller does not have.`,
    'missing_attribute',
  );
}

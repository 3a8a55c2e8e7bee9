import type { FilterValue } from '@porthole/protocol';
import type { ColumnKind } from '../frame.ts';
import { QueryError } from '../query-error.ts';
import type { Scope } from './scope.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i;
const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?\s*(Z|[+-]\d\d:?\d\d)?$/i;

/** Superset's spellings of null and of the empty string. */
export function cleanValue(value: FilterValue | undefined): FilterValue {
  if (typeof value !== 'string') return value ?? null;
  const text = value.replace(/^[\t\r\n]+|(?<![\t\r\n])[\t\r\n]+$/g, '');
  if (text === '<NULL>') return null;
  return text === '<empty string>' ? '' : text;
}

function toEpoch(value: string | number | boolean): number {
  if (typeof value === 'number') return value;
  const [, date, time = '00:00', zone = 'Z'] = ISO_TIME.exec(String(value).trim()) ?? [];
  const isRealDay =
    date !== undefined && new Date(`${date}T00:00Z`).getUTCDate() === Number(date.slice(8));
  return isRealDay ? Date.parse(`${date}T${time}${zone}`) : Number.NaN;
}

export function sqlTime(scope: Scope, epoch: number): string {
  const text = new Date(epoch).toISOString().replace('T', ' ').slice(0, -1);
  return scope.dialect.sqlFromText(scope.bindings.bind(text), 'temporal', text);
}

/** Binds a value as the column's kind, or says why it is not one. */
export function sqlValue(
  scope: Scope,
  value: string | number | boolean,
  kind: ColumnKind,
  column: string,
): string {
  const text = String(value).trim();
  const refuse = (expected: string): QueryError =>
    new QueryError(
      `Error: the filter on "${column}" needs ${expected}, not "${text.slice(0, 100)}".`,
    );

  if (kind === 'string') return scope.bindings.bind(String(value));
  if (kind === 'number') {
    const digits = typeof value === 'boolean' ? String(Number(value)) : text.replace(/^\+/, '');
    if (!NUMBER.test(digits)) throw refuse('a number');
    return scope.dialect.sqlFromText(scope.bindings.bind(digits), 'number', digits);
  }
  if (kind === 'boolean') {
    if (/^(true|t|yes|y|on|1)$/i.test(text)) return 'TRUE';
    if (/^(false|f|no|n|off|0)$/i.test(text)) return 'FALSE';
    throw refuse('true or false');
  }
  const epoch = toEpoch(value);
  const year = new Date(epoch).getUTCFullYear();
  if (!(year >= 1 && year <= 9999))
    throw refuse('a date such as 2024-01-31, or epoch milliseconds');
  return sqlTime(scope, epoch);
}

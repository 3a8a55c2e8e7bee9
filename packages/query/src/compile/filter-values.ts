import type { FilterValue } from '@porthole/protocol';
import { isDateType } from '../frame.ts';
import { QueryError } from '../query-error.ts';
import { instantOf, wallClockOf } from '../time/index.ts';
import type { Scope, Term } from './scope.ts';
import { timestampText } from './time-zone.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i;
const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?\s*(Z|[+-]\d\d:?\d\d)?$/i;

/** What a filter's values are compared with. */
export interface Subject extends Term {
  label: string;
  zone: string | undefined;
}

function isNumeric(value: FilterValue): boolean {
  return NUMBER.test(String(value).trim()) && Number.isFinite(Number(value));
}

/** Superset's spellings of null and of the empty string. */
export function cleanValue(value: FilterValue | undefined): FilterValue {
  if (typeof value !== 'string') return value ?? null;
  const text = value.replace(/^[\t\r\n]+|(?<![\t\r\n])[\t\r\n]+$/g, '');
  if (text === '<NULL>') return null;
  return text === '<empty string>' ? '' : text;
}

/** A time with no offset of its own is on the query's wall clock already. */
function toWallClock(value: string | number | boolean, { zone, type }: Subject): number {
  if (typeof value === 'number' || /^-?\d{9,}$/.test(String(value))) return Number(value);
  const [, date, time = '00:00', offset] = ISO_TIME.exec(String(value).trim()) ?? [];
  const isRealDay =
    date !== undefined && new Date(`${date}T00:00Z`).getUTCDate() === Number(date.slice(8));
  const epoch = isRealDay ? Date.parse(`${date}T${time}${offset ?? 'Z'}`) : Number.NaN;
  return offset && zone && !isDateType(type) && !Number.isNaN(epoch)
    ? wallClockOf(epoch, zone)
    : epoch;
}

/** The bound moves to the column's clock, not the column to the bound's, so that indexes still work. */
export function sqlTime(scope: Scope, wallClock: number, subject: Subject): string {
  const year = new Date(wallClock).getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) {
    throw new QueryError(
      `Error: the filter on "${subject.label}" needs a date such as 2024-01-31, or epoch milliseconds, in the years 1 to 9999.`,
    );
  }
  const { zone, isLocal, type } = subject;
  const text = timestampText(
    zone && !isLocal && !isDateType(type) ? instantOf(wallClock, zone) : wallClock,
  );
  return scope.dialect.sqlFromText(scope.bindings.bind(text), 'temporal', text, type);
}

/** Binds a value as the subject's kind. As in Superset, text that is no number is null. */
export function sqlValue(
  scope: Scope,
  given: FilterValue | undefined,
  subject: Subject,
): string | null {
  const value = cleanValue(given);
  if (value === null) return null;
  const text = String(value).trim();
  switch (subject.kind ?? (isNumeric(value) ? 'number' : 'string')) {
    case 'string':
      return scope.bindings.bind(String(value));
    case 'number': {
      const digits = typeof value === 'boolean' ? String(Number(value)) : text.replace(/^\+/, '');
      if (!isNumeric(digits)) return null;
      return scope.dialect.sqlFromText(scope.bindings.bind(digits), 'number', digits, subject.type);
    }
    case 'boolean':
      if (/^(true|t|yes|y|on|1)$/i.test(text)) return 'TRUE';
      if (/^(false|f|no|n|off|0)$/i.test(text)) return 'FALSE';
      throw new QueryError(
        `Error: the filter on "${subject.label}" needs true or false, not "${text.slice(0, 100)}".`,
      );
    case 'temporal':
      return sqlTime(scope, toWallClock(value, subject), subject);
  }
}

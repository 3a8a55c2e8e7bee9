import { type ColumnKind, exactNumber } from '@porthole/query';
import { finiteOrNull } from '../shared/read-values.ts';

// The driver's own conversions round large numbers and evaluate VARIANT text as JavaScript, so
// values are read here from the text on the wire.

const DAY_MS = 86_400_000;

/** Takes the names in results (`fixed`) and in the information schema (`NUMBER`). */
export function kindOf(type: string): ColumnKind {
  if (/^(fixed|real|number|float|decfloat)$/i.test(type)) return 'number';
  if (/^(date|timestamp)/i.test(type)) return 'temporal';
  return /^boolean$/i.test(type) ? 'boolean' : 'string';
}

/** Seconds with a fraction, followed for TIMESTAMP_TZ by an offset that does not move the instant. */
function readTimestamp(text: string): number {
  const [seconds = '', fraction = ''] = text.replace(/ .*/, '').split('.');
  const milliseconds = Number(seconds + fraction.padEnd(3, '0').slice(0, 3));
  return text.startsWith('-') && /[1-9]/.test(fraction.slice(3)) ? milliseconds - 1 : milliseconds;
}

function readTime(text: string): string {
  const [seconds, fraction = ''] = text.split('.');
  const clock = new Date(Number(seconds) * 1000).toISOString().slice(11, 19);
  return `${clock}.${fraction}`.replace(/\.?0*$/, '');
}

function readJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text, (_key, item: unknown, context?: { source?: string }) =>
      typeof item === 'number' && context?.source ? exactNumber(context.source) : item,
    );
    return typeof value === 'number' || typeof value === 'boolean' ? text : value;
  } catch {
    // XML, and arrays that hold `undefined`, are not JSON.
    return text;
  }
}

export function readerFor(type: string): (text: string) => unknown {
  switch (type.toLowerCase()) {
    case 'fixed':
    case 'decfloat':
      return exactNumber;
    case 'real':
      return (text) => finiteOrNull(Number(text));
    case 'boolean':
      return (text) => /^(1|true)$/i.test(text);
    case 'date':
      return (text) => Number(text) * DAY_MS;
    case 'timestamp_ltz':
    case 'timestamp_ntz':
    case 'timestamp_tz':
      return readTimestamp;
    case 'time':
      return readTime;
    case 'variant':
    case 'object':
    case 'array':
    case 'map':
      return readJson;
    default:
      return (text) => text;
  }
}

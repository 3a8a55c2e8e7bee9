import type { TimeGrain } from '@porthole/protocol';
import type { ChartStrings } from '../strings.ts';
import type { Format } from './number-format.ts';

export const DAY_MS = 86_400_000;

const YEAR: Intl.DateTimeFormatOptions = { year: 'numeric' };
const MONTH: Intl.DateTimeFormatOptions = { ...YEAR, month: 'short' };
const DAY: Intl.DateTimeFormatOptions = { ...MONTH, day: 'numeric' };
const MINUTE: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit' };
const SECOND: Intl.DateTimeFormatOptions = { ...MINUTE, second: '2-digit' };

/** Buckets are cut in UTC and plain dates travel as UTC midnight, so any other zone shifts them. */
function utcFormat(locale: string | undefined, options: Intl.DateTimeFormatOptions): Format {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return (value) =>
    typeof value === 'number' && Math.abs(value) <= 8.64e15 ? format.format(value) : String(value);
}

/** The fewest parts that hide nothing of these times. */
function partsFor(values: unknown[]): Intl.DateTimeFormatOptions {
  const allFallOn = (step: number): boolean =>
    values.every((value) => typeof value !== 'number' || value % step === 0);
  if (allFallOn(DAY_MS)) return DAY;
  if (allFallOn(60_000)) return { ...DAY, ...MINUTE };
  return { ...DAY, ...SECOND, fractionalSecondDigits: allFallOn(1000) ? undefined : 3 };
}

export function timeFormat(
  values: unknown[],
  grain: TimeGrain | undefined,
  locale: string | undefined,
  strings: ChartStrings,
): Format {
  if (grain === 'P1Y') return utcFormat(locale, YEAR);
  if (grain === 'P1M') return utcFormat(locale, MONTH);
  if (grain !== 'P3M') return utcFormat(locale, partsFor(values));
  return (value) => {
    const date = new Date(Number(value));
    return strings['chart.quarter'](Math.floor(date.getUTCMonth() / 3) + 1, date.getUTCFullYear());
  };
}

/** Short labels for the ticks of a time axis that covers `spanMs`. */
export function timeTickFormat(
  spanMs: number,
  locale: string | undefined,
): (time: number) => string {
  const second = utcFormat(locale, SECOND);
  const minute = utcFormat(locale, MINUTE);
  const day = utcFormat(locale, { month: 'short', day: 'numeric' });
  const month = utcFormat(locale, MONTH);
  const year = utcFormat(locale, YEAR);
  return (time) => {
    if (time % DAY_MS !== 0) return time % 60_000 === 0 ? minute(time) : second(time);
    const date = new Date(time);
    if (spanMs < 100 * DAY_MS || date.getUTCDate() !== 1) return day(time);
    return spanMs > 1500 * DAY_MS && date.getUTCMonth() === 0 ? year(time) : month(time);
  };
}

import type { TimeUnit } from '../dialect.ts';

export interface TimeShift {
  /** Negative for the past. */
  amount: number;
  unit: TimeUnit;
}

export const DAY = 86_400_000;

const MILLISECONDS = { second: 1000, minute: 60_000, hour: 3_600_000, day: DAY, week: 7 * DAY };
const MONTHS = { month: 1, quarter: 3, year: 12 };
const FIRST_MONDAY = 4 * DAY;

function countsMonths(unit: TimeUnit): unit is keyof typeof MONTHS {
  return unit in MONTHS;
}

export function isShorterThanDay(unit: TimeUnit): boolean {
  return !countsMonths(unit) && MILLISECONDS[unit] < DAY;
}

/** Like `Date.UTC`, which however reads the years 0 to 99 as 1900 to 1999. */
export function midnightOf(year: number, monthIndex: number, day: number): number {
  return new Date(0).setUTCFullYear(year, monthIndex, day);
}

export function yearOf(time: number): number {
  return new Date(time).getUTCFullYear();
}

/** Whether every warehouse can spell the time. */
export function isWithinCalendar(time: number): boolean {
  return yearOf(time) >= 1 && yearOf(time) <= 9999;
}

/** Months clamp: one month after 31 January is the last day of February. */
export function addTime(wallClock: number, { amount, unit }: TimeShift): number {
  if (!countsMonths(unit)) return wallClock + amount * MILLISECONDS[unit];
  const date = new Date(wallClock);
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + amount * MONTHS[unit];
  const day = Math.min(midnightOf(year, month, date.getUTCDate()), midnightOf(year, month + 1, 0));
  return day + (wallClock - startOf(wallClock, 'day'));
}

/** Weeks start on Monday. */
export function startOf(time: number, unit: TimeUnit): number {
  if (countsMonths(unit)) {
    const month = new Date(time).getUTCMonth();
    return midnightOf(yearOf(time), month - (month % MONTHS[unit]), 1);
  }
  const size = MILLISECONDS[unit];
  return Math.floor((time - FIRST_MONDAY) / size) * size + FIRST_MONDAY;
}

/** The midnight that starts the period's last day. */
export function lastDayOf(time: number, unit: TimeUnit): number {
  return addTime(startOf(time, unit), { amount: 1, unit }) - DAY;
}

import { addTime, DAY, isWithinCalendar, startOf, type TimeShift } from './calendar.ts';
import { readDay } from './dates.ts';
import { backwards, readDistance, readDuration, splitSides, tidy, timeError } from './words.ts';

/** A `time_shift` as written: `1 year ago` is negative. Undefined if it is blank or a range. */
export function parseTimeShift(written: string): TimeShift | undefined {
  const text = tidy(written).toLowerCase();
  if (text === '' || splitSides(text)) return undefined;
  const duration = readDuration(text.replace(/^[+-] ?/, ''));
  const shift = duration && text.startsWith('-') ? backwards(duration) : duration;
  const found = shift ?? readDistance(text);
  if (found && isWithinCalendar(addTime(0, { ...found, amount: Math.abs(found.amount) }))) {
    return found;
  }
  throw timeError(
    `Cannot read the time shift "${tidy(written)}". Write a length such as "1 year" or "2 weeks ago", or a range such as "2023-01-01 : 2024-01-01".`,
  );
}

interface OffsetRange {
  since: number;
  until: number;
  /** Its rows are months, quarters or years, which a number of days would match with the wrong ones. */
  inMonths?: boolean;
}

/** Undefined unless both start a month. */
function monthsBetween(from: number, to: number): TimeShift | undefined {
  if (from === to || [from, to].some((time) => startOf(time, 'month') !== time)) return undefined;
  const count = (time: number): number =>
    new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
  return { amount: count(to) - count(from), unit: 'month' };
}

function readOffset(text: string, { since, until, inMonths }: OffsetRange): TimeShift | undefined {
  // Whole days keep the buckets of both periods in line; a shorter range looks at the day before.
  if (text === 'inherit') {
    const days = Math.max(1, Math.floor((until - since) / DAY));
    return (inMonths && monthsBetween(until, since)) || { amount: -days, unit: 'day' };
  }
  const start = readDay(text);
  if (start === undefined) return readDistance(text);
  const days = (start - startOf(since, 'day')) / DAY;
  return (inMonths && monthsBetween(since, start)) || { amount: days, unit: 'day' };
}

/** How far one of `time_offsets` moves the range. */
export function resolveOffset(written: string, range: OffsetRange): TimeShift {
  const { since, until } = range;
  const text = tidy(written);
  const shift = readOffset(text.toLowerCase(), range);
  if (!shift) {
    throw timeError(
      `Cannot read the time offset "${text}". Write "1 year ago", "2 weeks later", "inherit", or the date on which the other period starts, such as "2023-01-31".`,
    );
  }
  if ([since, until].every((bound) => isWithinCalendar(addTime(bound, shift)))) return shift;
  throw timeError(`The time offset "${text}" reaches outside the years 1 to 9999.`);
}

import { addTime, DAY, isShorterThanDay, lastDayOf, startOf, type TimeShift } from './calendar.ts';
import { readDate } from './dates.ts';
import { backwards, readDistance, readDuration, readUnit } from './words.ts';

/** What relative times count from. */
export interface Present {
  now: number;
  /** Where `this`, `last` and `next` count from: now, or today's midnight. */
  start: number;
  zone: string | undefined;
}

const DAYS_FROM_TODAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);

/** `this month`, `last 2 weeks`, `next year`. The text is tidy and in lower case. */
export function readStep(text: string): (TimeShift & { toward: -1 | 0 | 1 }) | undefined {
  const [, word, length = ''] =
    /^(?:the )?(this|current|last|past|prior|previous|next) (.+)$/.exec(text) ?? [];
  if (word === 'this' || word === 'current') {
    const unit = readUnit(length.replace(/^1 /, ''));
    return unit && { amount: 0, unit, toward: 0 };
  }
  const duration = readDuration(length);
  if (!duration) return undefined;
  return word === 'next' ? { ...duration, toward: 1 } : { ...backwards(duration), toward: -1 };
}

function readEdge(text: string, { start }: Present): number | undefined {
  const [, edge, period = ''] = /^(?:the )?(start|beginning|end) of (.+)$/.exec(text) ?? [];
  const step = readStep(period) ?? readStep(`this ${period.replace(/^the /, '')}`);
  if (!step) return undefined;
  if (edge !== 'end') return startOf(addTime(start, step), step.unit);
  return isShorterThanDay(step.unit) ? undefined : lastDayOf(addTime(start, step), step.unit);
}

/** One time, written as a date or in words. */
export function readPhrase(written: string, present: Present): number | undefined {
  const text = written.trim().toLowerCase();
  const { now } = present;
  if (text === 'now') return now;
  const today = startOf(now, 'day');
  const days = DAYS_FROM_TODAY.get(text);
  if (days !== undefined) return today + days * DAY;

  const distance = readDistance(text);
  if (distance) {
    const keepsTime = isShorterThanDay(distance.unit) || text.endsWith('from now');
    return addTime(keepsTime ? now : today, distance);
  }
  const step = readStep(text);
  if (step) return addTime(present.start, step);
  return readEdge(text, present) ?? readDate(text, present.zone);
}

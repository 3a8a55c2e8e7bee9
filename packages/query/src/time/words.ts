import type { TimeUnit } from '../dialect.ts';
import { QueryError } from '../query-error.ts';
import type { TimeShift } from './calendar.ts';

const MAX_LENGTH = 1000;

const UNITS = new Map<string, TimeUnit>([
  ['second', 'second'],
  ['sec', 'second'],
  ['minute', 'minute'],
  ['min', 'minute'],
  ['hour', 'hour'],
  ['hr', 'hour'],
  ['day', 'day'],
  ['week', 'week'],
  ['month', 'month'],
  ['quarter', 'quarter'],
  ['year', 'year'],
]);

const NUMBERS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');

export function timeError(message: string): QueryError {
  return new QueryError(message, 'invalid_time_range');
}

/** Undoes what pasting does to spaces, quotes and minus signs. */
export function tidy(text: string): string {
  if (text.length > MAX_LENGTH) {
    throw timeError(`A time range, shift or offset may have at most ${MAX_LENGTH} characters.`);
  }
  return text
    .replace(/[\s\u200B]+/g, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[−–‑]/g, '-')
    .trim();
}

export function readUnit(word: string): TimeUnit | undefined {
  return UNITS.get(word.toLowerCase().replace(/s$/, ''));
}

/** `3 days`, `3days`, `three days`, `a day`, or `day` alone. The text is tidy and in lower case. */
export function readDuration(text: string): TimeShift | undefined {
  const [, digits, word = 'one', name = ''] = /^(?:(\d+) ?|([a-z]+) )?([a-z]+)$/.exec(text) ?? [];
  const unit = readUnit(name);
  const amount = digits ? Number(digits) : NUMBERS.indexOf(word.replace(/^an?$/, 'one'));
  return unit && amount >= 0 && Number.isSafeInteger(amount) ? { amount, unit } : undefined;
}

export function backwards({ amount, unit }: TimeShift): TimeShift {
  return { amount: 0 - Math.abs(amount), unit };
}

/** A duration with a direction: `3 days ago`, `3 days later`. */
export function readDistance(text: string): TimeShift | undefined {
  const [, length = '', direction = ''] =
    /^(.+) (ago|before|earlier|later|after|from now)$/.exec(text) ?? [];
  const duration = readDuration(length);
  return duration && /ago|before|earlier/.test(direction) ? backwards(duration) : duration;
}

/** The sides of `A : B`. A colon within a time of day does not part them. */
export function splitSides(text: string): [string, string] | undefined {
  const colon = /(?<=^| ):|:(?= |$)/.exec(text) ?? /:(?!\d\d(?!\d))/.exec(text);
  if (!colon) return undefined;
  return [text.slice(0, colon.index).trim(), text.slice(colon.index + 1).trim()];
}

import { QueryError } from '../query-error.ts';
import { addTime, startOf } from './calendar.ts';
import { requireWithinCalendar, timeOf } from './evaluate.ts';
import { readStep, type Present } from './phrases.ts';
import { parseTimeShift } from './shifts.ts';
import { parseTerm } from './syntax.ts';
import { backwards, readUnit, splitSides, tidy, timeError } from './words.ts';
import { wallClockOf } from './zones.ts';

/** `since <= t < until`. Null is an open end. */
export interface TimeRange {
  since: number | null;
  until: number | null;
}

export interface RangeOptions {
  /** An instant. */
  now: number;
  zone?: string | null;
  relativeStart?: 'today' | 'now' | null;
  relativeEnd?: 'today' | 'now' | null;
  timeShift?: string | null;
}

const ACCEPTED_FORMS =
  'Accepted forms: "No filter", "Last 7 days", "Next 2 weeks", "Current month", "previous calendar year", or "start : end", where a side is empty, a date such as 2024-01-31 or 2024-01-31T09:30:00, now, today, "3 days ago", "start of last month", or DATETIME, DATEADD, DATETRUNC, LASTDAY or HOLIDAY(…).';

function namedRange(text: string, present: Present, end: number): TimeRange {
  if (text === 'no filter') return { since: null, until: null };
  const [, which, name = ''] =
    /^(current|this|previous|last|next) calendar (\w+)$/.exec(text) ?? [];
  const step = readStep(which && readUnit(name) ? `${which} ${name}` : text);
  if (!step) throw timeError('it is neither a named range nor two sides around " : "');
  if (which || step.toward === 0) {
    const since = addTime(startOf(present.now, step.unit), step);
    return { since, until: addTime(since, { amount: 1, unit: step.unit }) };
  }
  const far = addTime(present.start, step);
  return step.toward < 0 ? { since: far, until: end } : { since: present.start, until: far };
}

async function readRange(text: string, options: RangeOptions): Promise<TimeRange> {
  const zone = options.zone ?? undefined;
  const instant = startOf(options.now, 'second');
  const now = zone ? wallClockOf(instant, zone) : instant;
  const anchor = (name: RangeOptions['relativeStart']): number =>
    name === 'now' ? now : startOf(now, 'day');
  const present = { now, start: anchor(options.relativeStart), zone };

  const sides = splitSides(text);
  if (!sides) return namedRange(text.toLowerCase(), present, anchor(options.relativeEnd));
  const read = async (side: string): Promise<number | null> =>
    side === '' ? null : timeOf(parseTerm(side), present);
  return { since: await read(sides[0]), until: await read(sides[1]) };
}

function mapBounds({ since, until }: TimeRange, move: (time: number) => number): TimeRange {
  return { since: since === null ? null : move(since), until: until === null ? null : move(until) };
}

function requireInOrder(range: TimeRange): TimeRange {
  const { since, until } = mapBounds(range, requireWithinCalendar);
  if (since === null || until === null || since <= until) return range;
  const [start, end] = [since, until].map((time) => new Date(time).toISOString().slice(0, 19));
  throw timeError(`it starts (${start}) after it ends (${end})`);
}

/** The readers give only a cause. This names the text, and says what would be read. */
async function explaining(subject: string, read: () => Promise<TimeRange>): Promise<TimeRange> {
  try {
    return requireInOrder(await read());
  } catch (error) {
    if (!(error instanceof QueryError) || error.code !== 'invalid_time_range') throw error;
    throw timeError(`Cannot use the ${subject}: ${error.message}. ${ACCEPTED_FORMS}`);
  }
}

/** A range that cannot be read is refused: leaving it out would show the whole table. */
export async function resolveTimeRange(written: string, options: RangeOptions): Promise<TimeRange> {
  const text = tidy(written);
  const range = await explaining(`time range "${text}"`, () => readRange(text, options));
  const shiftText = tidy(options.timeShift ?? '');
  if (shiftText === '') return range;
  const shift = parseTimeShift(shiftText);
  return explaining(`time shift "${shiftText}"`, async () => {
    if (!shift) return readRange(shiftText, options);
    const { since, until } = mapBounds(range, (time) => addTime(time, backwards(shift)));
    // Clamping to a month's end can put two days' times of day on one day, in the wrong order.
    return { since: since !== null && until !== null ? Math.min(since, until) : since, until };
  });
}

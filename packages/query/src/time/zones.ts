import { QueryError } from '../query-error.ts';
import { DAY } from './calendar.ts';
import { remember } from './remember.ts';

export interface ZoneOffset {
  /** The instant from which the offset holds. */
  from: number;
  /** Ahead of UTC. */
  seconds: number;
}

/** Short enough that no zone changes its clocks twice within it. */
const SPAN = 3 * DAY;
const LAST_INSTANT = 8.64e15;

/** One span's offsets, in milliseconds. `change` is infinite where they are the same. */
interface Span {
  before: number;
  change: number;
  after: number;
}

interface Zone {
  offsetAt: (instant: number) => number;
  readSpan: (index: number) => Span;
  spans: Map<number, Span>;
}

/** The first whole second after `low` whose offset is no longer that of `low`. */
function findChange(offsetAt: Zone['offsetAt'], low: number, high: number): number {
  const before = offsetAt(low);
  let [same, changed] = [Math.floor(low / 1000), Math.ceil(high / 1000)];
  while (changed - same > 1) {
    const middle = Math.floor((same + changed) / 2);
    if (offsetAt(middle * 1000) === before) same = middle;
    else changed = middle;
  }
  return changed * 1000;
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', {
      timeZone,
      timeZoneName: 'longOffset',
      second: 'numeric',
    });
  } catch {
    throw new QueryError(`"${timeZone}" is not the name of a time zone, such as Europe/Berlin.`);
  }
}

function openZone(name: string): Zone {
  const format = offsetFormat(name);
  const offsetAt = (instant: number): number => {
    const text = format.format(Math.max(-LAST_INSTANT, Math.min(instant, LAST_INSTANT)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
    const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
    return sign === '+' ? size : 0 - size;
  };
  const readSpan = (index: number): Span => {
    const [start, end] = [index * SPAN, (index + 1) * SPAN];
    const [before, after] = [offsetAt(start), offsetAt(end)];
    const change = before === after ? Infinity : findChange(offsetAt, start, end);
    return { before, change, after };
  };
  return { offsetAt, readSpan, spans: new Map() };
}

const zones = new Map<string, Zone>();
const offsetLists = new Map<string, ZoneOffset[]>();

/** Asking `Intl` takes microseconds, which is too long for every cell of an export. */
function offsetOf(instant: number, zone: string): number {
  const { spans, readSpan } = remember(zones, 64, zone, openZone);
  const span = remember(spans, 16_384, Math.floor(instant / SPAN), readSpan);
  return instant < span.change ? span.before : span.after;
}

export function wallClockOf(instant: number, zone: string): number {
  return Number.isFinite(instant) ? instant + offsetOf(instant, zone) : instant;
}

/** A time that the clocks skipped gives the instant of the change; a repeated one, the earlier. */
export function instantOf(wallClock: number, zone: string): number {
  if (!Number.isFinite(wallClock)) return wallClock;
  const byOldOffset = wallClock - offsetOf(wallClock - DAY, zone);
  if (wallClockOf(byOldOffset, zone) === wallClock) return byOldOffset;
  const byNewOffset = wallClock - offsetOf(wallClock + DAY, zone);
  if (wallClockOf(byNewOffset, zone) === wallClock) return byNewOffset;
  return findChange((instant) => offsetOf(instant, zone), byNewOffset, byOldOffset);
}

/** The offset at the instant `since`, then each change before `until`. */
export function zoneOffsets(
  zone: string,
  { since, until }: { since: number; until: number },
): ZoneOffset[] {
  return remember(offsetLists, 1024, `${zone} ${since} ${until}`, () => {
    const { offsetAt } = remember(zones, 64, zone, openZone);
    let current = offsetAt(since);
    const offsets = [{ from: since, seconds: current / 1000 }];
    for (let start = since; start < until; start += SPAN) {
      const next = offsetAt(start + SPAN);
      if (next === current) continue;
      const from = findChange(offsetAt, start, start + SPAN);
      if (from < until) offsets.push({ from, seconds: next / 1000 });
      current = next;
    }
    return offsets;
  });
}

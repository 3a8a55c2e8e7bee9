import type { TimeGrain } from '@porthole/protocol';
import { instantOf, wallClockOf } from '../time/index.ts';
import { NESTED_GRAINS, type RollupGrain } from './shape.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONDAY_WEEKS: TimeGrain[] = ['P1W', '1969-12-29T00:00:00Z/P1W', 'P1W/1970-01-04T00:00:00Z'];

/** The coarsest of the nested grains that a bucket is made of. */
function partOf(asked: TimeGrain): string {
  if (asked.includes('P1W')) return 'P1D';
  return asked.replace(/^PT\d+([SMH])$/, 'PT1$1');
}

/** Whether each stored bucket lies inside one that is asked for. */
export function makesUp(stored: RollupGrain, asked: TimeGrain): boolean {
  if (stored === 'P1W') return MONDAY_WEEKS.includes(asked);
  return NESTED_GRAINS.indexOf(stored) <= NESTED_GRAINS.findIndex((one) => one === partOf(asked));
}

export function startsBucket(wallClock: number, grain: RollupGrain): boolean {
  if (grain === 'PT1M' || grain === 'PT1H')
    return wallClock % (grain === 'PT1M' ? MINUTE : HOUR) === 0;
  if (wallClock % DAY !== 0) return false;
  const date = new Date(wallClock);
  if (grain === 'P1D') return true;
  if (grain === 'P1W') return date.getUTCDay() === 1;
  return date.getUTCDate() === 1 && date.getUTCMonth() % { P1M: 1, P3M: 3, P1Y: 12 }[grain] === 0;
}

/** Where clocks change, "after this instant" and "after this wall clock time" can be other rows. */
export function isPlainBound(wallClock: number, zone: string): boolean {
  const instant = instantOf(wallClock, zone);
  const offsetAt = (time: number): number => wallClockOf(time, zone) - time;
  if (offsetAt(instant - 3 * HOUR) === offsetAt(instant + 3 * HOUR)) return true;
  const near = Array.from({ length: 25 }, (_, step) => instant + (step - 12) * 15 * MINUTE);
  return near
    .flatMap((time) => [time - 1, time])
    .every((time) => time >= instant === wallClockOf(time, zone) >= wallClock);
}

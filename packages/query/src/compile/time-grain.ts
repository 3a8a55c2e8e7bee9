import type { TimeGrain } from '@porthole/protocol';
import type { Dialect, TimeUnit } from '../dialect.ts';

type Truncation = (dialect: Dialect, time: string) => string;

const whole =
  (unit: TimeUnit): Truncation =>
  (dialect, time) =>
    dialect.sqlTruncate(time, unit);

function steps(size: number, unit: 'second' | 'minute' | 'hour'): Truncation {
  return (dialect, time) =>
    dialect.sqlAddTime(
      dialect.sqlTruncate(time, unit),
      `-MOD(${dialect.sqlExtract(time, unit)}, ${size})`,
      unit,
    );
}

/** Counted in days from Monday: where the week starts, and which day names it. */
function week(start: number, label: number): Truncation {
  return (dialect, time) => {
    const shifted =
      start === 0
        ? time
        : dialect.sqlAddTime(dialect.sqlTruncate(time, 'day'), String(-start), 'day');
    return dialect.sqlAddTime(dialect.sqlTruncate(shifted, 'week'), String(label), 'day');
  };
}

const TRUNCATIONS: Record<TimeGrain, Truncation> = {
  PT1S: whole('second'),
  PT5S: steps(5, 'second'),
  PT30S: steps(30, 'second'),
  PT1M: whole('minute'),
  PT5M: steps(5, 'minute'),
  PT10M: steps(10, 'minute'),
  PT15M: steps(15, 'minute'),
  PT30M: steps(30, 'minute'),
  PT1H: whole('hour'),
  PT6H: steps(6, 'hour'),
  P1D: whole('day'),
  P1W: whole('week'),
  P1M: whole('month'),
  P3M: whole('quarter'),
  P1Y: whole('year'),
  '1969-12-28T00:00:00Z/P1W': week(-1, -1),
  '1969-12-29T00:00:00Z/P1W': whole('week'),
  'P1W/1970-01-03T00:00:00Z': week(-1, 5),
  'P1W/1970-01-04T00:00:00Z': week(0, 6),
};

export function sqlAtGrain(dialect: Dialect, time: string, grain: TimeGrain): string {
  return TRUNCATIONS[grain](dialect, time);
}

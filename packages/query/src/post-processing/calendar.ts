const DAY = 86_400_000;
const WEEKDAYS = ['MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT', 'SUN'];

const FIXED_UNITS = new Map(
  Object.entries({
    L: 1,
    ms: 1,
    S: 1000,
    s: 1000,
    T: 60_000,
    min: 60_000,
    H: 3_600_000,
    h: 3_600_000,
    D: DAY,
    d: DAY,
  }),
);
const MONTHS_IN = new Map(Object.entries({ M: 1, Q: 3, A: 12, Y: 12 }));

/** Periods numbered from the one that holds the first time. */
export interface Grid {
  periodOf(time: number): number;
  labelOf(period: number): number;
}

export type Frequency = (firstTime: number) => Grid;

/** Takes `count` units at a time. As in pandas, the first label is always the first unit's. */
function everyNth(count: number, labelsEnds: boolean, units: Grid): Frequency {
  return (firstTime) => {
    const first = units.periodOf(firstTime);
    const round = labelsEnds ? Math.ceil : Math.floor;
    return {
      periodOf: (time) => round((units.periodOf(time) - first) / count),
      labelOf: (period) => units.labelOf(first + period * count),
    };
  };
}

function fixed(length: number): Frequency {
  return (firstTime) => {
    const midnight = Math.floor(firstTime / DAY) * DAY;
    const origin = midnight + Math.floor((firstTime - midnight) / length) * length;
    return {
      periodOf: (time) => Math.floor((time - origin) / length),
      labelOf: (period) => origin + period * length,
    };
  };
}

function weeksEnding(weekday: number): Grid {
  // The fourth day after the epoch was a Monday.
  const anchor = 4 + weekday;
  return {
    periodOf: (time) => Math.ceil((Math.floor(time / DAY) - anchor) / 7),
    labelOf: (week) => (anchor + week * 7) * DAY,
  };
}

function months(length: number, labelsEnds: boolean): Grid {
  return {
    periodOf(time) {
      const date = new Date(time);
      return Math.floor(((date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth()) / length);
    },
    labelOf: (period) =>
      labelsEnds ? Date.UTC(1970, (period + 1) * length, 0) : Date.UTC(1970, period * length, 1),
  };
}

/** Reads a pandas frequency, in its older or newer spelling. */
export function parseFrequency(rule: string): Frequency | undefined {
  const [, digits, unit = ''] = /^(\d{0,5}) ?([A-Za-z-]{1,5})$/.exec(rule.trim()) ?? [];
  const count = digits ? Number(digits) : 1;
  if (count === 0) return undefined;
  const length = FIXED_UNITS.get(unit);
  if (length) return fixed(count * length);
  const name = unit.toUpperCase();
  const weekday = WEEKDAYS.findIndex((day) => `W-${day}` === (name === 'W' ? 'W-SUN' : name));
  if (weekday >= 0) return everyNth(count, true, weeksEnding(weekday));
  if (!/^[MQAY][SE]?$/.test(name)) return undefined;
  const labelsEnds = !name.endsWith('S');
  return everyNth(count, labelsEnds, months(MONTHS_IN.get(name.charAt(0)) as number, labelsEnds));
}

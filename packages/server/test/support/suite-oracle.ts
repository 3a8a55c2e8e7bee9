// What the warehouses should answer, worked out with none of the product's code.
import { DAY } from './suite-data.ts';

const floorTo = (size: number) => (time: number) => Math.floor(time / size) * size;
const months = (size: number) => (time: number) => {
  const date = new Date(time);
  return Date.UTC(date.getUTCFullYear(), floorTo(size)(date.getUTCMonth()));
};
/** `first` counts from Sunday, and `label` from the week's first day. */
const weeks = (first: number, label: number) => (time: number) =>
  floorTo(DAY)(time) + (label - ((new Date(time).getUTCDay() + 7 - first) % 7)) * DAY;

export const GRAINS: Record<string, (time: number) => number> = {
  PT1S: floorTo(1000),
  PT5S: floorTo(5000),
  PT30S: floorTo(30_000),
  PT1M: floorTo(60_000),
  PT5M: floorTo(300_000),
  PT10M: floorTo(600_000),
  PT15M: floorTo(900_000),
  PT30M: floorTo(1_800_000),
  PT1H: floorTo(DAY / 24),
  PT6H: floorTo(DAY / 4),
  P1D: floorTo(DAY),
  P1W: weeks(1, 0),
  P1M: months(1),
  P3M: months(3),
  P1Y: months(12),
  '1969-12-28T00:00:00Z/P1W': weeks(0, 0),
  '1969-12-29T00:00:00Z/P1W': weeks(1, 0),
  'P1W/1970-01-03T00:00:00Z': weeks(0, 6),
  'P1W/1970-01-04T00:00:00Z': weeks(1, 6),
};

export function clockIn(timeZone: string) {
  const format = new Intl.DateTimeFormat('sv-SE', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  return (time: number) => Date.parse(`${format.format(time).replace(' ', 'T')}Z`) + (time % 1000);
}

export const present = <Value>(values: (Value | null)[]) =>
  values.filter((value) => value !== null);

export function sum(values: (number | null)[]) {
  return present(values).length === 0 ? null : present(values).reduce((a, b) => a + b);
}

/** Nulls come last in both directions. */
export function compare(a, b, ascending = true) {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  return a < b === ascending ? -1 : 1;
}

/** One `[key, ...measures]` for each key, in the keys' order. */
export function grouped<Row>(
  rows: Row[],
  keyOf: (row: Row) => unknown,
  measure = (group: Row[]): unknown[] => [group.length],
) {
  return [...Map.groupBy(rows, (row) => keyOf(row))]
    .toSorted(([a], [b]) => compare(a, b))
    .map(([key, group]) => [key, ...measure(group)]);
}

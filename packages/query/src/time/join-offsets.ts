import type { TimeGrain } from '@porthole/protocol';
import type { Frame, FrameColumn } from '../frame.ts';
import { QueryError } from '../query-error.ts';
import { addTime, DAY, startOf, type TimeShift } from './calendar.ts';

interface JoinDimension {
  label: string;
  grain?: TimeGrain | null;
  isAxis: boolean;
}

interface OffsetRows {
  label: string;
  shift: TimeShift;
  frame: Frame;
}

type TimeKey = (time: number) => number;

const mondayWeek: TimeKey = (time) => startOf(time, 'week');
const sundayWeek: TimeKey = (time) => startOf(time + DAY, 'week');

/**
 * Finer grains match exactly. Weeks match by their start, which agrees with matching by year and
 * week number except that a week across New Year stays one week.
 */
const BUCKETS: Partial<Record<TimeGrain, TimeKey>> = {
  P1Y: (time) => startOf(time, 'year'),
  P3M: (time) => startOf(time, 'quarter'),
  P1M: (time) => startOf(time, 'month'),
  P1W: mondayWeek,
  '1969-12-29T00:00:00Z/P1W': mondayWeek,
  'P1W/1970-01-04T00:00:00Z': mondayWeek,
  '1969-12-28T00:00:00Z/P1W': sundayWeek,
  'P1W/1970-01-03T00:00:00Z': sundayWeek,
};

function keyValues(column: FrameColumn, dimension: JoinDimension, shift?: TimeShift): unknown[] {
  const { grain, isAxis } = dimension;
  if (column.kind !== 'temporal' || !(isAxis || grain)) return column.values;
  const bucket = grain ? BUCKETS[grain] : undefined;
  return column.values.map((value) => {
    if (typeof value !== 'number') return value;
    const time = shift ? addTime(value, shift) : value;
    return bucket ? bucket(time) : time;
  });
}

function rowKeys(frame: Frame, dimensions: JoinDimension[], shift?: TimeShift): string[] {
  const columns = dimensions.map((dimension, index) =>
    keyValues(frame.columns[index] as FrameColumn, dimension, shift),
  );
  return Array.from({ length: frame.rowCount }, (_, row) =>
    JSON.stringify(columns.map((values) => values[row])),
  );
}

function offsetColumns(
  main: Frame,
  offset: OffsetRows,
  dimensions: JoinDimension[],
): FrameColumn[] {
  const rowOf = new Map<string, number>();
  for (const [row, key] of rowKeys(offset.frame, dimensions).entries()) {
    if (!rowOf.has(key)) rowOf.set(key, row);
  }
  const rows = rowKeys(main, dimensions, offset.shift).map((key) => rowOf.get(key));
  return offset.frame.columns.slice(dimensions.length).map((column) => ({
    ...column,
    name: `${column.name}__${offset.label}`,
    values: rows.map((row) => (row === undefined ? null : column.values[row])),
  }));
}

/** Adds each offset's metrics to the main rows, which keep their number and order. */
export function joinOffsets(
  main: Frame,
  offsets: OffsetRows[],
  { dimensions }: { dimensions: JoinDimension[] },
): Frame {
  if (offsets.length === 0) return main;
  const added = offsets.flatMap((offset) => offsetColumns(main, offset, dimensions));
  const taken = new Set(main.columns.map(({ name }) => name));
  const clash = added.find(({ name }) => taken.has(name));
  if (clash) {
    throw new QueryError(
      `Duplicate column/metric labels: a time offset adds "${clash.name}". Give the other one a label of its own.`,
    );
  }
  return { columns: [...main.columns, ...added], rowCount: main.rowCount };
}

import type { Frame, FrameColumn } from '../frame.ts';
import type { Slice } from './slicing.ts';

/** Below this many units of its last place, a double holds a decimal's every digit. */
const EXACT_UNITS = 1e15;

type Total = number | null;

function pickedRows({ columns, rowCount }: Frame, { dimensions, picks }: Slice): number[] {
  let rows: number[] | undefined;
  for (const [at, wanted] of picks.entries()) {
    const { values } = columns[dimensions + at] as FrameColumn;
    if (rows) rows = rows.filter((row) => wanted.has(values[row]));
    else {
      rows = [];
      for (let row = 0; row < rowCount; row += 1) if (wanted.has(values[row])) rows.push(row);
    }
  }
  return rows ?? [];
}

/** Rows that agree in every key, in the order of their first. */
function groupsOf(keys: FrameColumn[], rows: number[]): number[][] {
  const groups = new Map<unknown, number[]>();
  const only = keys.length === 1 ? keys[0] : undefined;
  for (const row of rows) {
    const key = only ? only.values[row] : JSON.stringify(keys.map(({ values }) => values[row]));
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

/** Each group's sum, or undefined if one has too many digits. As in SQL, that of nulls alone is null. */
function totalsOf({ values, type = '' }: FrameColumn, groups: number[][]): Total[] | undefined {
  const scale = Number(/^DECIMAL\(\d+,(\d+)\)$/.exec(type)?.[1]);
  if (!(scale <= 15)) return undefined;
  const unit = Number(`1e${scale}`);
  const totals: Total[] = [];
  for (const rows of groups) {
    let total: Total = null;
    for (const row of rows) {
      if (values[row] === null) continue;
      const units = Math.round(Number(values[row]) * unit);
      total = (total ?? 0) + units;
      if (Math.abs(units) >= EXACT_UNITS || Math.abs(total) >= EXACT_UNITS) return undefined;
    }
    totals.push(total === null ? null : total / unit);
  }
  return totals;
}

/** Nulls come last in either direction. */
function compareTotals(a: Total, b: Total, ascending: boolean): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return ascending ? a - b : b - a;
}

const withRows = (column: FrameColumn, rows: number[]): FrameColumn => ({
  ...column,
  values: rows.map((row) => column.values[row]),
});

/** The rows that the selection's own statement gives, or undefined if only that can tell. */
export function takeSlice(breakdown: Frame, slice: Slice): Frame | undefined {
  const { dimensions, picks, mergedOrder, offset, limit } = slice;
  let keys = breakdown.columns.slice(0, dimensions);
  const metrics = breakdown.columns.slice(dimensions + picks.length);
  let rows = pickedRows(breakdown, slice);
  // A total of no rows is still a row.
  if (rows.length === 0 && dimensions === 0) return undefined;

  if (mergedOrder) {
    const groups = groupsOf(keys, rows);
    const firstRows = groups.map(([first]) => first as number);
    keys = keys.map((key) => withRows(key, firstRows));
    for (const [at, metric] of metrics.entries()) {
      const values = totalsOf(metric, groups);
      if (!values) return undefined;
      metrics[at] = { ...metric, values };
    }
    rows = groups.map((_, row) => row);
    for (const [at, ascending] of mergedOrder.toReversed()) {
      const totals = (metrics[at] as FrameColumn).values as Total[];
      rows.sort((a, b) => compareTotals(totals[a] ?? null, totals[b] ?? null, ascending));
    }
  }
  const page = rows.slice(offset, offset + limit);
  return {
    columns: [...keys, ...metrics].map((column) => withRows(column, page)),
    rowCount: page.length,
  };
}

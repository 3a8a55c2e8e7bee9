import { z } from 'zod';
import { arrayOf, filled, mapped } from '../arrays.ts';
import { parseFrequency, type Frequency, type Grid } from '../calendar.ts';
import { groupRows } from '../grouping.ts';
import { checkLimit, checkSize, LIMITS, refuse } from '../limits.ts';
import type { Cell, Numeric } from '../numbers/decimal.ts';
import { between, mean, median } from '../numbers/statistics.ts';
import { sumOf } from '../numbers/sum.ts';
import { operation } from '../operation.ts';
import { exactFrom, numeric, takeRows, type Column } from '../table.ts';

const schema = z.strictObject({
  rule: z
    .string()
    .refine(
      (rule) => parseFrequency(rule) !== undefined,
      'expected a frequency such as 15T, 1H, 1D, 1W, 1MS or 1A',
    ),
  method: z.enum(['asfreq', 'ffill', 'bfill', 'linear', 'mean', 'median', 'sum']),
  fill_value: z.number().optional(),
});

interface Axis {
  grid: Grid;
  /** Ascending. */
  times: number[];
  labels: number[];
}

/** Where a time stands among the labels. Months count as equal steps. */
function positionOf(time: number, grid: Grid): number {
  const period = grid.periodOf(time);
  const before = grid.labelOf(period) > time ? period - 1 : period;
  return before + (time - grid.labelOf(before)) / (grid.labelOf(before + 1) - grid.labelOf(before));
}

/** Gives each label a value from the nearest known ones: at or before it, and after it. */
function fill(
  source: Column,
  { grid, times, labels }: Axis,
  { method, fill_value }: z.output<typeof schema>,
): Column {
  const column = method === 'linear' ? numeric(source) : source;
  const { values } = column;
  let [before, after] = [-1, 0];
  const results = mapped(labels, (label, period) => {
    for (
      ;
      after < times.length && (values[after] === null || (times[after] as number) <= label);
      after += 1
    )
      if (values[after] !== null) before = after;
    if (times[before] === label) return values[before];
    if (method === 'asfreq') return column.kind === 'number' ? (fill_value ?? null) : null;
    if (method === 'bfill') return values[after] ?? null;
    if (method === 'ffill' || before < 0 || after === times.length) return values[before] ?? null;
    const [from, to] = [
      positionOf(times[before] as number, grid),
      positionOf(times[after] as number, grid),
    ];
    return between(
      values[before] as Numeric,
      values[after] as Numeric,
      (period - from) / (to - from),
    );
  });
  return { ...column, values: results };
}

const REDUCERS = { sum: sumOf, mean, median };

function reduce(
  source: Column<Cell>,
  periods: number[],
  count: number,
  method: keyof typeof REDUCERS,
): Column {
  const values = filled<Cell>(count, method === 'sum' ? 0 : null);
  for (let start = 0, end = 0; start < periods.length; start = end) {
    while (periods[end] === periods[start]) end += 1;
    values[periods[start] as number] = REDUCERS[method](source.values.slice(start, end));
  }
  return exactFrom(source, values);
}

export const resample = operation(schema, (table, options) => {
  const [index, another] = table.index;
  if (index?.kind !== 'temporal' || another)
    refuse('resample needs one time column as the index. Pivot on it first.');
  const { order } = groupRows([index], table.rowCount);
  const sorted = takeRows(
    table,
    order.filter((row) => index.values[row] !== null),
  );
  if (sorted.rowCount === 0) return sorted;

  const times = sorted.index[0]?.values as number[];
  const grid = (parseFrequency(options.rule) as Frequency)(times[0] as number);
  const count = grid.periodOf(times.at(-1) as number) + 1;
  checkLimit(count, LIMITS.resampledRows, 'resampled rows');
  checkSize(count, table.columns.length);
  const labels = arrayOf(count, (period) => grid.labelOf(period));

  const { method } = options;
  const periods = mapped(times, (time) => grid.periodOf(time));
  const columns = sorted.columns.map((column) =>
    method === 'sum' || method === 'mean' || method === 'median'
      ? reduce(numeric(column), periods, count, method)
      : fill(column, { grid, times, labels }, options),
  );
  // Dates resampled by the hour are dates no longer.
  const type = labels.every((label) => label % 86_400_000 === 0) ? index.type : undefined;
  return { ...table, index: [{ ...index, type, values: labels }], columns, rowCount: count };
});

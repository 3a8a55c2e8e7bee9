import { z } from 'zod';
import { filled } from '../arrays.ts';
import { groupKeys, groupRows } from '../grouping.ts';
import { checkSize, LIMITS, refuse } from '../limits.ts';
import { names, numberLike, operation } from '../operation.ts';
import { columnNamed, flatTable, keyColumns, nameOf, numeric, type Column } from '../table.ts';

/** Text that is all numbers counts as numbers. A null becomes NaN. */
function readNumbers(column: Column): Float64Array {
  const { values } = column.kind === 'string' ? column : numeric(column);
  const numbers = new Float64Array(values.length);
  values.forEach((value, row) => {
    const isBlank = value === null || (typeof value === 'string' && !value.trim());
    numbers[row] = isBlank ? NaN : Number(value);
    if (!isBlank && (typeof value === 'object' || !Number.isFinite(numbers[row])))
      refuse(`a histogram needs numbers, and the column "${nameOf(column)}" holds text.`);
  });
  return numbers;
}

function edgesOf(least: number, greatest: number, bins: number): number[] {
  const [low, high] = least === greatest ? [least - 0.5, greatest + 0.5] : [least, greatest];
  // Fifteen digits drop the noise of the division, so that 0.3 falls in the bin named from 0.3.
  const edges = Array.from({ length: bins + 1 }, (_, at) =>
    at === 0
      ? low
      : at === bins
        ? high
        : Number(((low * (bins - at) + high * at) / bins).toPrecision(15)),
  );
  if (edges.some((edge, at) => at > 0 && !(edge > (edges[at - 1] as number))))
    refuse(`the values are too close together for ${bins} bins.`);
  return edges;
}

const edgeText = (edge: number): string => String(edge).replace(/^-?\d+$/, '$&.0');

function binOf(value: number, edges: number[]): number {
  let low = 0;
  for (let high = edges.length - 2; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if ((edges[middle] as number) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export const histogram = operation(
  z.strictObject({
    column: z.string(),
    groupby: names.default([]),
    bins: numberLike(z.number().int().min(1).max(LIMITS.bins)).default(5),
    cumulative: z.boolean().default(false),
    normalize: z.boolean().default(false),
  }),
  (table, { column, groupby, bins, cumulative, normalize }) => {
    const numbers = readNumbers(columnNamed(table, column));
    const keys = keyColumns(table, groupby);
    let [least, greatest] = [Infinity, -Infinity];
    for (const value of numbers) {
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    if (least > greatest)
      return flatTable(
        keys.map((key) => ({ ...key, values: [] })),
        0,
      );

    const groups = groupRows(keys, table.rowCount);
    checkSize(groups.count, bins);
    const edges = edgesOf(least, greatest, bins);
    const counts = Array.from({ length: bins }, () => filled(groups.count, 0));
    numbers.forEach((value, row) => {
      if (Number.isNaN(value)) return;
      const bin = counts[binOf(value, edges)] as number[];
      const group = groups.groupOf[row] as number;
      bin[group] = (bin[group] as number) + 1;
    });
    for (let bin = 1; cumulative && bin < bins; bin += 1)
      counts[bin] = (counts[bin] as number[]).map(
        (count, group) => count + (counts[bin - 1]?.[group] as number),
      );
    const total = normalize ? counts.flat().reduce((sum, count) => sum + count, 0) : 1;
    const columns = counts.map((values, bin): Column => ({
      parts: [
        edges
          .slice(bin, bin + 2)
          .map(edgeText)
          .join(' - '),
      ],
      kind: 'number',
      values: values.map((count) => count / total),
    }));
    return flatTable([...groupKeys(keys, groups), ...columns], groups.count);
  },
);

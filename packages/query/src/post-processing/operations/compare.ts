import { z } from 'zod';
import { arrayOf } from '../arrays.ts';
import { checkSize } from '../limits.ts';
import { divide, finite, type Cell } from '../numbers/decimal.ts';
import { subtract } from '../numbers/sum.ts';
import { fault, names, numberLike, operation } from '../operation.ts';
import {
  columnsNamed,
  doubles,
  exactFrom,
  metricLevel,
  metricOf,
  numeric,
  renamed,
  withColumns,
  type Column,
} from '../table.ts';

/** Halves go to the even neighbour, as in pandas. */
function round(value: number | null, places: number): Cell {
  if (value === null) return null;
  const scaled = value * 10 ** places;
  if (Math.abs(scaled) > Number.MAX_SAFE_INTEGER) return value;
  const nearest = Math.round(scaled);
  return finite(
    (nearest - scaled === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest) / 10 ** places,
  );
}

export const compare = operation(
  z
    .strictObject({
      source_columns: names,
      compare_columns: names,
      compare_type: z.enum(['difference', 'percentage', 'ratio']),
      drop_original_columns: z.boolean().default(false),
      precision: numberLike(z.number().int().min(0).max(20)).default(4),
    })
    .refine(
      (one) => one.source_columns.length === one.compare_columns.length,
      fault('compare_columns', 'expected as many names as in source_columns'),
    ),
  (
    table,
    { source_columns, compare_columns, compare_type: type, drop_original_columns, precision },
  ) => {
    const level = metricLevel(table);
    const seriesOf = ({ parts }: Column): string => JSON.stringify(parts.with(level, null));
    let made = 0;
    const added = source_columns.flatMap((sourceName, at) => {
      const otherName = compare_columns[at] as string;
      const [sources, others] = [sourceName, otherName].map(
        (name) => new Map(columnsNamed(table, name).map((one) => [seriesOf(one), numeric(one)])),
      ) as [Map<string, Column<Cell>>, Map<string, Column<Cell>>];
      const everySeries = new Map([...sources, ...others]);
      checkSize(table.rowCount, (made += everySeries.size));
      return [...everySeries].map(([series, either]) => {
        const [source, other] = [sources.get(series), others.get(series)];
        const values = arrayOf(table.rowCount, (row) => {
          const [a, b] = [source?.values[row] ?? null, other?.values[row] ?? null];
          if (type === 'difference') return subtract(a, b);
          return round(divide(type === 'ratio' ? a : subtract(a, b), b), precision);
        });
        const result =
          type === 'difference'
            ? exactFrom(source ?? either, values)
            : doubles(either.parts, values);
        return renamed(result, level, `${type}__${sourceName}__${otherName}`);
      });
    });
    const dropped = new Set<string | null>(
      drop_original_columns ? [...source_columns, ...compare_columns] : [],
    );
    return withColumns(
      { ...table, columns: table.columns.filter((one) => !dropped.has(metricOf(table, one))) },
      added,
    );
  },
);

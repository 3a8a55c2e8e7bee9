import { z } from 'zod';
import { arrayOf, mapped } from '../arrays.ts';
import { refuse } from '../limits.ts';
import { mapColumns } from '../map-columns.ts';
import { divide, type Cell } from '../numbers/decimal.ts';
import { Sum, sumOf } from '../numbers/sum.ts';
import { fault, names, operation } from '../operation.ts';
import { metricOf, nameOf, type Column } from '../table.ts';

function rowTotals(columns: Column<Cell>[], rowCount: number): Cell[] {
  return arrayOf(rowCount, (row) => {
    const sum = new Sum();
    for (const { values } of columns) sum.add(values[row] ?? null);
    return sum.value;
  });
}

export const contribution = operation(
  z
    .strictObject({
      orientation: z.enum(['column', 'row']).default('column'),
      columns: names.optional(),
      rename_columns: names.optional(),
      time_shifts: names.default([]),
    })
    .refine(
      ({ columns, rename_columns }) =>
        !columns?.length || !rename_columns?.length || columns.length === rename_columns.length,
      fault('rename_columns', 'expected as many names as in columns'),
    ),
  (table, options, { totals }) => {
    const chosen = options.columns?.length
      ? options.columns
      : [
          ...new Set(
            table.columns
              .filter(({ kind }) => kind === 'number')
              .map((one) => metricOf(table, one)),
          ),
        ];
    const targets = options.rename_columns?.length ? options.rename_columns : chosen;
    if (targets.length !== chosen.length)
      refuse('the option "rename_columns" needs one name for each numeric column.');

    const shiftOf = (column: Column): string | undefined =>
      options.time_shifts.find((shift) =>
        (column.joinedFrom ?? [metricOf(table, column)]).some(
          (part) => part === shift || part?.endsWith(`__${shift}`),
        ),
      );
    const byShift = new Map<string | undefined, Cell[]>();
    const mapping = new Map(chosen.map((name, at) => [name, targets[at] ?? null]));

    return mapColumns(table, mapping, (source, _at, sources) => {
      const shares = (values: Cell[]): Column => ({ ...source, type: 'double', values });
      if (options.orientation === 'column') {
        const grand =
          table.levels.length === 1
            ? totals?.columns.find(({ name }) => name === nameOf(source))
            : undefined;
        const total = (grand?.values[0] as Cell | undefined) ?? sumOf(source.values);
        return shares(mapped(source.values, (value) => divide(value ?? 0, total)));
      }
      const shift = shiftOf(source);
      const sums =
        byShift.get(shift) ??
        rowTotals(
          sources.filter((one) => shiftOf(one) === shift),
          table.rowCount,
        );
      byShift.set(shift, sums);
      return shares(mapped(source.values, (value, row) => divide(value, sums[row] ?? null)));
    });
  },
);

import { z } from 'zod';
import { arrayOf } from '../arrays.ts';
import { groupRows } from '../grouping.ts';
import { checkSize, refuse } from '../limits.ts';
import { fault, listOf, mapOf, names, operation } from '../operation.ts';
import { columnNamed, doubles, keyColumns, takeRows, withColumns, type Column } from '../table.ts';

export const sort = operation(
  z
    .strictObject({
      by: names.default([]),
      ascending: listOf(z.boolean()).default([true]),
      is_sort_index: z.boolean().default(false),
      /** The older form: names, each with whether it ascends. */
      columns: mapOf(z.boolean()).optional(),
    })
    .refine(
      ({ by, columns }) => by.length === 0 || !columns,
      fault('columns', 'give either "by" or "columns"'),
    )
    .refine(
      ({ by, ascending, is_sort_index }) =>
        is_sort_index || [1, by.length].includes(ascending.length),
      fault('ascending', 'expected one value, or one for each name in "by"'),
    ),
  (table, options) => {
    const by = options.columns ? [...options.columns.keys()] : options.by;
    const given = options.columns ? [...options.columns.values()] : options.ascending;
    const position = (): Column =>
      doubles(
        [],
        Array.from({ length: table.rowCount }, (_, row) => row),
      );
    const keys = !options.is_sort_index
      ? by.map((name) => columnNamed(table, name))
      : table.index.length > 0
        ? table.index
        : [position()];
    if (keys.length === 0) return table;
    if (given.length !== 1 && given.length !== keys.length)
      refuse('the option "ascending" needs one value, or one for each level of the index.');
    checkSize(table.rowCount, keys.length);
    const ascending = keys.map((_, at) => given[at] ?? given[0] ?? true);
    return takeRows(table, groupRows(keys, table.rowCount, ascending).order);
  },
);

export const rank = operation(
  z.strictObject({ metric: z.string(), group_by: names.default([]) }),
  (table, options) => {
    const metric = columnNamed(table, options.metric);
    const keys = keyColumns(table, options.group_by);
    const groups = groupRows(keys, table.rowCount);
    const ties = groupRows([...keys, metric], table.rowCount);
    const counts = new Int32Array(groups.count);
    groups.groupOf.forEach((group, row) => {
      if (metric.values[row] !== null) counts[group] = (counts[group] as number) + 1;
    });
    // Both groupings sort by the keys first, so a group starts at the same place in each.
    const values = arrayOf(table.rowCount, (row) => {
      if (metric.values[row] === null) return null;
      const tie = ties.groupOf[row] as number;
      const group = groups.groupOf[row] as number;
      const middle = ((ties.starts[tie] as number) + (ties.starts[tie + 1] as number) + 1) / 2;
      return (middle - (groups.starts[group] as number)) / (counts[group] as number);
    });
    return withColumns(table, [doubles(['rank'], values)]);
  },
);

import { z } from 'zod';
import { aggregateColumn, aggregatesSchema } from '../aggregates.ts';
import { groupKeys, groupRows } from '../grouping.ts';
import { checkSize } from '../limits.ts';
import { names, operation } from '../operation.ts';
import { columnNamed, flatTable, keyColumns, renamed } from '../table.ts';

export const aggregate = operation(
  z.strictObject({ groupby: names, aggregates: aggregatesSchema }),
  (table, { groupby, aggregates }) => {
    checkSize(table.rowCount, aggregates.size);
    const keys = keyColumns(table, groupby);
    const groups = groupRows(keys, table.rowCount);
    const results = [...aggregates].map(([name, one]) =>
      renamed(aggregateColumn(columnNamed(table, one.column ?? name), groups, one), 0, name),
    );
    return flatTable([...groupKeys(keys, groups), ...results], groups.count);
  },
);

import { groupKeys, groupRows } from '../grouping.ts';
import { keyColumns, type Column, type Table } from '../table.ts';
import { TOTAL_LABEL } from './reshaping.ts';

/** The rows or the columns of a pivot table. */
export interface Side {
  dimensions: string[];
  hasTotal: boolean;
  hasSubtotals: boolean;
}

/** One row or column: the values of the first dimensions. With fewer than all, it is a total. */
export type Heading = unknown[];

/** For how many of its dimensions a side shows figures, from all down. */
export function depthsOf({ dimensions, hasTotal, hasSubtotals }: Side): number[] {
  const all = dimensions.length;
  return Array.from({ length: all + 1 }, (_, at) => all - at).filter(
    (depth) => depth === all || (depth === 0 ? hasTotal : hasSubtotals),
  );
}

/** Sorted, with each subtotal after its group. */
export function headingsOf(table: Table, side: Side): { keys: Column[]; headings: Heading[] } {
  const columns = keyColumns(table, side.dimensions);
  const groups = groupRows(columns, table.rowCount);
  const keys = groupKeys(columns, groups);
  const depths = depthsOf(side);
  const headings: Heading[] = [];
  for (let at = 0; at < groups.count; at += 1) {
    const heading = keys.map(({ values }) => values[at]);
    const shared =
      at + 1 === groups.count
        ? -1
        : keys.findIndex(
            ({ values }) => JSON.stringify(values[at]) !== JSON.stringify(values[at + 1]),
          );
    for (const depth of depths) if (depth > shared) headings.push(heading.slice(0, depth));
  }
  return { keys, headings };
}

/** The word that stands at `level` of a heading that is a total. */
export function totalWord({ length }: Heading, level: number): string | null {
  if (level !== length) return null;
  return length === 0 ? TOTAL_LABEL : 'Subtotal';
}

import type { QueryObject } from '@porthole/protocol';
import { asText } from '../label-text.ts';
import { nameOf, processedOf, tableOf } from '../table.ts';
import { dimensionLabels, TOTAL_LABEL, totalsQuery, type Reshaping } from './reshaping.ts';

/** Appends a row of totals, named in the first text dimension, or else in the first. */
export function tableWithTotals(query: QueryObject): Reshaping {
  const dimensions = dimensionLabels(query);
  return {
    queries: [totalsQuery(query, [])],
    apply(processed, [totals]) {
      if (processed.frame.rowCount === 0) return processed;
      const table = tableOf({
        ...processed.frame,
        columns: [...processed.index, ...processed.frame.columns],
      });
      const keys = table.columns.filter((column) => dimensions.includes(nameOf(column)));
      const titled = keys.find(({ kind }) => kind === 'string') ?? keys[0];
      const columns = table.columns.map((column, at) => {
        const shown = column === titled ? asText(column) : column;
        const total = totals?.columns.find(({ name }) => name === nameOf(column))?.values[0];
        return {
          ...shown,
          joinedFrom: processed.labelParts[at - processed.index.length],
          values: [...shown.values, column === titled ? TOTAL_LABEL : (total ?? null)],
        };
      });
      return processedOf({ ...table, columns, rowCount: table.rowCount + 1 });
    },
  };
}

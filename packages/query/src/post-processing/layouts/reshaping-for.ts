import type { QueryObject } from '@porthole/protocol';
import { z } from 'zod';
import { refuse } from '../limits.ts';
import { listOf } from '../operation.ts';
import { pivotTable, type PivotLayout } from './pivot-layout.ts';
import { dimensionLabels, type Reshaping } from './reshaping.ts';
import { tableWithTotals } from './table-layout.ts';

const labelsSchema = listOf(
  z.union([
    z.string(),
    z.object({ label: z.string().min(1) }).transform(({ label }) => label),
    z.object({ sqlExpression: z.string() }).transform(({ sqlExpression }) => sqlExpression),
  ]),
);

function labelsIn(form: Record<string, unknown>, key: string, dimensions: string[]): string[] {
  const read = labelsSchema.safeParse(form[key] ?? []);
  if (!read.success) refuse(`form_data.${key} must be a list of columns.`);
  const unknown = read.data.find((label) => !dimensions.includes(label));
  if (unknown !== undefined)
    refuse(`form_data.${key} names "${unknown}", which is not among the query's columns.`);
  return read.data;
}

function readPivot(form: Record<string, unknown>, dimensions: string[]): PivotLayout {
  const isOlder =
    form.viz_type === 'pivot_table' && !('groupbyRows' in form || 'groupbyColumns' in form);
  const across = [...new Set(labelsIn(form, isOlder ? 'columns' : 'groupbyColumns', dimensions))];
  const listed = labelsIn(form, isOlder ? 'groupby' : 'groupbyRows', dimensions);
  // A dimension that the form leaves out still splits the figures, so it needs a place.
  const down = [...new Set([...listed, ...dimensions])].filter((label) => !across.includes(label));
  const [rows, columns] =
    (form.transposePivot ?? form.transpose_pivot) ? [across, down] : [down, across];
  const share = / as Fraction of (Total|Rows|Columns)$/.exec(String(form.aggregateFunction));
  return {
    // The totals of the columns make a row, and those of the rows a column.
    rows: {
      dimensions: rows,
      hasTotal: Boolean(form.colTotals ?? form.pivot_margins),
      hasSubtotals: Boolean(form.rowSubTotals),
    },
    columns: {
      dimensions: columns,
      hasTotal: Boolean(form.rowTotals ?? form.pivot_margins),
      hasSubtotals: Boolean(form.colSubTotals),
    },
    metricsInRows: form.metricsLayout === 'ROWS',
    metricLast: Boolean(form.combineMetric ?? form.combine_metric),
    shareOf: share?.[1]?.toLowerCase() as PivotLayout['shareOf'],
  };
}

/** How a `post_processed` result is laid out. Undefined when it stays as it is. */
export function reshapingFor(
  query: QueryObject,
  form: Record<string, unknown>,
): Reshaping | undefined {
  const dimensions = dimensionLabels(query);
  // A query with no dimensions is one that a client sends beside the main one, for its own totals.
  if (!query.metrics?.length || query.is_rowcount || dimensions.length === 0) return undefined;
  if (form.viz_type === 'table') return form.show_totals ? tableWithTotals(query) : undefined;
  if (form.viz_type !== 'pivot_table_v2' && form.viz_type !== 'pivot_table') return undefined;
  return pivotTable(query, readPivot(form, dimensions));
}

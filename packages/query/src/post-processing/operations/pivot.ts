import { z } from 'zod';
import { filled } from '../arrays.ts';
import { aggregateColumn, aggregatesSchema, type Aggregate } from '../aggregates.ts';
import { groupKeys, groupRows, type Groups } from '../grouping.ts';
import { asText, labelText, NULL_LABEL } from '../label-text.ts';
import { checkSize } from '../limits.ts';
import { fault, names, operation } from '../operation.ts';
import { columnNamed, keyColumns, nameOf, takeRows, type Column, type Table } from '../table.ts';

const schema = z
  .strictObject({
    index: names,
    aggregates: aggregatesSchema,
    columns: names.default([]),
    metric_fill_value: z.number().optional(),
    column_fill_value: z.string().default(NULL_LABEL),
    drop_missing_columns: z.boolean().default(true),
    combine_value_with_metric: z.boolean().default(false),
    marginal_distributions: z.boolean().default(false),
    marginal_distribution_name: z.string().default('All'),
  })
  .refine(({ index }) => index.length > 0, fault('index', 'expected at least one column'));

type Options = z.output<typeof schema>;

/** Metrics carry their source's name, unless several share one source. */
function metricsOf({ aggregates }: Options): { label: string; source: string; how: Aggregate }[] {
  const all = [...aggregates].map(([name, how]) => ({ name, how, source: how.column ?? name }));
  const bySource = Map.groupBy(all, ({ source }) => source);
  return all
    .map((one) => ({
      ...one,
      label: bySource.get(one.source)?.length === 1 ? one.source : one.name,
    }))
    .sort((a, b) => (a.label < b.label ? -1 : 1));
}

function rowsWhere(table: Table, keeps: (row: number) => boolean): Table {
  const rows = new Int32Array(table.rowCount);
  let count = 0;
  for (let row = 0; row < table.rowCount; row += 1) if (keeps(row)) rows[count++] = row;
  return count === table.rowCount ? table : takeRows(table, rows.subarray(0, count));
}

function fillNulls(key: Column, text: string): Column {
  if (key.kind !== 'string' || !key.values.includes(null)) return key;
  return { ...key, values: key.values.map((value) => value ?? text) };
}

function spread(table: Table, options: Options): Table {
  const { rowCount } = table;
  const rowKeys = keyColumns(table, options.index).map((key) => fillNulls(key, NULL_LABEL));
  const seriesKeys = keyColumns(table, options.columns).map((key) =>
    fillNulls(key, options.column_fill_value),
  );
  const rows = groupRows(rowKeys, rowCount);
  const series = groupRows(seriesKeys, rowCount);
  const metrics = metricsOf(options);
  const margin = options.marginal_distributions ? options.marginal_distribution_name : undefined;
  const height = rows.count + (margin === undefined ? 0 : 1);

  const seriesValues = groupKeys(seriesKeys, series);
  const labels = Array.from({ length: series.count }, (_, at): Column['parts'] =>
    seriesValues.map(({ kind, values }) =>
      values[at] === null ? options.column_fill_value : labelText(values[at], kind),
    ),
  );
  const hasMarginColumn = margin !== undefined && seriesKeys.length > 0;
  if (hasMarginColumn) labels.push(seriesKeys.map((_, level) => (level === 0 ? margin : null)));
  checkSize(height, labels.length * metrics.length);
  checkSize(rowCount, metrics.length);

  // Each block is a grouping of the rows, with the sides it spans. One that is absent is the margin.
  const blocks: [groups: Groups, rows?: Groups, series?: Groups][] = [
    [seriesKeys.length > 0 ? groupRows([...rowKeys, ...seriesKeys], rowCount) : rows, rows, series],
  ];
  if (margin !== undefined) blocks.push([series, undefined, series]);
  if (hasMarginColumn) blocks.push([rows, rows], [groupRows([], rowCount)]);

  const metricLast = options.combine_value_with_metric;
  const byMetric = metrics.map(({ label, source, how }) => {
    const cells = labels.map(() => filled<unknown>(height, options.metric_fill_value ?? null));
    const [{ kind, type }] = blocks.map(([groups, inRows, inSeries]) => {
      const result = aggregateColumn(columnNamed(table, source), groups, how);
      for (let group = 0; group < groups.count; group += 1) {
        const row = groups.order[groups.starts[group] as number] as number;
        const target = cells[inSeries?.groupOf[row] ?? series.count] as unknown[];
        if (result.values[group] !== null)
          target[inRows?.groupOf[row] ?? rows.count] = result.values[group];
      }
      return result;
    }) as [Column];
    return labels.map((parts, at): Column => ({
      kind,
      type,
      parts: metricLast ? [...parts, label] : [label, ...parts],
      values: cells[at] as unknown[],
    }));
  });

  const index = groupKeys(rowKeys, rows).map((key, level) => {
    if (margin === undefined) return key;
    const shown = level === 0 ? asText(key) : key;
    return { ...shown, values: [...shown.values, level === 0 ? margin : null] };
  });
  const levels = seriesKeys.map(nameOf);
  return {
    index,
    columns: metricLast
      ? labels.flatMap((_, at) => byMetric.map((one) => one[at] as Column))
      : byMetric.flat(),
    rowCount: height,
    levels: metricLast ? [...levels, null] : [null, ...levels],
  };
}

/** A metric with no values at all stays, so that later steps can still name it. */
function dropMissing(table: Table): Table {
  const level = table.levels.indexOf(null);
  const full = new Set(table.columns.filter(({ values }) => values.some((one) => one !== null)));
  const metrics = new Set([...full].map(({ parts }) => parts[level]));
  const columns = table.columns.filter((one) => full.has(one) || !metrics.has(one.parts[level]));
  return rowsWhere({ ...table, columns }, (row) =>
    columns.some(({ values }) => values[row] !== null),
  );
}

export const pivot = operation(schema, (table, options) => {
  // A row with no time has no place on a time axis.
  const times = keyColumns(table, options.index).filter(({ kind }) => kind === 'temporal');
  const placed = rowsWhere(table, (row) => times.every(({ values }) => values[row] !== null));
  const result = spread(placed.rowCount > 0 ? placed : table, options);
  return options.drop_missing_columns ? dropMissing(result) : result;
});

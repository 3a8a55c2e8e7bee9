import { metricFormat } from '../../format/number-format.ts';
import type { ResultColumn } from '../../format/result-columns.ts';
import type { PlotInput } from '../plot-frame.tsx';
import {
  cutNote,
  dimensionsOf,
  largest,
  metricsOf,
  numberOf,
  skippedNote,
  sortedGroups,
  type Group,
} from '../rows.ts';

export interface Samples {
  measure: ResultColumn;
  groups: (Group & { sorted: number[] })[];
  notes: (string | false)[];
}

export function hasStep({ data }: PlotInput, name: string): boolean {
  return data.query.post_processing?.some((step) => step?.operation === name) ?? false;
}

/**
 * The numbers whose spread is drawn: a column's in every row, or a metric's for each value of the
 * first column. The other columns make groups.
 */
export function samplesOf(input: PlotInput, most?: number): Samples {
  const { data, locale } = input;
  const dimensions = dimensionsOf(input);
  const column = data.query.metrics?.length
    ? metricsOf(input)[0]
    : dimensions.find(({ kind }) => kind === 'number');
  if (!column)
    throw new Error(`A chart of type ${data.type} needs a column of numbers, or a metric.`);
  const splits = column.isMetric ? dimensions.slice(1) : dimensions.filter((one) => one !== column);
  const rows = data.result.data.filter((row) => numberOf(row[column.name]) !== null);
  const all = sortedGroups(rows, splits, locale);
  const groups = largest(all, (group) => group.rows.length, most).map((group) => ({
    ...group,
    label: group.label || column.title,
    sorted: group.rows.map((row) => Number(row[column.name])).sort((a, b) => a - b),
  }));
  const numberFormat = data.options.numberFormat ?? column.numberFormat;
  return {
    measure: { ...column, numberFormat, format: metricFormat(locale, numberFormat) },
    groups,
    notes: [
      cutNote(input, groups.length, all.length),
      skippedNote(input, data.result.data.length - rows.length),
    ],
  };
}

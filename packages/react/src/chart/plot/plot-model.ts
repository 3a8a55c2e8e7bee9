import type { ChartData } from '@porthole/client';
import type { ResultColumn } from '../format/result-columns.ts';

/** More than this cannot be told apart. */
export const MAX_SERIES = 24;

export interface Series {
  key: string;
  label: string;
  metric: ResultColumn;
  /** The values as they arrived, by position on the x axis. */
  values: Map<number, unknown>;
}

export interface PlotModel {
  x: ResultColumn | undefined;
  /** The distinct values of `x`, in the order of the axis. */
  xValues: unknown[];
  scale: 'time' | 'value' | 'category';
  series: Series[];
  /** Counting those beyond MAX_SERIES. */
  seriesCount: number;
}

type Row = Record<string, unknown>;

/** Tells null from "null", and compares lists by content. */
function keyOf(value: unknown): string {
  return JSON.stringify(value ?? null);
}

function scaleOf(
  x: ResultColumn | undefined,
  values: unknown[],
  isContinuous: boolean,
): PlotModel['scale'] {
  // A null, or digits beyond a double, has no place on a number line.
  if (!values.every((value) => typeof value === 'number')) return 'category';
  if (x?.kind === 'time') return 'time';
  return isContinuous ? 'value' : 'category';
}

function comparer(
  x: ResultColumn | undefined,
  locale?: string,
): (a: unknown, b: unknown) => number {
  const collator = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const byValue = x?.kind === 'text' ? 0 : Number(a) - Number(b);
    return byValue || collator.compare(keyOf(a), keyOf(b));
  };
}

function splitSeries(
  rows: Row[],
  metrics: ResultColumn[],
  splits: ResultColumn[],
  positionOf: (row: Row) => number,
  locale?: string,
): Series[] {
  const groups = new Map<string, { first: Row; series: Series[] }>();
  for (const row of rows) {
    const key = keyOf(splits.map(({ name }) => row[name]));
    let group = groups.get(key);
    if (!group) {
      const parts = splits.map(({ name, format }) => format(row[name]));
      const series = metrics.map((metric) => ({
        key: key + metric.name,
        label: (metrics.length === 1 && parts.length > 0 ? parts : [metric.name, ...parts]).join(
          ', ',
        ),
        metric,
        values: new Map<number, unknown>(),
      }));
      group = { first: row, series };
      groups.set(key, group);
    }
    const position = positionOf(row);
    for (const { values, metric } of group.series) values.set(position, row[metric.name]);
  }
  // Sorted, so that a series keeps its colour however the warehouse orders the rows.
  const orders = splits.map((split) => ({ name: split.name, compare: comparer(split, locale) }));
  return [...groups.values()]
    .sort((a, b) =>
      orders.reduce(
        (order, { name, compare }) =>
          order || compare(a.first[name] ?? null, b.first[name] ?? null),
        0,
      ),
    )
    .flatMap(({ series }) => series);
}

function largest(series: Series[]): Series[] {
  if (series.length <= MAX_SERIES) return series;
  const sizes = series.map((one) => {
    let size = 0;
    for (const value of one.values.values()) size += Math.abs(Number(value));
    return { one, size };
  });
  const kept = new Set(
    sizes
      .sort((a, b) => b.size - a.size)
      .slice(0, MAX_SERIES)
      .map(({ one }) => one),
  );
  return series.filter((one) => kept.has(one));
}

/** Pivots rows: the first column is the x axis, and the further ones split each metric. */
export function plotModel(
  { result, query, type }: ChartData,
  columns: ResultColumn[],
  isContinuous: boolean,
  locale?: string,
): PlotModel {
  const metrics = columns.filter(({ isMetric, kind }) => isMetric && kind === 'number');
  if (metrics.length === 0) throw new Error(`A ${type} chart needs a metric that is a number.`);
  const [x, ...splits] = columns.filter(({ isMetric }) => !isMetric);
  const xOf = (row: Row): unknown => (x ? (row[x.name] ?? null) : null);

  const xValues = [...new Map(result.data.map((row) => [keyOf(xOf(row)), xOf(row)])).values()];
  const scale = scaleOf(x, xValues, isContinuous);
  const keepsRowOrder = scale === 'category' && x?.kind !== 'time' && query.orderby?.length;
  if (!keepsRowOrder) xValues.sort(comparer(x, locale));

  const positions = new Map(xValues.map((value, position) => [keyOf(value), position]));
  const positionOf = (row: Row): number => positions.get(keyOf(xOf(row))) ?? 0;
  const series = splitSeries(result.data, metrics, splits, positionOf, locale);
  return { x, xValues, scale, series: largest(series), seriesCount: series.length };
}

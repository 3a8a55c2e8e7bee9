import type { ResultColumn } from '../format/result-columns.ts';
import type { LegendEntry, Row } from './drawing.ts';
import { metricFamilies } from './metric-families.ts';
import type { PlotInput } from './plot-frame.tsx';
import {
  dimensionsOf,
  groupsOf,
  keyOf,
  largest,
  numberOf,
  sortedGroups,
  type Group,
} from './rows.ts';

export interface Series extends LegendEntry {
  metric: ResultColumn;
  /** The column that it draws: the metric's, or a shifted one. */
  column: string;
  /** Set for a time comparison. */
  offset?: string;
  /** What its rows hold in the columns that split the metric. */
  values: Row;
  /** By position on the x axis. */
  rows: Map<number, Row>;
}

export interface PlotModel {
  x: ResultColumn | undefined;
  /** The distinct values of `x`, in the order of the axis. */
  stops: Group[];
  /** Where each stop lies: its number, or its position among categories. */
  places: number[];
  scale: 'time' | 'value' | 'category';
  series: Series[];
  /** How many series are drawn and how many there are, comparisons aside. */
  counts: [shown: number, total: number];
}

function sizeOf({ rows, column }: Series): number {
  let size = 0;
  for (const row of rows.values()) size += Math.abs(numberOf(row[column]) ?? 0);
  return size;
}

/** Pivots rows: the first column is the x axis, and the further ones split each metric. */
export function plotModel(input: PlotInput, scales: PlotModel['scale'][]): PlotModel {
  const { data, locale, strings } = input;
  const families = metricFamilies(input);
  const [x, ...splits] = dimensionsOf(input);
  const across = x ? [x] : [];

  // A null, or digits beyond a double, has no place on a number line.
  const isNumeric = x && data.result.data.every((row) => typeof row[x.name] === 'number');
  const wanted = x?.kind === 'time' ? 'time' : 'value';
  const scale = isNumeric && scales.includes(wanted) ? wanted : 'category';
  const keepsRowOrder = scale === 'category' && x?.kind !== 'time' && data.query.orderby?.length;
  const stops = (keepsRowOrder ? groupsOf : sortedGroups)(data.result.data, across, locale);
  const positions = new Map(stops.map(({ key }, position) => [key, position]));

  const all = sortedGroups(data.result.data, splits, locale).flatMap((group) => {
    const rows = new Map(group.rows.map((row) => [positions.get(keyOf(row, across)) ?? 0, row]));
    return families.map(({ metric, title, values, comparisons }) => ({
      key: group.key + metric.name,
      label:
        splits.length === 0
          ? title
          : families.length === 1
            ? group.label
            : `${title}, ${group.label}`,
      color: 0,
      metric,
      column: metric.name,
      values: { ...group.values, ...values },
      rows,
      comparisons,
    }));
  });
  const kept = largest(all, sizeOf);
  const series = kept.flatMap(({ comparisons, ...one }, color): Series[] => [
    { ...one, color },
    ...comparisons.map(({ offset, column }) => ({
      ...one,
      key: `${one.key}__${offset}`,
      label: `${one.label} (${offset === 'inherit' ? strings['chart.previousPeriod'] : offset})`,
      color,
      isDashed: true,
      column: column.name,
      offset,
    })),
  ]);
  const places = stops.map(({ values }, at) =>
    x && scale !== 'category' ? Number(values[x.name]) : at,
  );
  return { x, stops, places, scale, series, counts: [kept.length, all.length] };
}

export function nearestPosition({ places }: PlotModel, place: number): number {
  const distance = (position: number): number => Math.abs(Number(places[position]) - place);
  return places.reduce((best, _, at) => (distance(at) < distance(best) ? at : best), 0);
}

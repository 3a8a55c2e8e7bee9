import type { ResultColumn } from '../format/result-columns.ts';
import type { Row } from './drawing.ts';
import type { PlotInput } from './plot-frame.tsx';

/** More than this cannot be told apart. */
export const MAX_SERIES = 24;

/** The rows that agree in some columns. */
export interface Group {
  key: string;
  label: string;
  /** What they hold in those columns. */
  values: Row;
  rows: Row[];
}

/** Null for what has no place on an axis. Digits beyond a double are rounded, for drawing only. */
export function numberOf(value: unknown): number | null {
  const number = value === null || value === '' ? NaN : Number(value);
  return Number.isFinite(number) ? number : null;
}

export function valuesOf(row: Row, columns: ResultColumn[]): Row {
  return Object.fromEntries(columns.map(({ name }) => [name, row[name] ?? null]));
}

export function labelOfRow(row: Row, columns: ResultColumn[]): string {
  return columns.map(({ name, format }) => format(row[name])).join(', ');
}

/** Tells null from "null", and compares lists by content. */
export function keyOf(row: Row, columns: ResultColumn[]): string {
  return JSON.stringify(columns.map(({ name }) => row[name] ?? null));
}

/** In the order in which they first appear. */
export function groupsOf(rows: Row[], columns: ResultColumn[]): Group[] {
  const groups = new Map<string, Group>();
  for (const row of rows) {
    const key = keyOf(row, columns);
    const group = groups.get(key);
    if (group) group.rows.push(row);
    else
      groups.set(key, {
        key,
        label: labelOfRow(row, columns),
        values: valuesOf(row, columns),
        rows: [row],
      });
  }
  return [...groups.values()];
}

/** Sorted by value, so that a series keeps its colour however the warehouse orders the rows. */
export function sortedGroups(rows: Row[], columns: ResultColumn[], locale?: string): Group[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  function compare(a: unknown, b: unknown, { kind }: ResultColumn): number {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const byValue = kind === 'text' ? 0 : Number(a) - Number(b);
    return byValue || collator.compare(JSON.stringify(a), JSON.stringify(b));
  }
  return groupsOf(rows, columns).sort((a, b) =>
    columns.reduce(
      (order, column) => order || compare(a.values[column.name], b.values[column.name], column),
      0,
    ),
  );
}

/** The largest few, in their order. */
export function largest<Item>(
  items: Item[],
  sizeOf: (item: Item) => number,
  most = MAX_SERIES,
): Item[] {
  if (items.length <= most) return items;
  const sized = items.map((item) => ({ item, size: sizeOf(item) })).sort((a, b) => b.size - a.size);
  const kept = new Set(sized.slice(0, most).map(({ item }) => item));
  return items.filter((item) => kept.has(item));
}

export function dimensionsOf({ columns }: PlotInput): ResultColumn[] {
  return columns.filter(({ isMetric }) => !isMetric);
}

export function metricsOf({ columns, data }: PlotInput): [ResultColumn, ...ResultColumn[]] {
  const [first, ...rest] = columns.filter(({ isMetric, kind }) => isMetric && kind === 'number');
  if (!first) throw new Error(`A chart of type ${data.type} needs a metric that is a number.`);
  return [first, ...rest];
}

export function cutNote({ strings }: PlotInput, shown: number, total: number): string | false {
  return shown < total && strings['chart.seriesCut'](shown, total);
}

export function skippedNote({ strings, locale }: PlotInput, count: number): string | false {
  return count > 0 && strings['chart.valuesSkipped'](count.toLocaleString(locale));
}

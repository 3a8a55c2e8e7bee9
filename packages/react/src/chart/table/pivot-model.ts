import { rowDepthOf, type ChartData } from '@porthole/client';
import type { ResultColumn } from '../format/result-columns.ts';
import { comparer } from './compare-values.ts';

type Row = Record<string, unknown>;

/** Wider than this, a table is no longer read. */
export const MAX_ACROSS = 200;

export interface PivotModel {
  down: ResultColumn[];
  across: ResultColumn[];
  metrics: ResultColumn[];
  /** Values of `down`, in order. A shorter one is a subtotal, which follows its rows. */
  rowKeys: unknown[][];
  /** Values of `across`, in order. An empty one is the total. */
  columnKeys: unknown[][];
  /** Counting those beyond MAX_ACROSS. */
  columnCount: number;
  hasTotals: boolean;
  cell: (rowKey: unknown[], columnKey: unknown[]) => Row | undefined;
}

function sortedKeys(rows: Row[], columns: ResultColumn[], locale: string | undefined): unknown[][] {
  const keys = new Map(
    rows
      .map((row) => columns.map(({ name }) => row[name]))
      .map((key) => [JSON.stringify(key), key]),
  );
  const comparers = columns.map((column) => comparer(column, locale));
  return [...keys.values()].sort((a, b) =>
    comparers.reduce((order, compare, at) => order || compare(a[at], b[at]), 0),
  );
}

function withSubtotals(keys: unknown[][]): unknown[][] {
  return keys.flatMap((key, index) => {
    const next = keys[index + 1];
    const shared = next
      ? key.findIndex((value, at) => JSON.stringify(value) !== JSON.stringify(next[at]))
      : 0;
    return Array.from({ length: key.length - shared }, (_, level) =>
      key.slice(0, key.length - level),
    );
  });
}

/** Every cell, total or not, is a row of one of the results: nothing is added up here. */
export function pivotModel(
  { query, options, results, result }: ChartData,
  columns: ResultColumn[],
  locale: string | undefined,
): PivotModel {
  const dimensions = columns.filter(({ isMetric }) => !isMetric);
  const depth = rowDepthOf(query, options);
  const [down, across] = [dimensions.slice(0, depth), dimensions.slice(depth)];
  const cells = new Map<string, Row>();
  for (const { data, colnames } of results) {
    const keyOf = (row: Row, among: ResultColumn[]): unknown[] =>
      among.filter(({ name }) => colnames.includes(name)).map(({ name }) => row[name]);
    for (const row of data) cells.set(JSON.stringify([keyOf(row, down), keyOf(row, across)]), row);
  }
  const hasTotals = results.length > 1;
  const rowKeys = sortedKeys(result.data, down, locale);
  const columnKeys = sortedKeys(result.data, across, locale);
  return {
    down,
    across,
    metrics: columns.filter(({ isMetric }) => isMetric),
    rowKeys: hasTotals && depth > 0 ? withSubtotals(rowKeys) : rowKeys,
    columnKeys: [
      ...columnKeys.slice(0, MAX_ACROSS),
      ...(hasTotals && across.length > 0 ? [[]] : []),
    ],
    columnCount: columnKeys.length,
    hasTotals,
    cell: (rowKey, columnKey) => cells.get(JSON.stringify([rowKey, columnKey])),
  };
}

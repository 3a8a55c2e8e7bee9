import { checkSize } from './limits.ts';
import type { Cell } from './numbers/decimal.ts';
import {
  columnsNamed,
  metricLevel,
  numeric,
  renamed,
  withColumns,
  type Column,
  type Table,
} from './table.ts';

/** Computes a column from each source of a mapping, and stores it under the target's name. */
export function mapColumns(
  table: Table,
  mapping: Map<string | null, string | null>,
  compute: (source: Column<Cell>, at: number, sources: Column<Cell>[]) => Column,
): Table {
  const pairs = [...mapping].flatMap(([from, to]) =>
    columnsNamed(table, from).map((column) => ({ source: numeric(column), to })),
  );
  checkSize(table.rowCount, pairs.length);
  const sources = pairs.map(({ source }) => source);
  const level = metricLevel(table);
  return withColumns(
    table,
    pairs.map(({ source, to }, at) => renamed(compute(source, at, sources), level, to)),
  );
}

import type { QueryColumn, QueryFilter, TimeGrain } from '@porthole/protocol';
import { cleanValue } from '../compile/filter-values.ts';
import { isDateType } from '../frame.ts';
import type { RangeFilter, Selection } from '../plan/selection.ts';
import { columnNamedBy, findColumn, type SourceColumn } from '../source.ts';
import { dimensionFor, requireSameEquality, type Rewriting } from './dimensions.ts';
import type { TimeNeed } from './holdings.ts';
import { decline } from './shape.ts';
import { isPlainBound, makesUp, startsBucket } from './time-fit.ts';
import { requireSameForAll } from './words.ts';

const HAS_OFFSET = /(Z|[+-]\d\d:?\d\d)\s*$/i;

/** Checks each use that a selection makes of a column. Gives the stored columns' SQL by name. */
export function checkColumns(rewriting: Rewriting, selection: Selection): Map<string, string> {
  const { context, holdings } = rewriting;
  const { zone, series } = selection;
  const stored = new Map<string, string>();

  const columnOf = (column: QueryColumn): SourceColumn =>
    (typeof column === 'string'
      ? findColumn(context.source, column)
      : columnNamedBy(context.source, column.sqlExpression)) ??
    decline('It groups or filters by SQL of its own. A calculated column can be rolled up.');

  function time(column: SourceColumn, fits: TimeNeed['fits'], varies = false): void {
    requireSameForAll(column.name, context);
    // A day of dates is the dates themselves.
    const own: TimeNeed['fits'] = (grain) =>
      (isDateType(column.type) && grain === 'P1D') || fits(grain);
    stored.set(column.name, holdings.time(column, { zone, fits: own, varies }).sql);
  }

  function timeAt(column: SourceColumn, asked: TimeGrain | null | undefined): void {
    if (!asked && !isDateType(column.type)) decline('It uses a timestamp with no time grain.');
    time(column, (grain) => Boolean(asked && makesUp(grain, asked)));
  }

  function checkRange({ column: name, since, until, grain }: RangeFilter): void {
    const bounds = [since, until].filter((bound) => bound !== null);
    if (bounds.length === 0) return;
    const column = columnOf(name);
    if (grain) return timeAt(column, grain);
    if (zone && !isDateType(column.type) && !bounds.every((bound) => isPlainBound(bound, zone))) {
      decline('Its time range starts or ends where clocks change.');
    }
    return time(column, (own) => bounds.every((bound) => startsBucket(bound, own)), true);
  }

  function checkFilter({ col, op, val, grain }: QueryFilter): void {
    const column = columnOf(col);
    const values = [val ?? []]
      .flat()
      .map(cleanValue)
      .filter((value) => value !== null);
    if (op === 'REGEX' || op.endsWith('ILIKE')) decline(`${op} differs between warehouses.`);
    if (column.kind === 'temporal') {
      if (op.endsWith('LIKE')) decline('It matches a pattern against what is not text.');
      if (zone && values.some((value) => HAS_OFFSET.test(String(value))))
        decline('It filters by a time in another zone.');
      return op.endsWith('NULL') ? time(column, () => true) : timeAt(column, grain);
    }
    const use = op.endsWith('LIKE') ? 'match' : /^[<>]/.test(op) ? 'compare' : 'test';
    stored.set(column.name, dimensionFor(rewriting, column, use).sql);
    if (column.kind !== 'string' || use !== 'test' || op.startsWith('IS')) return undefined;
    for (const value of values) requireSameEquality(rewriting, column, String(value));
    return undefined;
  }

  for (const { label, column: given, grain } of selection.dimensions) {
    const column = columnOf(given);
    const isSeries = series?.dimensions.some((one) => one.label === label);
    if (isSeries && series?.keepsOthers && column.kind !== 'string')
      decline('"Others" turns its values into text.');
    if (column.kind === 'temporal') timeAt(column, grain);
    else {
      const isSorted = selection.order.length > 0;
      const use =
        isSeries && series?.keepsOthers && isSorted
          ? 'compare'
          : isSorted || isSeries
            ? 'sort'
            : 'group';
      stored.set(column.name, dimensionFor(rewriting, column, use).sql);
    }
  }
  for (const range of [...selection.ranges, ...(series?.ranges ?? [])]) checkRange(range);
  for (const filter of selection.filters) checkFilter(filter);
  return stored;
}

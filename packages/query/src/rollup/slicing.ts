import type { QueryFilter, QueryMetric } from '@porthole/protocol';
import { cleanValue } from '../compile/filter-values.ts';
import { labelOf } from '../labels.ts';
import type { Selection } from '../plan/selection.ts';
import { findColumn } from '../source.ts';
import type { Rewriting } from './dimensions.ts';

/** A larger result takes longer to read out than its slices would save. */
const MAX_CELLS = 60_000;

/** How a selection's rows are taken from its breakdown: the same selection, for every picked value at once. */
export interface Slice {
  /** The selection's own columns. In the breakdown, one for each pick stands between these and the metrics. */
  dimensions: number;
  /** The values that each `==` or `IN` filter lets through. */
  picks: Set<unknown>[];
  /** Set where rows of several values are added up: the metrics to sort by then, and whether ascending. */
  mergedOrder: [metric: number, ascending: boolean][] | undefined;
  offset: number;
  limit: number;
}

/** Only text and whole numbers, which JavaScript compares as the rollup does. */
function pickOf({ context, holdings }: Rewriting, filter: QueryFilter): Set<unknown> | undefined {
  const { col, op, val } = filter;
  const column = typeof col === 'string' ? findColumn(context.source, col) : undefined;
  if (!column || !holdings.hasDimension(column) || (op !== '==' && op !== 'IN')) return undefined;
  // An order by a metric of that name would be taken for one by the pick.
  if (context.source.metrics.has(column.name)) return undefined;
  const given = [val].flat().map(cleanValue);
  const values = op === 'IN' ? given : [given[0] ?? null];
  const { type } = holdings.dimension(column);
  if (column.kind === 'string' && type === 'text')
    return new Set(values.map((one) => (one === null ? null : String(one).toWellFormed())));
  const isWhole =
    column.kind === 'number' &&
    (type === 'integer' || type === 'decimal') &&
    values.every((one) => one === null || /^-?\d{1,15}$/.test(String(one)));
  return isWhole ? new Set(values.map((one) => (one === null ? null : Number(one)))) : undefined;
}

/** Merged rows are sorted by their metrics afterwards. The rest of the order is left to the breakdown. */
function splitOrder({
  order,
  dimensions,
  metrics,
}: Selection): { merged: [number, boolean][]; rest: Selection['order'] } | undefined {
  const labels = [...dimensions.map(({ label }) => label), ...(metrics ?? []).map(labelOf)];
  const merged: [number, boolean][] = [];
  const rest: Selection['order'] = [];
  for (const [key, ascending] of order) {
    const at =
      typeof key === 'string'
        ? labels.indexOf(key)
        : [...dimensions.map(({ column }) => column), ...(metrics ?? [])].findIndex(
            (one) => JSON.stringify(one) === JSON.stringify(key),
          );
    if (at < 0 || (at >= dimensions.length && rest.length > 0)) return undefined;
    if (at < dimensions.length) rest.push([key, ascending]);
    else merged.push([at - dimensions.length, ascending]);
  }
  const ties = order.length > 0 ? dimensions : [];
  return { merged, rest: [...rest, ...ties.map(({ label }): [string, boolean] => [label, true])] };
}

/** Undefined where there is nothing to pick, or a slice could differ from the statement's rows. */
export function sliceOf(
  rewriting: Rewriting,
  selection: Selection,
  addsUp: (metric: QueryMetric) => boolean,
): { breakdown: Selection; slice: Slice } | undefined {
  const { dimensions, filters, offset, limit } = selection;
  const metrics = selection.metrics ?? [];
  if (selection.series || selection.countsRows) return undefined;
  const picked = filters.flatMap((filter) => {
    const values = pickOf(rewriting, filter);
    return values ? [{ filter, values }] : [];
  });
  if (picked.length === 0) return undefined;

  const merges = picked.some(({ values }) => values.size > 1);
  const filtersGroups = Boolean(selection.having) || selection.groupFilters.length > 0;
  const order = merges && !filtersGroups && metrics.every(addsUp) && splitOrder(selection);
  if (merges && !order) return undefined;
  const pickColumns = picked.map(({ filter }, at) => ({ label: `\0${at}`, column: filter.col }));
  return {
    breakdown: {
      ...selection,
      dimensions: [...dimensions, ...pickColumns],
      filters: filters.filter((filter) => !picked.some((one) => one.filter === filter)),
      order: order ? order.rest : selection.order,
      offset: 0,
      limit: Math.floor(MAX_CELLS / (dimensions.length + picked.length + metrics.length)),
    },
    slice: {
      dimensions: dimensions.length,
      picks: picked.map(({ values }) => values),
      mergedOrder: order ? order.merged : undefined,
      offset,
      limit: limit + 1,
    },
  };
}

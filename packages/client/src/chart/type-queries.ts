import type { QueryObject } from '@porthole/protocol';
import type { ChartOptions } from './chart-options.ts';
import { grainOf, isBoundedRange, isOpenEnded, labelOf } from './query-parts.ts';

/** What a viewer changed in a chart that needs other rows. New filters go back to the first page. */
export interface ChartViewState {
  /** A result column, and whether ascending. */
  sort?: [string, boolean] | undefined;
  page?: number | undefined;
}

/** The queries that a type draws from, given the chart's one. The first result decides whether it is empty. */
export type TypeQueries = (
  query: QueryObject,
  options: ChartOptions,
  view: ChartViewState,
) => QueryObject[];

const DEFAULT_PAGE_SIZE = 200;
/** Counting sends no rows, so it need not stop where a result would. */
const COUNT_UP_TO = 2 ** 40;

/**
 * The same rows, grouped by fewer columns. The warehouse computes each total from them, as an
 * average or a distinct count cannot be summed from its parts.
 */
function regrouped(query: QueryObject, columns: QueryObject['columns']): QueryObject {
  const { metrics, filters, extras, granularity, time_range, time_shift, url_params } = query;
  return {
    columns,
    metrics,
    filters,
    extras: { ...extras, having: undefined },
    granularity,
    time_range,
    time_shift,
    url_params,
    time_zone: query.time_zone,
    sample_percent: query.sample_percent,
  };
}

export function pageSizeOf({ pageSize }: ChartOptions): number {
  return typeof pageSize === 'number' && pageSize >= 1
    ? Math.min(Math.floor(pageSize), 10_000)
    : DEFAULT_PAGE_SIZE;
}

/** Sorting a top ten must not choose another ten, so those rows come whole and are sorted in the browser. */
export function sortsInBrowser(
  query: QueryObject,
  options: ChartOptions,
  { sort }: ChartViewState,
): boolean {
  if (!query.row_limit) return false;
  const isTop = Boolean(query.orderby?.length || query.metrics?.length);
  return query.row_limit <= pageSizeOf(options) || (isTop && sort !== undefined);
}

/** A page, the number of rows, and perhaps their totals. A post-processed result can only come whole. */
const table: TypeQueries = (query, options, view) => {
  const { sort, page = 0 } = view;
  const totals = options.totals && query.metrics?.length ? [regrouped(query, [])] : [];
  const count = {
    ...query,
    post_processing: null,
    annotation_layers: null,
    orderby: null,
    is_rowcount: true,
  };
  if (query.post_processing?.length) return [query];
  const size = pageSizeOf(options);
  const limit = query.row_limit || COUNT_UP_TO;
  // Pages of an unordered result could overlap.
  const first = query.metrics?.[0] ?? query.columns?.[0];
  const usual: QueryObject['orderby'] =
    query.orderby?.length || !first ? query.orderby : [[labelOf(first), !query.metrics?.length]];
  const rows = {
    ...query,
    orderby: sort ? [sort] : usual,
    row_limit: Math.min(size, limit - page * size),
    row_offset: (query.row_offset ?? 0) + page * size,
  };
  const whole = { ...query, orderby: usual, row_offset: query.row_offset ?? 0 };
  return [
    sortsInBrowser(query, options, view) ? whole : rows,
    { ...count, row_limit: limit },
    ...totals,
  ];
};

/** How many of a pivot table's columns, from the first, head its rows. The rest go across. */
export function rowDepthOf({ columns }: QueryObject, { across }: ChartOptions): number {
  const count = columns?.length ?? 0;
  return (
    count -
    Math.min(
      typeof across === 'number' ? Math.max(0, Math.floor(across)) : Number(count > 1),
      count,
    )
  );
}

/** The cells, then one query for each level of totals. */
const pivotTable: TypeQueries = (query, options) => {
  const columns = query.columns ?? [];
  const depth = rowDepthOf(query, options);
  const levels = Array.from({ length: depth + 1 }, (_, level) => columns.slice(0, depth - level));
  const groupings = levels.flatMap((down) =>
    depth < columns.length ? [[...down, ...columns.slice(depth)], down] : [down],
  );
  return [
    query,
    ...(options.totals === false
      ? []
      : groupings.slice(1, 19).map((some) => regrouped(query, some))),
  ];
};

/** The whole period's number, then its trend if the query has a time axis. */
const bigNumber: TypeQueries = (query) => {
  const axis = query.columns?.find(grainOf);
  const ranges = query.filters?.filter(({ isExtra }) => isExtra || !query.time_range) ?? [];
  const isBounded = !isOpenEnded(query.time_range || 'No filter') || ranges.some(isBoundedRange);
  // With no period there is none before it, and the number is still worth showing.
  const whole = { ...regrouped(query, []), time_offsets: isBounded ? query.time_offsets : null };
  return axis
    ? [whole, { ...regrouped(query, [axis]), orderby: [[labelOf(axis), true]] }]
    : [whole];
};

/** An empty list of metrics asks for distinct rows, which would count equal values once. */
const everyRow: TypeQueries = (query) => [
  query.metrics?.length ? query : { ...query, metrics: undefined },
];

/** Apart from the views, so that a server can prefetch, and a browser ask while the view downloads. */
export const builtInQueries: Record<string, TypeQueries | undefined> = {
  table,
  pivot_table: pivotTable,
  big_number: bigNumber,
  histogram: everyRow,
  box_plot: everyRow,
};

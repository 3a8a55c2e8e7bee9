import type { QueryObject } from '@porthole/protocol';
import { findColumn, type Source } from '../source.ts';

/** The query behind the result types `samples` and `drill_detail`: raw rows under the same filters. */
export function rawRowsQuery(
  query: QueryObject,
  source: Source,
  type: 'samples' | 'drill_detail',
): QueryObject {
  const columns = source.columns.map(({ name }) => name);
  const keepsRange = type === 'drill_detail';
  const hasRangeFilter = query.filters?.some(({ op }) => op === 'TEMPORAL_RANGE');
  return {
    columns,
    // A filter may name one of the query's own columns, which are about to go.
    filters: query.filters?.map((filter) => {
      const isName = typeof filter.col === 'string' && findColumn(source, filter.col);
      const own = query.columns?.find((one) => typeof one !== 'string' && one.label === filter.col);
      return !isName && own ? { ...filter, col: own } : filter;
    }),
    extras: { ...query.extras, having: null },
    granularity: keepsRange ? query.granularity : null,
    time_range: keepsRange || hasRangeFilter ? query.time_range : null,
    time_shift: query.time_shift,
    orderby: keepsRange ? columns.slice(0, 1).map((name) => [name, true]) : null,
    row_limit: query.row_limit,
    row_offset: query.row_offset,
    is_rowcount: query.is_rowcount,
    applied_time_extras: query.applied_time_extras,
    url_params: query.url_params,
  };
}

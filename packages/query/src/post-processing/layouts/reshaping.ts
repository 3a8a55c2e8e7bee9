import type { QueryColumn, QueryObject } from '@porthole/protocol';
import type { Frame } from '../../frame.ts';
import { labelOf } from '../../labels.ts';
import { TIMESTAMP_LABEL } from '../../plan/dimensions.ts';
import type { ProcessedTable } from '../table.ts';

export interface Reshaping {
  /** Further queries, for totals. */
  queries: QueryObject[];
  /** `parts` are the results of `queries`. */
  apply(table: ProcessedTable, parts: Frame[]): ProcessedTable;
}

export const TOTAL_LABEL = 'Total';

function dimensionsOf({ columns, is_timeseries }: QueryObject): QueryColumn[] {
  const listed = columns ?? [];
  return is_timeseries && !listed.includes(TIMESTAMP_LABEL) ? [TIMESTAMP_LABEL, ...listed] : listed;
}

export const dimensionLabels = (query: QueryObject): string[] => dimensionsOf(query).map(labelOf);

/**
 * The same metrics over the same rows, by fewer dimensions. What chooses among groups (limits and
 * conditions on metrics) is left out, since it would mean something else for larger groups.
 */
export function totalsQuery(query: QueryObject, kept: string[]): QueryObject {
  const savedMetrics = new Set<unknown>(query.metrics);
  return {
    ...query,
    columns: dimensionsOf(query).filter((column) => kept.includes(labelOf(column))),
    filters: query.filters?.filter(({ col }) => !savedMetrics.has(col)),
    extras: { ...query.extras, having: null },
    is_timeseries: false,
    orderby: [],
    row_limit: null,
    row_offset: null,
    series_columns: [],
    series_limit: null,
    series_limit_metric: null,
    group_others_when_limit_reached: false,
    post_processing: [],
    annotation_layers: [],
  };
}

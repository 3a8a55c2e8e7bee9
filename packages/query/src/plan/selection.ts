import type { QueryColumn, QueryFilter, QueryMetric, TimeGrain } from '@porthole/protocol';
import type { TimeRange } from '../time/index.ts';

export interface Dimension {
  label: string;
  column: QueryColumn;
  /** Ignored unless the column is temporal. */
  grain?: TimeGrain | null;
}

export interface RangeFilter extends TimeRange {
  column: string;
  grain?: TimeGrain | null;
}

export interface SeriesLimit {
  dimensions: Dimension[];
  limit: number;
  metric: QueryMetric;
  ascending: boolean;
  keepsOthers: boolean;
  /** An offset query is ranked over the main query's ranges. */
  ranges: RangeFilter[];
}

/** What one statement asks for, with defaults applied and relative times resolved. */
export interface Selection {
  dimensions: Dimension[];
  /** Null for raw rows. */
  metrics: QueryMetric[] | null;
  filters: QueryFilter[];
  ranges: RangeFilter[];
  where: string | undefined;
  /** Filters that name a saved metric. */
  groupFilters: QueryFilter[];
  having: string | undefined;
  series: SeriesLimit | undefined;
  order: [QueryMetric | QueryColumn, boolean][];
  limit: number;
  offset: number;
  countsRows: boolean;
  /** Undefined for UTC. */
  zone: string | undefined;
}

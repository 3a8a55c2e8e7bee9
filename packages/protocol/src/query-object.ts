import { z } from 'zod';

export const timeGrainSchema = z.enum([
  'PT1S',
  'PT5S',
  'PT30S',
  'PT1M',
  'PT5M',
  'PT10M',
  'PT15M',
  'PT30M',
  'PT1H',
  'PT6H',
  'P1D',
  'P1W',
  'P1M',
  'P3M',
  'P1Y',
  '1969-12-28T00:00:00Z/P1W',
  '1969-12-29T00:00:00Z/P1W',
  'P1W/1970-01-03T00:00:00Z',
  'P1W/1970-01-04T00:00:00Z',
]);
export type TimeGrain = z.output<typeof timeGrainSchema>;

export const filterOperatorSchema = z.enum([
  '==',
  '!=',
  '>',
  '<',
  '>=',
  '<=',
  'LIKE',
  'ILIKE',
  'NOT LIKE',
  'NOT ILIKE',
  'IN',
  'NOT IN',
  'IS NULL',
  'IS NOT NULL',
  'IS TRUE',
  'IS FALSE',
  'REGEX',
  'TEMPORAL_RANGE',
]);
export type FilterOperator = z.output<typeof filterOperatorSchema>;

export const aggregateSchema = z.enum(['SUM', 'AVG', 'MIN', 'MAX', 'COUNT', 'COUNT_DISTINCT']);
export type Aggregate = z.output<typeof aggregateSchema>;

export const resultTypeSchema = z.enum([
  'full',
  'post_processed',
  'results',
  'samples',
  'drill_detail',
  'query',
  'columns',
  'timegrains',
]);
export type ResultType = z.output<typeof resultTypeSchema>;

export const operationNameSchema = z.enum([
  'aggregate',
  'boxplot',
  'compare',
  'contribution',
  'cum',
  'diff',
  'flatten',
  'geodetic_parse',
  'geohash_decode',
  'geohash_encode',
  'histogram',
  'pivot',
  'prophet',
  'rank',
  'rename',
  'resample',
  'rolling',
  'select',
  'sort',
]);
export type OperationName = z.output<typeof operationNameSchema>;

export interface PostProcessingStep {
  operation: OperationName;
  options?: Record<string, unknown> | null;
}

export interface AdhocColumn {
  /** A column's name, or SQL. */
  sqlExpression: string;
  label?: string | null;
  expressionType?: 'SQL';
  columnType?: 'BASE_AXIS' | 'SERIES' | null;
  /** Applies to a temporal `BASE_AXIS`. */
  timeGrain?: TimeGrain | null;
}
export type QueryColumn = string | AdhocColumn;

export interface SimpleMetric {
  expressionType: 'SIMPLE';
  aggregate: Aggregate;
  column: { column_name: string };
  label?: string | null;
}

export interface SqlMetric {
  expressionType: 'SQL';
  sqlExpression: string;
  label?: string | null;
}

/** A saved metric's name, an aggregate over a column, or SQL. */
export type QueryMetric = string | SimpleMetric | SqlMetric;

export type FilterValue = string | number | boolean | null;

export interface QueryFilter {
  /** A column, or a saved metric, which filters groups. */
  col: QueryColumn;
  op: FilterOperator;
  val?: FilterValue | FilterValue[];
  /** Truncates the column before comparing. */
  grain?: TimeGrain | null;
  /** Added by a host or a dashboard. `time_range` does not overwrite such a range. */
  isExtra?: boolean | null;
}

export interface QueryExtras {
  where?: string | null;
  having?: string | null;
  time_grain_sqla?: TimeGrain | null;
  relative_start?: 'today' | 'now' | null;
  relative_end?: 'today' | 'now' | null;
  instant_time_comparison_range?: string | null;
}

/** Marks to draw over a chart. Further keys, such as `color`, are for the one who draws. */
export interface AnnotationLayerRequest {
  name: string;
  annotationType?: string | null;
  /** `NATIVE`: `value` is a stored layer's id. `line` or `table`: it is a chart's. */
  sourceType?: string | null;
  value?: unknown;
  show?: boolean | null;
  overrides?: {
    time_range?: string | null;
    granularity?: string | null;
    time_grain_sqla?: TimeGrain | null;
    time_shift?: string | null;
  } | null;
  [key: string]: unknown;
}

export interface QueryObject {
  columns?: QueryColumn[] | null;
  /** Absent: raw rows. Empty: still grouped by `columns`. */
  metrics?: QueryMetric[] | null;
  filters?: QueryFilter[] | null;
  extras?: QueryExtras | null;
  /** Pairs of what to sort by, and whether ascending. */
  orderby?: [QueryMetric | QueryColumn, boolean][] | null;
  row_limit?: number | null;
  row_offset?: number | null;
  /** Gives the number of rows in place of the rows. */
  is_rowcount?: boolean | null;

  /** The column that `time_range` filters. */
  granularity?: string | null;
  time_range?: string | null;
  time_shift?: string | null;
  /** Such as `1 year ago`. Each adds a column `<metric>__<offset>`. */
  time_offsets?: string[] | null;
  /** An IANA name. Times in filters and results are then that zone's wall clock. */
  time_zone?: string | null;
  /** Estimates the answer from this share of the rows, unless a rollup has the exact one. */
  sample_percent?: number | null;
  /** Puts `granularity`, truncated to `time_grain_sqla`, first as `__timestamp`. */
  is_timeseries?: boolean | null;
  applied_time_extras?: Record<string, unknown> | null;

  series_columns?: QueryColumn[] | null;
  series_limit?: number | null;
  series_limit_metric?: QueryMetric | null;
  /** Whether series are ranked from the highest. Default true. */
  order_desc?: boolean | null;
  group_others_when_limit_reached?: boolean | null;

  post_processing?: PostProcessingStep[] | null;
  annotation_layers?: AnnotationLayerRequest[] | null;
  /** Values for `{{ url_param('name') }}` in stored SQL. */
  url_params?: Record<string, FilterValue> | null;
  result_type?: ResultType | null;
}

import { z } from 'zod';
import type { GenericType } from './dataset.ts';
import { cacheTimeoutSchema, idSchema } from './envelope.ts';
import { queryObjectSchema, timeZoneSchema } from './query-object-schema.ts';
import { resultTypeSchema, type QueryObject, type ResultType } from './query-object.ts';

export const resultFormatSchema = z.enum(['json', 'csv', 'xlsx']);
export type ResultFormat = z.output<typeof resultFormatSchema>;

export interface ChartDataRequest {
  datasource: { id: number; type: 'table' };
  queries: QueryObject[];
  result_type?: ResultType | null;
  result_format?: ResultFormat | null;
  /** Asks the warehouse, and replaces what is cached. */
  force?: boolean | null;
  /** Seconds. -1 turns caching off. */
  custom_cache_timeout?: number | null;
  /** For queries that name none of their own. */
  time_zone?: string | null;
  /** Free-form. `slice_id` names the saved chart that the queries come from. */
  form_data?: Record<string, unknown> | null;
}

export const chartDataRequestSchema: z.ZodType<ChartDataRequest> = z.strictObject({
  datasource: z.strictObject({ id: idSchema, type: z.literal('table').default('table') }),
  queries: z.array(queryObjectSchema).min(1).max(20),
  result_type: resultTypeSchema.nullish(),
  result_format: resultFormatSchema.nullish(),
  force: z.boolean().nullish(),
  custom_cache_timeout: cacheTimeoutSchema.nullish(),
  time_zone: timeZoneSchema.nullish(),
  form_data: z.record(z.string(), z.unknown()).nullish(),
});

/** The query string of `GET /v1/chart/{id}/data`. */
export const savedChartDataQuerySchema = z.object({
  format: resultFormatSchema.optional(),
  type: resultTypeSchema.optional(),
  force: z.stringbool().optional(),
  time_zone: timeZoneSchema.optional(),
});

export interface Acceleration {
  source: 'warehouse' | 'cache' | 'rollup';
  /** When the warehouse was read, as an ISO time. */
  as_of: string;
  /** Why no rollup answered, or why no sample was taken. */
  reason?: string;
  /** The numbers are estimates, from a sample of the rows or from sketches of distinct values. */
  approximate?: 'sample' | 'distinct_count';
  /** It is past its cache timeout, and a newer one is on its way. */
  stale?: true;
}

/** The marks of one annotation layer. */
export interface AnnotationData {
  columns: string[];
  records: Record<string, unknown>[];
}

/** A result of type `full`. */
export interface QueryResult {
  /**
   * Rows keyed by label. Times are epoch milliseconds. A number that a double cannot hold
   * exactly is a string of its digits.
   */
  data: Record<string, unknown>[];
  colnames: string[];
  coltypes: GenericType[];
  rowcount: number;
  /** More rows matched than the row limit let through. */
  truncated: boolean;
  /** The SQL that ran. Withheld from guests. */
  query?: string;
  status: 'success';
  applied_filters: { column: string }[];
  rejected_filters: { reason: string; column: string }[];
  acceleration: Acceleration;
  indexnames?: unknown[];
  /** Rows before post-processing. */
  sql_rowcount?: number;
  /** The parts of each column's name, such as its metric and its series. */
  label_map?: Record<string, string[]>;
  /** What the dataset says about the query's columns and metrics, by label. */
  column_info?: Record<string, { verbose_name: string | null; d3format: string | null }>;
  from_dttm?: number | null;
  to_dttm?: number | null;
  /** The zone whose wall clock the times show when they are read as UTC. */
  time_zone?: string;
  /** By layer name. */
  annotation_data?: Record<string, AnnotationData>;
  is_cached?: true | null;
  cached_dttm?: string | null;
  cache_key?: string;
  cache_timeout?: number;
}

export interface ChartDataResponse {
  result: QueryResult[];
}

export const timeRangeQuerySchema = z.object({
  q: z.string().trim().max(8000),
  time_zone: timeZoneSchema.optional(),
});

import { z } from 'zod';
import { identifierSchema } from './envelope.ts';
import { timeZoneSchema } from './query-object-schema.ts';
import { aggregateSchema } from './query-object.ts';

const rollupGrainSchema = z.enum(['PT1M', 'PT1H', 'P1D', 'P1W', 'P1M', 'P3M', 'P1Y']);

const declaredRollupSchema = z.strictObject({
  columns: z.array(identifierSchema).max(30).default([]),
  /** Saved metrics by name, or aggregates of columns. */
  metrics: z
    .array(
      z.union([
        identifierSchema,
        z.strictObject({ aggregate: aggregateSchema, column: identifierSchema }),
      ]),
    )
    .max(50)
    .default([]),
  /** For the time columns among `columns`. */
  time_grain: rollupGrainSchema.default('P1D'),
  time_zone: timeZoneSchema.nullish(),
});
export type DeclaredRollup = z.output<typeof declaredRollupSchema>;

/** A dataset's settings for speed. */
export const datasetAccelerationSchema = z.strictObject({
  /** Whether rollups are made from its dashboards and slow queries. */
  automatic_rollups: z.boolean().default(true),
  rollups: z.array(declaredRollupSchema).max(10).default([]),
  /** Rows whose time is more than this many days ago never change, so a refresh skips them. */
  settled_after: z
    .strictObject({ column: identifierSchema, days: z.int().min(0).max(3650) })
    .nullable()
    .default(null),
  /** Lets rollups estimate distinct counts. */
  approximate_distinct: z.boolean().default(false),
  /** How long past its timeout a cached result is still served, while a new one is fetched. */
  stale_seconds: z.int().min(0).max(604_800).default(0),
});
export type DatasetAcceleration = z.output<typeof datasetAccelerationSchema>;

/** Says that new data landed. `since` also reopens settled rows from that day on, and `full` all of them. */
export const dataChangeSchema = z.strictObject({
  since: z
    .union([z.iso.date(), z.iso.datetime({ offset: true })], 'Expected a date such as 2024-01-31')
    .optional(),
  full: z.boolean().optional(),
});
export type DataChange = z.output<typeof dataChangeSchema>;

export interface RollupSummary {
  id: number;
  dataset_id: number;
  dataset_name: string;
  origin: 'declared' | 'dashboard' | 'slow_queries';
  /** A `stale` one is refreshed when it is next wanted. */
  state: 'waiting' | 'building' | 'ready' | 'stale' | 'skipped' | 'failed';
  /** Why it is skipped, failed or waiting. */
  note: string | null;
  columns: string[];
  times: { column: string; grain: string }[];
  time_zone: string;
  /** Such as `sum("amount")`. */
  measures: string[];
  rows: number;
  source_rows: number;
  bytes: number;
  as_of: string | null;
  /** Periods read so far, while it is being built. */
  progress: { done: number; total: number } | null;
  build_ms: number | null;
  uses: number;
  /** Its uses, each at the time that the warehouse took for such a query, less its own. */
  saved_ms: number;
}

export interface SlowQuery {
  dataset_id: number;
  dataset_name: string;
  columns: string[];
  metrics: string[];
  /** The filtered columns. Their values are not kept. */
  filters: string[];
  count: number;
  mean_ms: number;
  max_ms: number;
  last_at: string;
  reason: string | null;
}

export interface PoolSummary {
  connection_id: number;
  connection_name: string;
  busy: number;
  idle: number;
  /** The most that it may open. */
  limit: number;
}

/** Answers, slow queries and pools are those of the server that was asked, since it started. */
export interface PerformanceReport {
  since: string;
  answers: Record<'cache' | 'rollup' | 'warehouse', number>;
  slow_queries: SlowQuery[];
  pools: PoolSummary[];
  /** Queries that wait for a session. */
  waiting: number;
  rollups: RollupSummary[];
}

/** A query that outlasted its request. */
export interface Job {
  id: string;
  elapsed_ms: number;
  /** Of the request's queries. */
  done: number;
  total: number;
}

export interface WarmUpResult {
  chart_id: number;
  /** How many requests now have a cached answer. */
  warmed: number;
  error?: string;
}

import { z } from 'zod';
import { identifierSchema } from './envelope.ts';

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
]);
export type FilterOperator = z.output<typeof filterOperatorSchema>;

export const aggregateSchema = z.enum(['SUM', 'AVG', 'MIN', 'MAX', 'COUNT', 'COUNT_DISTINCT']);
export type Aggregate = z.output<typeof aggregateSchema>;

export interface AdhocColumn {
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
/** A saved metric's name, or an aggregate over a column. */
export type QueryMetric = string | SimpleMetric;

export type FilterValue = string | number | boolean | null;

export interface QueryFilter {
  col: string;
  op: FilterOperator;
  val?: FilterValue | FilterValue[];
  /** Truncates the column before comparing. */
  grain?: TimeGrain | null;
  isExtra?: boolean | null;
}

export interface QueryObject {
  columns?: QueryColumn[] | null;
  /** Absent: raw rows. Empty: still grouped by `columns`. */
  metrics?: QueryMetric[] | null;
  filters?: QueryFilter[] | null;
  /** Pairs of what to sort by, and whether ascending. */
  orderby?: [QueryMetric | QueryColumn, boolean][] | null;
  row_limit?: number | null;
  extras?: { time_grain_sqla?: TimeGrain | null } | null;
}

const adhocColumnSchema = z.object({
  sqlExpression: identifierSchema,
  label: identifierSchema.nullish(),
  expressionType: z.literal('SQL').optional(),
  columnType: z.enum(['BASE_AXIS', 'SERIES']).nullish(),
  timeGrain: timeGrainSchema.nullish(),
});

const simpleMetricSchema = z.object({
  expressionType: z.literal('SIMPLE'),
  aggregate: aggregateSchema,
  column: z.object({ column_name: identifierSchema }),
  label: identifierSchema.nullish(),
});

const filterValueSchema = z.union([z.string().max(10_000), z.number(), z.boolean(), z.null()]);

const filterSchema = z.strictObject({
  col: identifierSchema,
  op: z.string().trim().toUpperCase().pipe(filterOperatorSchema),
  val: z.union([filterValueSchema, z.array(filterValueSchema).max(10_000)]).optional(),
  grain: timeGrainSchema.nullish(),
  isExtra: z.boolean().nullish(),
});

export const queryObjectSchema: z.ZodType<QueryObject> = z.object({
  columns: z
    .array(z.union([identifierSchema, adhocColumnSchema]))
    .max(1000)
    .nullish(),
  metrics: z
    .array(z.union([identifierSchema, simpleMetricSchema]))
    .max(200)
    .nullish(),
  filters: z.array(filterSchema).max(200).nullish(),
  orderby: z
    .array(
      z.tuple([z.union([identifierSchema, simpleMetricSchema, adhocColumnSchema]), z.boolean()]),
    )
    .max(50)
    .nullish(),
  row_limit: z.int().min(0).nullish(),
  extras: z.strictObject({ time_grain_sqla: timeGrainSchema.nullish() }).nullish(),
});

import { z } from 'zod';
import { datasetAccelerationSchema, type DatasetAcceleration } from './acceleration.ts';
import {
  cacheTimeoutSchema,
  descriptionSchema,
  identifierSchema,
  idSchema,
  pageQuerySchema,
  type StoredObject,
} from './envelope.ts';
import { formValuesSchema, type FormValues } from './form-schema.ts';
import { sqlTextSchema } from './query-object-schema.ts';

/** Numeric, string, temporal, boolean. */
export type GenericType = 0 | 1 | 2 | 3;

export interface DatasetColumn {
  column_name: string;
  verbose_name: string | null;
  /** The warehouse's own name for the type. */
  type: string;
  type_generic: GenericType;
  is_dttm: boolean;
  /** The SQL of a calculated column. */
  expression: string | null;
  description: string | null;
  d3format: string | null;
  groupby: boolean;
  filterable: boolean;
  /** `hidden` withholds it from language models. `values` also shows them some of its values. */
  ai?: 'hidden' | 'values' | null;
}

export interface DatasetMetric {
  metric_name: string;
  verbose_name: string | null;
  expression: string;
  description: string | null;
  d3format: string | null;
}

export interface Dataset extends StoredObject {
  table_name: string;
  schema: string | null;
  sql: string | null;
  description: string | null;
  main_dttm_col: string | null;
  cache_timeout: number | null;
  acceleration: DatasetAcceleration;
  /** Whether every tenant may read it. Only the operator shares. */
  shared: boolean;
  connection_id: number;
  database: { id: number; database_name: string; backend: string };
  runtime_data: FormValues;
  columns: DatasetColumn[];
  metrics: DatasetMetric[];
}

export const MAX_SQL_LENGTH = 100_000;

const presentation = {
  verbose_name: z.string().max(250).nullish(),
  description: descriptionSchema.nullish(),
  /** A d3-format specifier, such as `$,.2f`. */
  d3format: z.string().max(100).nullish(),
};

// Not strict, so that what a read gave can be sent back.
const columnInputSchema = z.object({
  column_name: identifierSchema,
  expression: sqlTextSchema.nullish(),
  ...presentation,
  groupby: z.boolean().optional(),
  filterable: z.boolean().optional(),
  ai: z.enum(['hidden', 'values']).nullish(),
});
export type DatasetColumnInput = z.output<typeof columnInputSchema>;

const metricInputSchema = z.object({
  metric_name: identifierSchema,
  expression: sqlTextSchema.trim().min(1),
  ...presentation,
});

export const datasetUpdateSchema = z.strictObject({
  /** A table's name, or what a virtual dataset is called. */
  table_name: identifierSchema.optional(),
  schema: identifierSchema.nullish(),
  /** A SELECT, which makes the dataset virtual. */
  sql: z.string().max(MAX_SQL_LENGTH).nullish(),
  runtime_data: formValuesSchema.nullish(),
  description: descriptionSchema.nullish(),
  main_dttm_col: identifierSchema.nullish(),
  cache_timeout: cacheTimeoutSchema.nullish(),
  acceleration: datasetAccelerationSchema.optional(),
  /** Every calculated column, and any discovered ones whose presentation changes. */
  columns: z.array(columnInputSchema).max(2000).optional(),
  /** Every saved metric. `count` stays. */
  metrics: z.array(metricInputSchema).max(500).optional(),
  shared: z.boolean().optional(),
});
export type DatasetUpdate = z.output<typeof datasetUpdateSchema>;

export const datasetInputSchema = datasetUpdateSchema.extend({
  connection_id: idSchema,
  table_name: identifierSchema,
});
export type DatasetInput = z.input<typeof datasetInputSchema>;

/** The query string of the route that lists a column's values. */
export const columnValuesQuerySchema = z.object({
  search: z.string().max(250).optional(),
  limit: z.coerce.number().int().min(1).max(10_000).default(10_000),
  force: z.stringbool().optional(),
});

export const datasetListQuerySchema = pageQuerySchema.extend({
  connection_id: idSchema.optional(),
});

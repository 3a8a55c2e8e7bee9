import { z } from 'zod';
import { descriptionSchema, identifierSchema, idSchema, type StoredObject } from './envelope.ts';
import { formValuesSchema, type FormValues } from './form-schema.ts';

/** Numeric, string, temporal, boolean. */
export type GenericType = 0 | 1 | 2 | 3;

export interface DatasetColumn {
  column_name: string;
  verbose_name: string | null;
  /** The warehouse's own name for the type. */
  type: string;
  type_generic: GenericType;
  is_dttm: boolean;
  expression: string | null;
  groupby: boolean;
  filterable: boolean;
}

export interface DatasetMetric {
  metric_name: string;
  verbose_name: string | null;
  expression: string;
  d3format: string | null;
}

export interface Dataset extends StoredObject {
  table_name: string;
  schema: string | null;
  sql: string | null;
  description: string | null;
  main_dttm_col: string | null;
  cache_timeout: number | null;
  /** Whether every tenant may read it. Only the operator shares. */
  shared: boolean;
  connection_id: number;
  database: { id: number; database_name: string; backend: string };
  runtime_data: FormValues;
  columns: DatasetColumn[];
  metrics: DatasetMetric[];
}

export const datasetInputSchema = z.strictObject({
  connection_id: idSchema,
  table_name: identifierSchema,
  schema: identifierSchema.nullish(),
  runtime_data: formValuesSchema.nullish(),
  description: descriptionSchema.nullish(),
  shared: z.boolean().optional(),
});
export type DatasetInput = z.input<typeof datasetInputSchema>;

export const datasetUpdateSchema = z.strictObject({
  description: descriptionSchema.nullish(),
  main_dttm_col: identifierSchema.nullish(),
  shared: z.boolean().optional(),
});
export type DatasetUpdate = z.input<typeof datasetUpdateSchema>;

import { z } from 'zod';
import { chartDataRequestSchema } from './chart-data.ts';
import {
  cacheTimeoutSchema,
  descriptionSchema,
  idSchema,
  nameSchema,
  pageQuerySchema,
  type StoredObject,
} from './envelope.ts';

export interface SavedChart extends StoredObject {
  slice_name: string;
  viz_type: string;
  description: string | null;
  cache_timeout: number | null;
  datasource_id: number;
  datasource_type: 'table';
  /** Display options, as JSON text. */
  params: string;
  /** The chart data request that draws it, as JSON text. Null when `params` describe none either. */
  query_context: string | null;
  /** Whether every tenant may read it. Only the operator shares. */
  shared: boolean;
  /** Whether the caller may see the rows behind it, and download its data. */
  can_drill: boolean;
  can_export: boolean;
  /** Its dataset's column names. A dashboard's filter on any other leaves the chart alone. */
  dataset_columns: string[];
  main_dttm_col: string | null;
  /** `params` as an object. */
  form_data: Record<string, unknown>;
  slice_url: string;
  owners: { username: string }[];
  dashboards: { id: number; dashboard_title: string }[];
}

/** Superset sends these as JSON text; the value itself is accepted too. */
export function jsonOrText<Output>(schema: z.ZodType<Output>): z.ZodType<Output> {
  return z.preprocess((value, context) => {
    if (typeof value !== 'string') return value;
    try {
      return JSON.parse(value) as unknown;
    } catch {
      context.addIssue({ code: 'custom', message: 'Not valid JSON' });
      return z.NEVER;
    }
  }, schema);
}

export const chartInputSchema = z.object({
  slice_name: nameSchema,
  viz_type: z
    .string()
    .regex(/^[\w.-]{1,100}$/, 'Expected the name of a chart type, such as "line"'),
  datasource_id: idSchema,
  datasource_type: z.literal('table').optional(),
  description: descriptionSchema.nullish(),
  cache_timeout: cacheTimeoutSchema.nullish(),
  params: jsonOrText(z.record(z.string(), z.unknown())).nullish(),
  query_context: jsonOrText(chartDataRequestSchema).nullish(),
  shared: z.boolean().optional(),
  /** The ids of the dashboards that it is on. */
  dashboards: z.array(idSchema).max(100).optional(),
});

export const chartUpdateSchema = chartInputSchema.partial();

export const chartListQuerySchema = pageQuerySchema.extend({ datasource_id: idSchema.optional() });

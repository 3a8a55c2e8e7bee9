import { z } from 'zod';
import {
  cacheTimeoutSchema,
  idSchema,
  nameSchema,
  pageQuerySchema,
  type StoredObject,
} from './envelope.ts';
import { formValuesSchema, type FormValues } from './form-schema.ts';

export interface ConnectorSummary {
  type: string;
  name: string;
  description: string;
}

export interface Connection extends StoredObject {
  name: string;
  type: string;
  /** Secrets are masked. */
  configuration: FormValues;
  cache_timeout: number | null;
}

export const connectionInputSchema = z.object({
  name: nameSchema,
  type: z.string().min(1).max(100),
  configuration: formValuesSchema,
  cache_timeout: cacheTimeoutSchema.nullish(),
});
export type ConnectionInput = z.input<typeof connectionInputSchema>;

export const connectionUpdateSchema = connectionInputSchema.partial();
export type ConnectionUpdate = z.input<typeof connectionUpdateSchema>;

/** A configuration, a stored connection, or both: the second lends its secrets to the first. */
export const connectionTestSchema = z.object({
  type: z.string().min(1).max(100).optional(),
  configuration: formValuesSchema.optional(),
  connection_id: idSchema.optional(),
});
export type ConnectionTest = z.output<typeof connectionTestSchema>;

/** A failed test is a 400 whose `details.field` names the field to mend. */
export interface ConnectionTestResult {
  ok: true;
  duration_ms: number;
}

/** Any other parameter, such as `database` or `schema`, is a runtime value. */
export const tablesQuerySchema = pageQuerySchema.catchall(z.string().max(1000));

export interface TableSummary {
  schema: string;
  name: string;
  type: 'table' | 'view';
}

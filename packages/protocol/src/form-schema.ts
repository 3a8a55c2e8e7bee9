import { z } from 'zod';
import { idSchema, type FieldIssue } from './envelope.ts';

/** Stands for a stored secret in every read. */
export const SECRET_MASK = 'XXXXXXXXXX';
export type SecretMask = typeof SECRET_MASK;

/** Why a look-up failed. */
export interface LookupError {
  code: string;
  message: string;
  /** The dotted path of the field to mend, such as `auth.password`. */
  field?: string;
}

/** JSON Schema, with the keywords that make a form fill itself. */
export interface FormSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  examples?: unknown[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  readOnly?: boolean;
  writeOnly?: boolean;
  properties?: Record<string, FormSchema>;
  required?: string[];
  items?: FormSchema | FormSchema[];
  anyOf?: FormSchema[];
  oneOf?: FormSchema[];
  allOf?: FormSchema[];
  discriminator?: { propertyName: string; mapping?: Record<string, string> };
  $ref?: string;
  $defs?: Record<string, FormSchema>;
  definitions?: Record<string, FormSchema>;
  /** The backend fills `enum`. */
  'x-dynamic'?: boolean;
  /** Top-level fields that must be filled and valid first. */
  'x-dependsOn'?: string[];
  /** Top-level fields that may stay empty, but change the options when set. */
  'x-affectedBy'?: string[];
  /** Labels, parallel to `enum`. */
  'x-enumNames'?: string[];
  'x-error'?: LookupError;
  /** More options exist than `enum` holds; a search reaches them. */
  'x-truncated'?: boolean;
  'x-propertyOrder'?: string[];
  /** Text of several lines, which can also be read from a file. */
  'x-multiline'?: boolean;
  /** At the root: the top-level fields that say where secrets are sent, and as whom. */
  'x-credentials'?: string[];
  [keyword: string]: unknown;
}

export const formValuesSchema = z.record(z.string(), z.unknown());
export type FormValues = Record<string, unknown>;

/** The query string of the schema and validation routes. */
export const schemaQuerySchema = z.object({
  /** Defaults to the stored connection's type, then to `snowflake`. */
  type: z.string().max(100).optional(),
  connection_id: idSchema.optional(),
  /** With `search`: narrow this field's options. */
  field: z.string().max(250).optional(),
  search: z.string().max(250).optional(),
  /** The user asked: skip cached options, and try refused credentials again. */
  refresh: z.stringbool().default(false),
});
export type SchemaQuery = z.output<typeof schemaQuerySchema>;

export const runtimeSchemaRequestSchema = z.object({
  configuration: formValuesSchema.optional(),
  connection_id: idSchema.optional(),
  runtime_data: formValuesSchema.nullish(),
});

export type ValidationResponse =
  | { valid: true; data: FormValues }
  | { valid: false; errors: FieldIssue[] };

import type { FormSchema, FormValues, LookupError } from '@porthole/protocol';
import { unlessAborted, withinTime } from '../observer/waiting.ts';
import { PortholeError, toPortholeError } from '../transport/porthole-error.ts';
import { isRecord } from './values.ts';

export interface LoadSchemaOptions {
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
  /** The user asked: skip caches, and try refused credentials again. */
  refresh?: boolean;
  /** With `search`: the dotted name of the field whose options to narrow. */
  field?: string;
  search?: string;
}

export type LoadSchema = (values: FormValues, options: LoadSchemaOptions) => Promise<FormSchema>;

/** A backend that never answers must not leave the form loading for good. */
const TIMEOUT_MS = 30_000;

export async function fetchSchema(
  load: LoadSchema,
  values: FormValues,
  options: LoadSchemaOptions,
): Promise<FormSchema> {
  const late = (): Error =>
    new PortholeError(`No answer came within ${TIMEOUT_MS / 1000} seconds.`, { code: 'timeout' });
  const answer = unlessAborted(Promise.resolve(load(values, options)), options.signal);
  const schema: unknown = await withinTime(answer, TIMEOUT_MS, late);
  const keywords = ['properties', 'type', '$ref', 'allOf', 'anyOf', 'oneOf'];
  if (isRecord(schema) && keywords.some((keyword) => keyword in schema)) return schema;
  throw new PortholeError('The answer is not a JSON Schema.', { code: 'bad_schema' });
}

export function toLookupError(cause: unknown): LookupError {
  const { code, message, details } = toPortholeError(cause);
  return { code, message, field: details?.field };
}

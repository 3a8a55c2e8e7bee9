import type { FormValues } from '@porthole/protocol';
import type { FormField } from './field.ts';
import { isBlank, isSame, setAt } from './values.ts';

export type Describe = (values: FormValues) => FormField;

/** A default can open more fields, which have defaults of their own. */
const MAX_ROUNDS = 12;

/** Null where leaving the key out would be refused, or would bring the default back. */
export function emptyValue(field: FormField): null | undefined {
  return field.schema.nullable && (field.expected || !isBlank(field.schema.default))
    ? null
    : undefined;
}

function startingValue(field: FormField): unknown {
  const { kind, schema } = field;
  if (!isBlank(schema.default)) return schema.default;
  if (!field.required) return emptyValue(field);
  if (kind === 'boolean') return false;
  if (kind === 'array' || kind === 'choices' || kind === 'tuple') return [];
  if (kind === 'object' || kind === 'map') return {};
  return schema.enum?.length === 1 && !schema['x-dynamic'] ? schema.enum[0] : undefined;
}

function fill(
  field: FormField,
  values: FormValues,
  isNew: (field: FormField) => boolean,
): FormValues {
  const { kind, schema, path, value } = field;
  if (kind === 'constant') {
    return isSame(value, schema.const) ? values : setAt(values, path, schema.const);
  }
  const start = value === undefined && isNew(field) ? startingValue(field) : undefined;
  if (start !== undefined) return setAt(values, path, start);
  // Defaults alone must not start an optional group whose other fields would then be required.
  const isDormant = isBlank(value) && !field.required && Boolean(schema.required?.length);
  if (isDormant) return values;
  return field.children.reduce((result, child) => fill(child, result, isNew), values);
}

/** Fills in constants everywhere, and defaults in the fields that have just appeared. */
export function withDefaults(
  describe: Describe,
  values: FormValues,
  isNew: (field: FormField) => boolean,
): FormValues {
  let current = values;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = fill(describe(current), current, isNew);
    if (next === current) break;
    current = next;
  }
  return current;
}

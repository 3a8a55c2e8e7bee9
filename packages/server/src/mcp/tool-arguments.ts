import type { FormSchema } from '@porthole/protocol';
import { z } from 'zod';
import { parseInput } from '../http/read-request.ts';
import type { Tool, ToolData } from './tool.ts';

const schemas = new WeakMap<z.ZodObject, FormSchema>();

/** Inline, with no references or unions, which strict clients refuse. */
export function inputSchemaOf({ input }: Tool): FormSchema {
  const known = schemas.get(input);
  if (known) return known;
  const { $schema: _, ...schema } = z.toJSONSchema(input, {
    io: 'input',
    override({ jsonSchema }) {
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      delete jsonSchema.propertyNames;
    },
  });
  schemas.set(input, schema as FormSchema);
  return schema as FormSchema;
}

export function fromJsonText(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** Models send numbers as text, objects as JSON text, one item for a list, and null for what they leave out. */
function coerced(schema: FormSchema | undefined, given: unknown): unknown {
  const type = schema?.type;
  const value = type === 'object' || type === 'array' ? fromJsonText(given) : given;
  if (type === 'array')
    return [value].flat().map((item) => coerced(schema?.items as FormSchema, item));
  if (type === 'string' && (typeof value === 'number' || typeof value === 'boolean'))
    return String(value);
  if ((type === 'integer' || type === 'number') && typeof value === 'string' && value.trim())
    return Number(value);
  if (type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  if (type !== 'object' || typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(
    ([, inner]) => inner !== null && inner !== undefined,
  );
  return Object.fromEntries(
    entries.map(([name, inner]) => [name, coerced(schema?.properties?.[name], inner)]),
  );
}

/** Flat, or wrapped in `request`. Unknown ones are ignored. */
export function readArguments(tool: Tool, given: ToolData = {}): ToolData {
  const wrapped = fromJsonText(given.request);
  const flat: ToolData = { ...given, ...(typeof wrapped === 'object' && wrapped) };
  for (const [alias, name] of Object.entries(tool.aliases ?? {})) flat[name] ??= flat[alias];
  return parseInput(tool.input, coerced(inputSchemaOf(tool), tool.adapt?.(flat) ?? flat));
}

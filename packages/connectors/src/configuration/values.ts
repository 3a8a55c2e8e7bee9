import type { FieldIssue, FormSchema, FormValues } from '@porthole/protocol';
import type { Connector } from '../contract/connector.ts';
import { modelOf } from './model.ts';

/** What zod 3 and zod 4 have in common. */
interface Parser {
  safeParse(input: unknown):
    | { success: true; data: unknown }
    | {
        success: false;
        error: { issues: { path: PropertyKey[]; message: string; code: string }[] };
      };
}

export type Parsed<Value> = { valid: true; data: Value } | { valid: false; errors: FieldIssue[] };

export function isRecord(value: unknown): value is FormValues {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The member that a union's value belongs to. With no marker, the one whose fields it fills. */
function memberFor(union: FormSchema, value: FormValues): FormSchema | undefined {
  const marker = union.discriminator?.propertyName as string;
  const fitting = (union.oneOf ?? []).filter((member) =>
    value[marker]
      ? member.properties?.[marker]?.const === value[marker]
      : (member.required ?? []).every((name) => name === marker || value[name]),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function clean(schema: FormSchema | undefined, value: unknown): unknown {
  if (!isRecord(value)) return value;
  const { properties = {} } = (schema?.discriminator ? memberFor(schema, value) : schema) ?? {};
  const constants = Object.entries(properties).map(([name, field]) => [name, field.const]);
  const given = Object.entries(value).map(([name, inner]) => [
    name,
    clean(properties[name], inner),
  ]);
  return Object.fromEntries(
    [...constants, ...given].filter(([, inner]) => inner != null && inner !== ''),
  );
}

/** Leaves out what a form sends for an empty field, and fills in constants. */
export function cleanValues(connector: Connector, values: FormValues): FormValues {
  return clean(modelOf(connector).schema, values) as FormValues;
}

export function valueAt(value: unknown, path: (string | number)[]): unknown {
  return path.reduce<unknown>((inner, key) => (inner as FormValues | undefined)?.[key], value);
}

function parse(parser: object, input: unknown, prefix: string[]): Parsed<unknown> {
  let parsed = (parser as Parser).safeParse(input);
  // A field declared nullable, and not optional, is empty when it is null.
  if (!parsed.success && input === undefined) {
    const asNull = (parser as Parser).safeParse(null);
    if (asNull.success) parsed = asNull;
  }
  if (parsed.success) return { valid: true, data: parsed.data };
  const errors = parsed.error.issues.slice(0, 50).map(({ path, message, code }): FieldIssue => {
    const loc = path.map((key) => (typeof key === 'number' ? key : String(key)));
    return code !== 'custom' && valueAt(input, loc) === undefined
      ? { loc: [...prefix, ...loc], msg: 'Field required', type: 'missing' }
      : { loc: [...prefix, ...loc], msg: message, type: code };
  });
  return { valid: false, errors };
}

/** One top-level field, with its default. */
export function parseField(connector: Connector, name: string, value: unknown): Parsed<unknown> {
  return parse(connector.configuration.shape[name] as object, value, [name]);
}

/** The whole of a cleaned configuration, with its defaults. */
export function parseConfiguration(connector: Connector, values: FormValues): Parsed<FormValues> {
  const nulls = Object.keys(connector.configuration.shape).flatMap((name) => {
    const empty = values[name] === undefined && parseField(connector, name, undefined);
    return empty && empty.valid && empty.data === null ? [[name, null]] : [];
  });
  const input = { ...values, ...(Object.fromEntries(nulls) as FormValues) };
  return parse(connector.configuration, input, []) as Parsed<FormValues>;
}

/** The parsed values of some fields, if all are valid and the `required` ones are filled. */
export function validValues(
  connector: Connector,
  values: FormValues,
  fields: { required: string[]; optional: string[] },
): FormValues | undefined {
  const valid: FormValues = {};
  for (const name of [...fields.required, ...fields.optional]) {
    const parsed = parseField(connector, name, values[name]);
    if (!parsed.valid) return undefined;
    if (parsed.data != null) valid[name] = parsed.data;
    else if (fields.required.includes(name)) return undefined;
  }
  return valid;
}

function declaredOnly(schema: FormSchema, value: unknown): unknown {
  if (Array.isArray(value) && isRecord(schema.items)) {
    return value.map((item) => declaredOnly(schema.items as FormSchema, item));
  }
  if (!isRecord(value)) return value;
  const properties = (schema.discriminator ? memberFor(schema, value) : schema)?.properties;
  if (!properties) return value;
  const entries = Object.entries(properties).map(([name, field]) => [
    name,
    value[name] === undefined ? field.default : declaredOnly(field, value[name]),
  ]);
  return Object.fromEntries(entries.filter(([, inner]) => inner != null));
}

/** What was typed, with defaults, and without undeclared keys, which could hold unmarked secrets. */
export function storedForm(connector: Connector, values: FormValues): FormValues {
  return declaredOnly(modelOf(connector).schema, values) as FormValues;
}

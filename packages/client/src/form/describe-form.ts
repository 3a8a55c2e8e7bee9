import type { FormSchema, FormValues } from '@porthole/protocol';
import { checkValue } from './check-value.ts';
import { isSecret, kindOf, liftItemKeywords, tupleItems } from './field-kind.ts';
import type { FieldPath, FormField, Lookup } from './field.ts';
import { NO_OPTIONS, optionsOf } from './options.ts';
import { resolverFor, type Resolve } from './resolve-schema.ts';
import { variantIndex, variantsOf } from './unions.ts';
import { getAt, humanise, isBlank, isRecord, isSame } from './values.ts';

const MAX_DEPTH = 24;

export interface DescribeOptions {
  /** The variants that the user picked, for unions whose values cannot tell. */
  picked?: ReadonlyMap<string, number>;
  lookups?: ReadonlyMap<string, Lookup>;
}

interface Scope extends DescribeOptions {
  resolve: Resolve;
}

interface Slot {
  node: unknown;
  path: FieldPath;
  value: unknown;
  required: boolean;
  ancestors: FormField[];
  label?: string;
}

/** Fields that `x-propertyOrder` leaves out follow those it names. */
function orderedKeys(schema: FormSchema): string[] {
  const keys = Object.keys(schema.properties ?? {});
  const first = [schema['x-propertyOrder'] ?? []].flat().filter((key) => keys.includes(key));
  return [...new Set([...first, ...keys])];
}

function childrenOf(field: FormField, slot: Slot, scope: Scope): FormField[] {
  const { kind, schema, path, value } = field;
  const ancestors = [...slot.ancestors, field];
  const child = (
    key: string | number,
    node: unknown,
    required: boolean,
    label?: string,
  ): FormField =>
    describe(
      { node, path: [...path, key], value: getAt(value, [key]), required, ancestors, label },
      scope,
    );
  const item = (node: unknown, index: number, required: boolean): FormField => {
    const { title } = scope.resolve(node);
    // A tuple's items each have a title of their own, and a list's share one.
    const label = kind === 'tuple' && title ? title : `${title || field.label} ${index + 1}`;
    return child(index, node, required, label);
  };
  const isUsed = field.required || !isBlank(value);

  if (kind === 'tuple') return (tupleItems(schema) ?? []).map((node, at) => item(node, at, isUsed));
  if (kind === 'array' && Array.isArray(value)) {
    return Array.from(value, (_, index) => item(schema.items, index, true));
  }
  if (kind === 'map' && isRecord(value)) {
    const node = schema.additionalProperties ?? {};
    return Object.keys(value).map((key) => child(key, node, false, key));
  }
  if (kind !== 'object' || (field.removable && !isUsed)) return [];
  const required = Array.isArray(schema.required) ? schema.required : [];
  return orderedKeys(schema).map((key) =>
    child(key, schema.properties?.[key], isUsed && required.includes(key)),
  );
}

function openUnion(field: FormField, slot: Slot, scope: Scope): void {
  const variants = variantsOf(field.schema, scope.resolve);
  const found = variantIndex(variants, field.value, scope.picked?.get(field.name));
  field.options = variants.map(({ label }, value) => ({ label, value }));
  // A union inside itself must wait for the user's pick, or it would never end.
  const repeats = slot.ancestors.some(({ options }) => isSame(options, field.options));
  const index = found < 0 && field.required && !repeats ? 0 : found;
  const variant = variants[index];
  if (!variant) return;
  const ancestors = [...slot.ancestors, field];
  const { schema: node, label } = variant;
  const inner = describe({ ...slot, node, label, required: true, ancestors }, scope);
  field.variant = index;
  field.children = inner.kind === 'object' ? inner.children : [inner];
}

function describe(slot: Slot, scope: Scope): FormField {
  const { path, value, ancestors } = slot;
  let schema = scope.resolve(slot.node);
  const required = slot.required && !schema.nullable;
  const shape = schema.properties;
  const repeats = ancestors.some((above) => shape && shape === above.schema.properties);
  const isEndless = repeats && required && isBlank(value) && ancestors.at(-1)?.kind !== 'union';
  if (isEndless || ancestors.length > MAX_DEPTH) schema = { 'x-unsupported': '$ref' };
  const kind = kindOf(schema, scope.resolve);
  if (kind === 'choices') schema = liftItemKeywords(schema, scope.resolve);

  const name = path.join('.');
  const isChoice = kind === 'choice' || kind === 'choices';
  const lookup = isChoice ? scope.lookups?.get(name) : undefined;
  const isOpen = lookup
    ? lookup.truncated || lookup.status === 'failed' || lookup.status === 'empty'
    : schema['x-dynamic'] === true;
  const field: FormField = {
    kind,
    path,
    name,
    label: slot.label ?? schema.title ?? humanise(String(path.at(-1) ?? '')),
    schema,
    value,
    required,
    expected: slot.required,
    readOnly: schema.readOnly === true || ancestors.some((above) => above.readOnly),
    secret: isSecret(schema),
    removable: kind === 'object' && !required && (repeats || schema.nullable === true),
    children: [],
    options: lookup?.options ?? (isChoice ? optionsOf(schema) : NO_OPTIONS),
    lookup,
    allowsCustom: isOpen || schema['x-allowCustomValue'] === true,
  };
  if (kind === 'union') openUnion(field, slot, scope);
  else field.children = childrenOf(field, slot, scope);
  field.problem = checkValue(field);
  return field;
}

/** The tree of fields that a schema and its values make. */
export function describeForm(
  schema: FormSchema,
  values: FormValues,
  options: DescribeOptions = {},
): FormField {
  const slot = { node: schema, path: [], value: values, required: true, ancestors: [] };
  return describe(slot, { ...options, resolve: resolverFor(schema) });
}

import type { FormSchema } from '@porthole/protocol';
import { mergeSchemas, type Resolve } from './resolve-schema.ts';
import { getAt, humanise, isBlank, isRecord } from './values.ts';

export interface Variant {
  label: string;
  schema: FormSchema;
  /** The property that marks this variant, and its value. */
  tag: [string, unknown] | undefined;
}

function fixedValue(schema: FormSchema): unknown {
  return schema.enum?.length === 1 ? schema.enum[0] : schema.const;
}

const known = new WeakMap<FormSchema, Variant[]>();

/** Without a `discriminator`, a property that is constant in every variant serves as one. */
export function variantsOf(union: FormSchema, resolve: Resolve): Variant[] {
  const cached = known.get(union);
  if (cached) return cached;
  const { oneOf = [], properties, required } = union;
  const markerOf = (variant: FormSchema, key: string): unknown =>
    fixedValue(resolve(getAt(variant.properties, [key])));
  const marker =
    union.discriminator?.propertyName ??
    Object.keys(oneOf[0]?.properties ?? {}).find((key) =>
      oneOf.every((variant) => markerOf(variant, key) !== undefined),
    );
  const variants = oneOf.map((own, index): Variant => {
    const value = marker === undefined ? undefined : markerOf(own, marker);
    const tag: Variant['tag'] = marker && value !== undefined ? [marker, value] : undefined;
    let schema = properties ? mergeSchemas({ properties, required }, own) : own;
    if (tag) schema = mergeSchemas(schema, { properties: { [tag[0]]: { const: value } } });
    const fallback =
      value ?? own.className ?? (own.type === 'object' ? undefined : own.type) ?? index + 1;
    const label = union['x-enumNames']?.[index] ?? own.title ?? humanise(String(fallback));
    return { label, schema, tag };
  });
  known.set(union, variants);
  return variants;
}

function fit({ schema }: Variant, value: unknown): number {
  if (!isRecord(value)) {
    const type = Array.isArray(value) ? 'array' : typeof value;
    return String(schema.type).replace('integer', 'number').includes(type) ? 1 : -1;
  }
  if (schema.type !== 'object' && !schema.properties) return -1;
  const keys = Object.keys(value);
  return keys.filter((key) => getAt(schema.properties, [key])).length;
}

/** By its marker, else the one that the user picked, else the one that fits the value best. */
export function variantIndex(variants: Variant[], value: unknown, picked?: number): number {
  const tagged = variants.findIndex(({ tag }) => tag && getAt(value, [tag[0]]) === tag[1]);
  if (tagged >= 0) return tagged;
  if (picked !== undefined) return picked;
  if (isBlank(value)) return -1;
  const fits = variants.map((variant) => fit(variant, value));
  return fits.indexOf(Math.max(...fits));
}

import type { FormSchema } from '@porthole/protocol';
import { getAt, isRecord } from './values.ts';

/** References and combinators that may wrap one another before a schema counts as circular. */
const MAX_WRAPPERS = 16;

export function mergeSchemas(base: FormSchema, over: FormSchema): FormSchema {
  const merged = { ...base, ...over };
  if (base.properties && over.properties) {
    merged.properties = { ...base.properties };
    for (const [key, schema] of Object.entries(over.properties)) {
      const inherited = getAt(base.properties, [key]) as FormSchema | undefined;
      merged.properties[key] = inherited ? { allOf: [inherited, schema] } : schema;
    }
  }
  if (Array.isArray(base.required) && Array.isArray(over.required)) {
    merged.required = [...base.required, ...over.required];
  }
  return merged;
}

function target(root: FormSchema, reference: string): unknown {
  if (!/^#(\/|$)/.test(reference)) return undefined;
  try {
    const keys = decodeURIComponent(reference).split('/').slice(1);
    return getAt(
      root,
      keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')),
    );
  } catch {
    // Not a valid URI: it shows as any other reference that leads nowhere.
    return undefined;
  }
}

export function isScalar({ type }: FormSchema): boolean {
  return [type].flat().every((name) => /^(string|number|integer|boolean)$/.test(String(name)));
}

/** Folds alternatives that one control can hold. Real unions stay, under `oneOf`. */
function foldAlternatives(own: FormSchema, all: FormSchema[]): FormSchema {
  const variants = all.filter(({ type }) => type !== 'null');
  const outer = variants.length < all.length ? { ...own, nullable: true } : own;
  const [first] = variants;
  if (!first) return { ...outer, const: null };
  if (variants.length === 1) return mergeSchemas(first, outer);
  if (variants.every((variant) => 'const' in variant || variant.enum?.length)) {
    const names = variants.flatMap(
      (variant) =>
        variant['x-enumNames'] ??
        variant.enum?.map(String) ?? [variant.title ?? String(variant.const)],
    );
    const values = variants.flatMap((variant) => variant.enum ?? [variant.const]);
    return { enum: values, 'x-enumNames': names, ...outer };
  }
  if (variants.every(isScalar)) {
    const writeOnly = variants.some((variant) => variant.writeOnly);
    return { type: variants.flatMap(({ type }) => type ?? []), writeOnly, ...outer };
  }
  return { ...outer, oneOf: variants };
}

function unwrap(root: FormSchema, node: unknown, depth: number): FormSchema {
  if (!isRecord(node)) return {};
  if (depth > MAX_WRAPPERS) return { 'x-unsupported': '$ref' };
  const { $ref, allOf, anyOf, oneOf, ...own } = node as FormSchema;
  const inner = (part: unknown): FormSchema => unwrap(root, part, depth + 1);
  let schema: FormSchema = own;
  if (Array.isArray(own.type)) {
    const types = own.type.filter((name) => name !== 'null');
    const nullable = types.length < own.type.length;
    schema = { ...own, type: types.length === 1 ? types[0] : types, nullable };
  }
  if (typeof $ref === 'string') {
    const found = target(root, $ref);
    const model = found ? inner(found) : { 'x-unsupported': `$ref ${$ref}` };
    // Pydantic's title for a model is its class name, which says less than the field's own name.
    const isClassName = model.title === $ref.split('/').at(-1);
    const { title, ...untitled } = model;
    schema = mergeSchemas(isClassName ? { ...untitled, className: title } : model, schema);
  }
  if (Array.isArray(allOf)) schema = [...allOf.map(inner), schema].reduce(mergeSchemas);
  const alternatives = oneOf ?? anyOf;
  return Array.isArray(alternatives) ? foldAlternatives(schema, alternatives.map(inner)) : schema;
}

export type Resolve = (node: unknown) => FormSchema;

const resolvers = new WeakMap<FormSchema, Resolve>();

/** Flattens one level of a schema at a time, so that recursive models cost nothing until opened. */
export function resolverFor(root: FormSchema): Resolve {
  const known = resolvers.get(root);
  if (known) return known;
  const cache = new WeakMap<object, FormSchema>();
  const resolve: Resolve = (node) => {
    if (!isRecord(node)) return {};
    const schema = cache.get(node) ?? unwrap(root, node, 0);
    cache.set(node, schema);
    return schema;
  };
  resolvers.set(root, resolve);
  return resolve;
}

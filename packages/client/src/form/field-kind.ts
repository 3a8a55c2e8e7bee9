import type { FormSchema } from '@porthole/protocol';
import type { FieldKind } from './field.ts';
import { isScalar, type Resolve } from './resolve-schema.ts';
import { isRecord } from './values.ts';

export function isSecret(schema: FormSchema): boolean {
  return schema.writeOnly === true || schema.format === 'password';
}

/** The schemas of a tuple's positions, in either draft's spelling. */
export function tupleItems({ prefixItems, items }: FormSchema): unknown[] | undefined {
  return [prefixItems, items].find((list): list is unknown[] => Array.isArray(list));
}

function offersOptions(schema: FormSchema): boolean {
  return schema['x-dynamic'] === true || (Array.isArray(schema.enum) && schema.enum.length > 0);
}

export function kindOf(schema: FormSchema, resolve: Resolve): FieldKind {
  const { type } = schema;
  if (schema['x-unsupported']) return 'unsupported';
  if ('const' in schema) return 'constant';
  if (schema.oneOf) return 'union';
  if (type === 'array') {
    if (tupleItems(schema)) return 'tuple';
    return offersOptions(schema) || offersOptions(resolve(schema.items)) ? 'choices' : 'array';
  }
  if (offersOptions(schema)) return 'choice';
  if (type === 'object' || schema.properties) {
    const isOpen = !isRecord(schema.properties) && schema.additionalProperties !== false;
    return isOpen ? 'map' : 'object';
  }
  if (type === 'boolean') return 'boolean';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === undefined) return schema.not || schema.if ? 'unsupported' : 'text';
  return isScalar(schema) ? 'text' : 'unsupported';
}

/** A multi-select's keywords may stand on the array or on its items. */
export function liftItemKeywords(schema: FormSchema, resolve: Resolve): FormSchema {
  const lifted = Object.entries(resolve(schema.items)).filter(([key]) => /^(x-|enum$)/.test(key));
  return { ...schema, ...Object.fromEntries(lifted) };
}

/** Names what a schema holds that no control shows. */
export function unsupportedPart({ kind, schema }: { kind: FieldKind; schema: FormSchema }): string {
  if (kind === 'unsupported') {
    const type = schema.type && `type ${String(schema.type)}`;
    return String(schema['x-unsupported'] ?? type ?? (schema.not ? 'not' : 'if'));
  }
  if (kind !== 'object') return '';
  const keywords = ['if', 'not', 'dependencies', 'dependentSchemas', 'patternProperties'];
  return keywords.filter((keyword) => keyword in schema).join(', ');
}

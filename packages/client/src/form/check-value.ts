import { validate, type Schema } from '@cfworker/json-schema';
import type { FieldProblem, FormField } from './field.ts';
import { indexOfValue } from './options.ts';
import { isBlank, SECRET_MASK } from './values.ts';

const KEYWORDS = [
  'type',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'format',
  'pattern',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
];

function breaks(value: unknown, keyword: string, rule: unknown): boolean {
  try {
    return !validate(value, { [keyword]: rule } as Schema, '2019-09', {}).valid;
  } catch {
    // Such as a pattern in Python's syntax: the backend has the last word.
    return false;
  }
}

function isUnlisted({ kind, value, options, lookup, allowsCustom }: FormField): boolean {
  if (allowsCustom || (lookup && lookup.status !== 'ready')) return false;
  const chosen: unknown[] = kind === 'choices' && Array.isArray(value) ? value : [value];
  return chosen.some((item) => indexOfValue(options, item) < 0);
}

/** Checks the field itself; its children have checks of their own. */
export function checkValue(field: FormField): FieldProblem | undefined {
  const { kind, schema, value, required } = field;
  if (kind === 'constant') return undefined;
  if (isBlank(value)) return required && !field.children.length ? { code: 'required' } : undefined;
  if (value === SECRET_MASK || kind === 'unsupported' || kind === 'union') return undefined;
  if ((kind === 'choice' || kind === 'choices') && isUnlisted(field)) return { code: 'enum' };
  const code = KEYWORDS.find(
    (keyword) => schema[keyword] !== undefined && breaks(value, keyword, schema[keyword]),
  );
  return code ? { code, detail: String(schema[code]) } : undefined;
}

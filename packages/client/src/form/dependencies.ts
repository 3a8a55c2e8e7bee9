import type { FormValues } from '@porthole/protocol';
import { valueKey } from '../observer/value-key.ts';
import { emptyValue } from './defaults.ts';
import { findField, flatten, type FormField } from './field.ts';
import { getAt, isBlank, setAt } from './values.ts';

function names(list: unknown): string[] {
  return Array.isArray(list) ? list.map(String) : [];
}

function parentsOf({ schema }: FormField): string[] {
  return [...names(schema['x-dependsOn']), ...names(schema['x-affectedBy'])];
}

/** The fields that the backend fills, or changes, when others are set. */
export function dependantsIn(root: FormField | undefined): FormField[] {
  return flatten(root).filter((field) => field.schema['x-dynamic'] || parentsOf(field).length);
}

/** Equal for two sets of values that give the field the same options. */
export function lookupKey(field: FormField, values: FormValues): string {
  return valueKey(parentsOf(field).map((name) => getAt(values, name.split('.'))));
}

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : isBlank(value);
}

/** The labels of the fields, at any depth, that keep a look-up from running. */
export function waitsFor(field: FormField, root: FormField): string[] {
  const needed = names(field.schema['x-dependsOn']);
  const labels = parentsOf(field).flatMap((name) => {
    const parent = findField(root, name);
    if (!parent) return [];
    const faulty = flatten(parent).filter(({ problem }) => problem);
    if (faulty.length) return faulty.map(({ label }) => label);
    // The backend puts the default in place of a missing key.
    const isMissing = isEmpty(parent.value === undefined ? parent.schema.default : parent.value);
    return isMissing && needed.includes(name) ? [parent.label] : [];
  });
  return [...new Set(labels)];
}

/**
 * Clears choices that were made under other parent values, down the whole chain. A value that was
 * there before its parents were complete came from the host, and stays.
 */
export function clearDependants(
  before: FormField,
  former: FormValues,
  values: FormValues,
): FormValues {
  const pending = new Set(dependantsIn(before).filter((field) => !waitsFor(field, before).length));
  let current = values;
  for (;;) {
    const stale = [...pending].find(
      (field) => lookupKey(field, former) !== lookupKey(field, current),
    );
    if (!stale) return current;
    pending.delete(stale);
    if (getAt(current, stale.path) === undefined || stale.kind === 'constant') continue;
    const empty = stale.kind === 'choices' && stale.required ? [] : emptyValue(stale);
    current = setAt(current, stale.path, empty);
  }
}

import type { FormValues, SecretMask } from '@porthole/protocol';
import { valueKey } from '../observer/value-key.ts';
import type { FieldPath } from './field.ts';

export const SECRET_MASK: SecretMask = 'XXXXXXXXXX';

export function isRecord(value: unknown): value is FormValues {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || valueKey(a) === valueKey(b);
}

export function getAt(value: unknown, path: FieldPath): unknown {
  let current = value;
  for (const key of path) {
    // Own keys only: a field may be called `constructor`.
    if (typeof current !== 'object' || !current || !Object.hasOwn(current, key)) return undefined;
    current = (current as FormValues)[key];
  }
  return current;
}

function replace(parent: unknown, [key, ...rest]: FieldPath, value: unknown): unknown {
  if (key === undefined) return value;
  const child = replace(getAt(parent, [key]), rest, value);
  if (typeof key === 'number') {
    const items: unknown[] = Array.isArray(parent) ? [...parent] : [];
    items[key] = child;
    return items;
  }
  const copy = { ...(isRecord(parent) && parent), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}

/** A copy with one value replaced. Undefined removes the key. */
export function setAt(values: FormValues, path: FieldPath, value: unknown): FormValues {
  if (getAt(values, path) === value) return values;
  return (replace(values, path, value) ?? {}) as FormValues;
}

/** `ssl_mode` and `sslMode` become "Ssl mode". */
export function humanise(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/[_-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

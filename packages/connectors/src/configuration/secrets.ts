import { isDeepStrictEqual } from 'node:util';
import { SECRET_MASK, type FieldIssue, type FormSchema, type FormValues } from '@porthole/protocol';
import type { Connector } from '../contract/connector.ts';
import { ConnectorError } from '../contract/connector-error.ts';
import { modelOf } from './model.ts';
import { isRecord, parseField, valueAt } from './values.ts';

type Path = (string | number)[];
type Replace = (secret: unknown, path: Path) => unknown;

function alternatives(schema: unknown): FormSchema[] {
  if (!isRecord(schema)) return [];
  const { anyOf = [], oneOf = [], allOf = [] } = schema as FormSchema;
  return [schema, ...[...anyOf, ...oneOf, ...allOf].flatMap(alternatives)];
}

/** A value is a secret if any member of a union says so. */
function walk(given: unknown[], value: unknown, path: Path, replace: Replace): unknown {
  const schemas = given.flatMap(alternatives);
  if (value != null && schemas.some((schema) => schema.writeOnly || schema.format === 'password')) {
    return replace(value, path);
  }
  if (Array.isArray(value)) {
    const items = schemas.flatMap((schema) => schema.items);
    return value.map((item, index) => walk(items, item, [...path, index], replace));
  }
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => {
      const fields = schemas.map((one) => one.properties?.[name] ?? one.additionalProperties);
      return [name, walk(fields, inner, [...path, name], replace)];
    }),
  );
}

function replaceSecrets(connector: Connector, values: FormValues, replace: Replace): FormValues {
  return walk([modelOf(connector).schema], values, [], replace) as FormValues;
}

export function maskSecrets(connector: Connector, values: FormValues): FormValues {
  return replaceSecrets(connector, values, () => SECRET_MASK);
}

/** Where the secrets go and as whom, without the secrets themselves. */
function destination(connector: Connector, values: FormValues): unknown {
  const parsed = connector.credentials.map((name) => {
    const field = parseField(connector, name, values[name]);
    return [name, field.valid ? field.data : values[name]];
  });
  const bare = replaceSecrets(connector, Object.fromEntries(parsed) as FormValues, () => undefined);
  return JSON.parse(JSON.stringify(bare));
}

/**
 * Puts stored secrets in place of masks, unless they would go somewhere else or under another
 * name. A mask that cannot be filled is removed, and reported.
 */
export function restoreSecrets(
  connector: Connector,
  values: FormValues,
  stored: FormValues | undefined,
): { values: FormValues; errors: FieldIssue[] } {
  const fill = (source: FormValues | undefined, errors: FieldIssue[]): FormValues =>
    replaceSecrets(connector, values, (secret, loc) => {
      if (secret !== SECRET_MASK) return secret;
      const kept = valueAt(source, loc);
      const msg = stored
        ? 'Enter this again: the address, TLS settings or username changed.'
        : 'Enter the real value: this one only stands for a stored secret.';
      if (kept === undefined) errors.push({ loc, msg, type: 'secret_required' });
      return kept;
    });

  const isSameDestination =
    stored !== undefined &&
    isDeepStrictEqual(destination(connector, fill(stored, [])), destination(connector, stored));
  const errors: FieldIssue[] = [];
  return { values: fill(isSameDestination ? stored : undefined, errors), errors };
}

/** Shorter secrets would garble ordinary words. */
const SHORTEST_SCRUBBED = 4;

/** Drivers and warehouses sometimes quote what they were given. */
export function withoutSecrets(error: unknown, connector: Connector, values: FormValues): unknown {
  if (!(error instanceof Error)) return error;
  const secrets: string[] = [];
  replaceSecrets(connector, values, (secret) => {
    if (typeof secret === 'string' && secret.length >= SHORTEST_SCRUBBED) {
      secrets.push(secret, encodeURIComponent(secret.toWellFormed()));
    }
  });
  const message = secrets.reduce((text, one) => text.replaceAll(one, SECRET_MASK), error.message);
  if (message === error.message) return error;
  return error instanceof ConnectorError
    ? new ConnectorError(error.code, message, { field: error.field })
    : new Error(message);
}

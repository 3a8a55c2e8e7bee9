import type { FormSchema } from '@porthole/protocol';
import type { Connector } from '../contract/connector.ts';
import { lookupOf, type Lookup } from '../contract/dynamic-field.ts';
import { toFormSchema } from './json-schema.ts';

/** What follows from a connector's declaration. */
export interface ConfigurationModel {
  /** Dynamic fields have an empty `enum`. */
  schema: FormSchema & { properties: Record<string, FormSchema> };
  /** By field, each with the dependencies that it inherits. */
  lookups: Map<string, Required<Lookup>>;
}

const models = new WeakMap<Connector, ConfigurationModel>();

function requireFields(connector: Connector, names: string[], where: string): void {
  const unknown = names.find((name) => !Object.hasOwn(connector.configuration.shape, name));
  if (unknown) throw new Error(`${where} names "${unknown}", which is not one of its fields`);
}

/** A look-up also needs what its parents need, and all of the credentials once it needs one. */
function inherit(
  connector: Connector,
  name: string,
  trail: string[],
): Required<Lookup> | undefined {
  const lookup = lookupOf(connector.configuration.shape[name] as object);
  if (!lookup) return undefined;
  if (trail.includes(name)) throw new Error(`"${name}" depends on itself`);
  requireFields(connector, [...lookup.dependsOn, ...(lookup.affectedBy ?? [])], `"${name}"`);

  const parents = lookup.dependsOn.flatMap(
    (parent) => inherit(connector, parent, [...trail, name]) ?? [],
  );
  const dependsOn = [...new Set([...parents.flatMap((one) => one.dependsOn), ...lookup.dependsOn])];
  const signsIn = connector.credentials.some((field) => dependsOn.includes(field));
  const affectedBy = new Set([
    ...[...parents, lookup].flatMap((one) => one.affectedBy ?? []),
    ...(signsIn ? connector.credentials : []),
  ]);
  return {
    dependsOn,
    affectedBy: [...affectedBy].filter((field) => field !== name && !dependsOn.includes(field)),
    options: (context) => lookup.options(context),
  };
}

/** zod leaves out the default of a field that it also transforms. */
function defaultOf(connector: Connector, name: string, field: FormSchema): unknown {
  const declared = connector.configuration.shape[name] as {
    safeParse(input: unknown): { data?: unknown };
  };
  const { data } = declared.safeParse(undefined);
  return field.writeOnly || typeof data === 'object' ? undefined : data;
}

function build(connector: Connector): ConfigurationModel {
  if (!/^[a-z][a-z0-9_.-]{0,99}$/.test(connector.type)) {
    throw new Error('its type must be a lower-case word, such as "postgres"');
  }
  if (typeof connector.configuration.shape !== 'object') {
    throw new Error('its configuration must be a zod object');
  }
  requireFields(connector, connector.credentials, 'credentials');
  requireFields(connector, connector.sessionScope ?? [], 'sessionScope');

  const { properties = {}, ...root } = toFormSchema(connector);
  const lookups = new Map<string, Required<Lookup>>();
  for (const [name, field] of Object.entries(properties)) {
    field.default ??= defaultOf(connector, name, field);
    const lookup = inherit(connector, name, []);
    if (!lookup) continue;
    lookups.set(name, lookup);
    properties[name] = {
      ...withOptions(field, { enum: [] }),
      'x-dynamic': true,
      'x-dependsOn': lookup.dependsOn,
      ...(lookup.affectedBy.length > 0 && { 'x-affectedBy': lookup.affectedBy }),
    };
  }
  const schema = {
    ...root,
    properties,
    'x-propertyOrder': Object.keys(properties),
    'x-credentials': connector.credentials,
  };
  return { schema, lookups };
}

/** A multi-select holds its options on its items. */
export function withOptions(field: FormSchema, options: FormSchema): FormSchema {
  return field.type === 'array'
    ? { ...field, uniqueItems: true, items: { ...(field.items as FormSchema), ...options } }
    : { ...field, ...options };
}

/** Fails with the reason when the declaration is unsound. */
export function modelOf(connector: Connector): ConfigurationModel {
  try {
    const model = models.get(connector) ?? build(connector);
    models.set(connector, model);
    return model;
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`The connector "${connector.type}" cannot be used: ${reason}.`, { cause });
  }
}

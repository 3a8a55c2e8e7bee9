import { isDeepStrictEqual } from 'node:util';
import type { FieldIssue, FormSchema, FormValues } from '@porthole/protocol';
import type { Connector } from '../contract/connector.ts';
import { modelOf, type ConfigurationModel } from './model.ts';
import { parseField, type Parsed } from './values.ts';

function parameters(connector: Connector): string[] {
  const names = Object.keys(connector.configuration.shape);
  return names.filter((name) => names.includes(`allow_changing_${name}`));
}

/** The fields that a configuration leaves unset, or allows changing. */
export function runtimeFields(connector: Connector, configuration: FormValues): string[] {
  return parameters(connector).filter(
    (name) => configuration[name] == null || configuration[`allow_changing_${name}`] === true,
  );
}

/** Runtime fields as a form of their own. What the configuration sets is their default. */
export function runtimeSchema(
  connector: Connector,
  configuration: FormValues,
): ConfigurationModel['schema'] {
  const { properties: declared, $schema } = modelOf(connector).schema;
  const names = runtimeFields(connector, configuration);
  const among = (fields: string[] = []): string[] => fields.filter((one) => names.includes(one));
  const properties = names.map((name): [string, FormSchema] => {
    // The description speaks to whoever sets the connection up.
    const { 'x-affectedBy': affectedBy, description: _, ...field } = declared[name] as FormSchema;
    return [
      name,
      {
        ...field,
        ...(configuration[name] != null && { default: configuration[name] }),
        ...(field['x-dynamic'] && { 'x-dependsOn': among(field['x-dependsOn']) }),
        ...(among(affectedBy).length > 0 && { 'x-affectedBy': among(affectedBy) }),
      },
    ];
  });
  return {
    $schema,
    title: 'Runtime parameters',
    type: 'object',
    properties: Object.fromEntries(properties),
    required: names.filter((name) => configuration[name] == null),
    'x-propertyOrder': names,
  };
}

/** The configuration with runtime values in it. Repeating a fixed value is no change, so it passes. */
export function applyRuntime(
  connector: Connector,
  configuration: FormValues,
  runtimeData: FormValues,
): Parsed<FormValues> {
  const open = runtimeFields(connector, configuration);
  const data = { ...configuration };
  const errors: FieldIssue[] = [];
  for (const [name, value] of Object.entries(runtimeData)) {
    if (value == null || value === '') continue;
    if (open.includes(name)) {
      const parsed = parseField(connector, name, value);
      if (parsed.valid) data[name] = parsed.data;
      else errors.push(...parsed.errors);
    } else if (!parameters(connector).includes(name)) {
      errors.push({ loc: [name], msg: 'This is not a runtime parameter.', type: 'not_runtime' });
    } else if (!isDeepStrictEqual(value, configuration[name])) {
      const msg = `The connection fixes its ${name}, and does not allow changing it.`;
      errors.push({ loc: [name], msg, type: 'fixed' });
    }
  }
  return errors.length > 0 ? { valid: false, errors } : { valid: true, data };
}

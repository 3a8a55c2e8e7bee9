import type { FormSchema } from '@porthole/protocol';
import { z } from 'zod';
import { zodToJsonSchema } from 'zod-to-json-schema';
import type { Connector } from '../contract/connector.ts';

/** A field with such a name is a secret even if its author forgot to say so. */
const SECRET_NAME = /(password|passphrase|secret|token|private_?key|api_?key)$/i;

function convert(configuration: object): FormSchema {
  // Each converter gives an empty schema, or fails, for the other's version of zod.
  const schema =
    '_zod' in configuration
      ? z.toJSONSchema(configuration as z.ZodType, { target: 'draft-7', io: 'input' })
      : zodToJsonSchema(configuration as never, { $refStrategy: 'none', pipeStrategy: 'input' });
  return schema as FormSchema;
}

function titleOf(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|_+/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Every optional field takes null, so a union with null says nothing more than its other member. */
function withoutNull(schema: FormSchema): FormSchema {
  const { anyOf, ...outer } = schema;
  const members = anyOf?.filter((member) => member.type !== 'null' && !('not' in member));
  if (members?.length === 1) return { ...withoutNull(members[0] as FormSchema), ...outer };
  const types = Array.isArray(schema.type) ? schema.type.filter((type) => type !== 'null') : [];
  return types.length === 1 ? { ...schema, type: types[0] } : schema;
}

/** A union of objects that one constant property tells apart. */
function withDiscriminator(schema: FormSchema): FormSchema {
  const { anyOf, oneOf, ...rest } = schema;
  const members = oneOf ?? anyOf ?? [];
  const propertyName = Object.keys(members[0]?.properties ?? {}).find((name) =>
    members.every((member) => member.properties?.[name]?.const !== undefined),
  );
  if (propertyName === undefined) return schema;
  const titled = members.map((member) => ({
    title: titleOf(String(member.properties?.[propertyName]?.const)),
    ...member,
  }));
  return { ...rest, oneOf: titled, discriminator: { propertyName } };
}

/** The JSON Schema of a connector's configuration, with no references and with secrets marked. */
export function toFormSchema(connector: Connector): FormSchema {
  const { definitions = {}, ...root } = convert(connector.configuration);

  const tidy = (given: FormSchema, path: string[]): FormSchema => {
    if (path.length > 16) throw new Error('its configuration nests deeper than 16 levels');
    const { $ref, ...own } = withoutNull(given.allOf?.length === 1 ? flatten(given) : given);
    if ($ref)
      return tidy({ ...(definitions[$ref.split('/').at(-1) as string] ?? root), ...own }, path);

    const schema: FormSchema = own;
    if (schema.properties) {
      const entries = Object.entries(schema.properties).map(([name, inner]) => [
        name,
        { title: titleOf(name), ...tidy(inner, [...path, name]) },
      ]);
      schema.properties = Object.fromEntries(entries) as Record<string, FormSchema>;
    }
    if (schema.items && !Array.isArray(schema.items)) schema.items = tidy(schema.items, path);
    if (schema.anyOf) schema.anyOf = schema.anyOf.map((member) => tidy(member, path));
    if (schema.oneOf) schema.oneOf = schema.oneOf.map((member) => tidy(member, path));

    const isFreeText = schema.type === 'string' && !schema.enum && schema.const === undefined;
    const isSecret =
      schema.format === 'password' ||
      schema.writeOnly ||
      connector.secrets?.includes(path.join('.')) ||
      (isFreeText && SECRET_NAME.test(path.at(-1) ?? ''));
    if (isSecret) Object.assign(schema, { writeOnly: true }, isFreeText && { format: 'password' });
    return withDiscriminator(schema);
  };
  return { title: connector.name, ...tidy(root, []) };
}

function flatten({ allOf, ...outer }: FormSchema): FormSchema {
  return { ...allOf?.[0], ...outer };
}

import { z } from 'zod';
import manifest from '../../package.json' with { type: 'json' };
import { ROUTES, type DescribedRoute } from './route-list.ts';

const FAILURE = z.object({
  message: z.string(),
  code: z.string(),
  details: z.looseObject({}).optional(),
});

function jsonSchemaOf(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  const { $schema: _, ...own } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    cycles: 'throw',
  });
  return own;
}

const asJson = (schema: object): object => ({ content: { 'application/json': { schema } } });

function operationOf({ route, summary, query, body, isOpen }: DescribedRoute): object {
  const { properties = {}, required = [] } = query ? jsonSchemaOf(query) : {};
  const inPath = [...route.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    schema,
  }));
  const upload = route.endsWith('/import')
    ? { required: true, content: { 'application/zip': {} } }
    : undefined;
  return {
    operationId: route.toLowerCase().replace(/\W+/g, '_'),
    summary,
    tags: [/ \/(?:v1\/)?([^/]+)/.exec(route)?.[1]],
    security: isOpen ? [] : undefined,
    parameters: [...inPath, ...inQuery],
    requestBody: body ? asJson(jsonSchemaOf(body)) : upload,
    responses: {
      '2XX': {
        description:
          'A read gives `{result}`, a list `{count, result}`, and a create `{id, result}`.',
      },
      default: { $ref: '#/components/responses/Failure' },
    },
  };
}

export function openApiDocument(basePath: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const described of ROUTES) {
    const [method = '', path = ''] = described.route.split(' ');
    (paths[path.replace(/:(\w+)/g, '{$1}')] ??= {})[method.toLowerCase()] = operationOf(described);
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Porthole',
      version: manifest.version,
      license: { name: manifest.license, identifier: manifest.license },
    },
    servers: [{ url: basePath || '/' }],
    security: [{ bearer: [] }],
    paths,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      responses: {
        Failure: {
          description: 'A refusal or a fault, with its cause.',
          ...asJson(jsonSchemaOf(FAILURE)),
        },
      },
    },
  };
}

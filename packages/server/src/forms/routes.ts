import { maskSecrets, modelOf, runtimeSchema } from '@porthole/connectors';
import {
  formValuesSchema,
  runtimeSchemaRequestSchema,
  schemaQuerySchema,
  type FormValues,
  type SchemaQuery,
  type ValidationResponse,
} from '@porthole/protocol';
import { Hono } from 'hono';
import { requireValid, validateDraft, withRuntime, type Draft } from '../connections/draft.ts';
import type { AppContext, AppEnv } from '../http/context.ts';
import { parseInput, readJson, readQuery } from '../http/read-request.ts';
import type { Services } from '../services.ts';

const WRAPPER_KEYS = Object.keys(runtimeSchemaRequestSchema.shape);

export function formRoutes({ connections, lookups }: Services): Hono<AppEnv> {
  const readBody = (c: AppContext): Promise<FormValues> => readJson(c, formValuesSchema, {});

  /** An empty configuration stands for the stored one, where there is one. */
  const draftFor = (c: AppContext, query: SchemaQuery, values: FormValues = {}): Promise<Draft> =>
    connections.draft(c.get('principal'), {
      type: query.type,
      connection_id: query.connection_id,
      configuration: Object.keys(values).length > 0 ? values : undefined,
    });

  return new Hono<AppEnv>()
    .on(['GET', 'POST'], '/schema/configuration', async (c) => {
      const query = readQuery(c, schemaQuerySchema);
      const isPost = c.req.method === 'POST';
      const draft = await draftFor(c, query, isPost ? await readBody(c) : {});
      // A GET may be set off by any page, so it never retries refused credentials.
      const asked = { ...query, refresh: isPost && query.refresh };
      const { schema } = modelOf(draft.connector);
      return c.json(await lookups.fill(c.get('principal'), schema, draft, asked));
    })
    .post('/schema/runtime', async (c) => {
      const query = readQuery(c, schemaQuerySchema);
      const body = await readBody(c);
      const isBare = !WRAPPER_KEYS.some((key) => key in body);
      const input = parseInput(runtimeSchemaRequestSchema, isBare ? { configuration: body } : body);
      const connection_id = input.connection_id ?? query.connection_id;
      const draft = await draftFor(c, { ...query, connection_id }, input.configuration);

      const configuration = requireValid(draft);
      withRuntime(draft.connector, configuration, input.runtime_data ?? {});
      const chosen = Object.entries(input.runtime_data ?? {}).filter(
        ([, value]) => value != null && value !== '',
      );
      const values = { ...draft.values, ...Object.fromEntries(chosen) };
      const schema = runtimeSchema(draft.connector, configuration);
      return c.json(await lookups.fill(c.get('principal'), schema, { ...draft, values }, query));
    })
    .post('/validate/configuration', async (c) => {
      const draft = await draftFor(c, readQuery(c, schemaQuerySchema), await readBody(c));
      const parsed = validateDraft(draft);
      if (!parsed.valid) return c.json(parsed satisfies ValidationResponse, 400);
      const data = maskSecrets(draft.connector, parsed.data);
      return c.json({ valid: true, data } satisfies ValidationResponse);
    });
}

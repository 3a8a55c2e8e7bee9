import { askRequestSchema, sqlRequestSchema, sqlTablesQuerySchema } from '@porthole/protocol';
import { Hono } from 'hono';
import type { AppContext, AppEnv } from '../http/context.ts';
import { parseInput, parseJson, readJson, readQuery, readText } from '../http/read-request.ts';
import { prefersJob, respondAsJob } from '../jobs/routes.ts';
import type { Services } from '../services.ts';

export function sqlRoutes(services: Services): Hono<AppEnv> {
  const { sql, questions } = services;

  async function respond(
    c: AppContext,
    run: (signal: AbortSignal) => Promise<object>,
  ): Promise<Response> {
    if (!prefersJob(c)) return c.json({ result: await run(c.req.raw.signal) });
    return respondAsJob(c, services, async ({ signal }) =>
      Buffer.from(JSON.stringify({ result: await run(signal) })),
    );
  }

  return new Hono<AppEnv>()
    .post('/sql', async (c) => {
      const body = parseJson(await readText(c), { keepsDigits: true });
      const request = parseInput(sqlRequestSchema, body);
      const scope = await sql.scope(c.get('principal'), request);
      c.set('subject', { connection_id: scope.database.id });
      return respond(c, async (signal) => {
        const result = await sql.run(scope, request, signal);
        c.set('subject', { connection_id: scope.database.id, tables: result.tables });
        return result;
      });
    })
    .get('/sql/databases', async (c) => {
      const result = await sql.databases(c.get('principal'));
      return c.json({ count: result.length, result });
    })
    .get('/sql/tables', async (c) => {
      const { database, ...asked } = readQuery(c, sqlTablesQuerySchema);
      const place = { ...asked, runtime_data: { database } };
      const tables = await sql.tables(await sql.scope(c.get('principal'), place));
      return c.json({ count: tables.length, result: tables.map(({ table }) => table) });
    })
    .post('/ask', async (c) => {
      const request = await readJson(c, askRequestSchema);
      return respond(c, async (signal) => {
        const result = await questions.ask(c.get('principal'), request, signal);
        c.set('subject', {
          connection_id: request.connection_id,
          tables: result.tables,
          usage: result.usage,
        });
        return result;
      });
    });
}

import { schemaFieldOf } from '@porthole/connectors';
import {
  connectionInputSchema,
  connectionTestSchema,
  connectionUpdateSchema,
  pageQuerySchema,
  tablesQuerySchema,
} from '@porthole/protocol';
import { Hono } from 'hono';
import { requireRole } from '../access/permissions.ts';
import type { AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import { readId, readJson, readQuery } from '../http/read-request.ts';
import type { Services } from '../services.ts';
import { testConnection } from './test-connection.ts';

export function connectionRoutes(services: Services): Hono<AppEnv> {
  const { connectors, connections, warehouses } = services;
  const schemas = {
    list: pageQuerySchema,
    create: connectionInputSchema,
    update: connectionUpdateSchema,
  };
  return new Hono<AppEnv>()
    .get('/connector', (c) => {
      const principal = c.get('principal');
      requireRole(principal, 'viewer', 'list connectors');
      const result = connectors.list(principal.tenantId);
      return c.json({ count: result.length, result });
    })
    .post('/connection/test', async (c) => {
      const input = await readJson(c, connectionTestSchema);
      return c.json({ result: await testConnection(services, c.get('principal'), input) });
    })
    .get('/connection/:id/tables', async (c) => {
      const principal = c.get('principal');
      const { id } = await connections.requireEditable(principal, readId(c));
      const { page, page_size: limit, search, ...runtimeData } = readQuery(c, tablesQuerySchema);
      const target = await connections.target(id, runtimeData);
      const schema = (target.configuration[schemaFieldOf(target.connector)] ?? undefined) as
        | string
        | undefined;
      const { count, tables } = await warehouses.use(
        target,
        { tenantId: principal.tenantId, signal: c.req.raw.signal },
        (session, signal) =>
          session.listTables({ schema, search, limit, offset: page * limit }, signal),
      );
      return c.json({ count, result: tables });
    })
    .route('/connection', objectRoutes(connections, schemas));
}

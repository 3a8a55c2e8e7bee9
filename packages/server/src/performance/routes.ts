import { dataChangeSchema, type PerformanceReport } from '@porthole/protocol';
import { Hono } from 'hono';
import { requireEdit, requireOperatorAdmin } from '../access/permissions.ts';
import { warmUp } from '../dashboards/warm-up.ts';
import type { AppContext, AppEnv } from '../http/context.ts';
import { readId, readJson } from '../http/read-request.ts';
import type { Services } from '../services.ts';

export function performanceRoutes(services: Services): Hono<AppEnv> {
  const { db, datasets, rollups, activity, warehouses } = services;

  async function editableId(c: AppContext): Promise<number> {
    const dataset = await datasets.requireReadable(c.get('principal'), readId(c));
    requireEdit(c.get('principal'), dataset, 'dataset');
    return dataset.id;
  }

  return new Hono<AppEnv>()
    .get('/performance', async (c) => {
      requireOperatorAdmin(c.get('principal'), 'see how the server performs');
      const { pools, waiting } = warehouses.load();
      const names = await db
        .selectFrom('connections')
        .select(['id', 'name'])
        .where('id', 'in', [0, ...pools.map((pool) => pool.connection_id)])
        .execute();
      const result: PerformanceReport = {
        since: activity.since,
        answers: activity.answers,
        slow_queries: activity.slowQueries,
        pools: pools.map((pool) => ({
          ...pool,
          connection_name: names.find(({ id }) => id === pool.connection_id)?.name ?? '',
        })),
        waiting,
        rollups: await rollups.list(),
      };
      return c.json({ result });
    })
    .get('/dataset/:id/rollups', async (c) => {
      const result = await rollups.list(await editableId(c));
      return c.json({ count: result.length, result });
    })
    .post('/dataset/:id/rollups/refresh', async (c) => {
      const id = await editableId(c);
      await rollups.noteNewData(id, await readJson(c, dataChangeSchema, {}));
      const result = await rollups.list(id);
      return c.json({ count: result.length, result }, 202);
    })
    .post('/dashboard/:id/warm_up', async (c) => {
      const result = await warmUp(
        services,
        c.get('principal'),
        c.req.param('id'),
        c.req.raw.signal,
      );
      return c.json({ count: result.length, result });
    });
}

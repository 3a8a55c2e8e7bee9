import { dashboardInputSchema, dashboardUpdateSchema, pageQuerySchema } from '@porthole/protocol';
import { Hono } from 'hono';
import type { AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import type { Services } from '../services.ts';
import { contentOf } from './dashboard-content.ts';
import { chartIdsOf } from './layout.ts';

export function dashboardRoutes({ dashboards, charts }: Services): Hono<AppEnv> {
  const schemas = {
    list: pageQuerySchema,
    create: dashboardInputSchema,
    update: dashboardUpdateSchema,
  };
  return new Hono<AppEnv>()
    .get('/:id', async (c) => {
      const result = await dashboards.get(c.get('principal'), c.req.param('id'));
      return c.json({ id: result.id, result });
    })
    .get('/:id/charts', async (c) => {
      const { layout } = contentOf(
        await dashboards.requireReadable(c.get('principal'), c.req.param('id')),
      );
      return c.json({ result: await charts.readAll(c.get('principal'), chartIdsOf(layout)) });
    })
    .route('/', objectRoutes(dashboards, schemas));
}

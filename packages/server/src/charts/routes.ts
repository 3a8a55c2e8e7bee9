import { chartInputSchema, chartUpdateSchema, idSchema, pageQuerySchema } from '@porthole/protocol';
import type { Hono } from 'hono';
import type { AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import type { Services } from '../services.ts';

export function chartRoutes({ charts }: Services): Hono<AppEnv> {
  return objectRoutes(charts, {
    list: pageQuerySchema.extend({ datasource_id: idSchema.optional() }),
    create: chartInputSchema,
    update: chartUpdateSchema,
  });
}

import { chartInputSchema, chartUpdateSchema, chartListQuerySchema } from '@porthole/protocol';
import type { Hono } from 'hono';
import type { AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import type { Services } from '../services.ts';

export function chartRoutes({ charts }: Services): Hono<AppEnv> {
  return objectRoutes(charts, {
    list: chartListQuerySchema,
    create: chartInputSchema,
    update: chartUpdateSchema,
  });
}

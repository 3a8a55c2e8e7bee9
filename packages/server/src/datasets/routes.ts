import {
  datasetInputSchema,
  datasetUpdateSchema,
  idSchema,
  pageQuerySchema,
} from '@porthole/protocol';
import type { Hono } from 'hono';
import type { AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import type { Services } from '../services.ts';

export function datasetRoutes({ datasets }: Services): Hono<AppEnv> {
  return objectRoutes(datasets, {
    list: pageQuerySchema.extend({ connection_id: idSchema.optional() }),
    create: datasetInputSchema,
    update: datasetUpdateSchema,
  });
}

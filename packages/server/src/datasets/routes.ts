import {
  datasetInputSchema,
  datasetUpdateSchema,
  datasetListQuerySchema,
} from '@porthole/protocol';
import type { Hono } from 'hono';
import type { AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import { readId } from '../http/read-request.ts';
import type { Services } from '../services.ts';

export function datasetRoutes({ datasets }: Services): Hono<AppEnv> {
  return objectRoutes(datasets, {
    list: datasetListQuerySchema,
    create: datasetInputSchema,
    update: datasetUpdateSchema,
  }).put('/:id/refresh', async (c) => {
    const id = readId(c);
    return c.json({ id, result: await datasets.refresh(c.get('principal'), id, c.req.raw.signal) });
  });
}

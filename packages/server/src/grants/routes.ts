import { datasetGrantsSchema } from '@porthole/protocol';
import { Hono } from 'hono';
import type { AppEnv } from '../http/context.ts';
import { readId, readJson } from '../http/read-request.ts';
import type { Services } from '../services.ts';

export function grantRoutes({ datasets, grants }: Services): Hono<AppEnv> {
  return new Hono<AppEnv>().on(['GET', 'PUT'], '/:id/grants', async (c) => {
    const principal = c.get('principal');
    const dataset = await datasets.requireReadable(principal, readId(c));
    if (c.req.method === 'PUT')
      await grants.replace(principal, dataset, (await readJson(c, datasetGrantsSchema)).grants);
    const result = await grants.list(principal, dataset);
    return c.json({ count: result.length, result });
  });
}

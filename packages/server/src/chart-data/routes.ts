import { chartDataRequestSchema } from '@porthole/protocol';
import { Hono } from 'hono';
import { savedRequest } from '../charts/saved-queries.ts';
import { badRequest } from '../http/api-error.ts';
import type { AppEnv } from '../http/context.ts';
import { readId, readJson } from '../http/read-request.ts';
import type { Services } from '../services.ts';

export function chartDataRoutes({ chartData, charts }: Services): Hono<AppEnv> {
  return new Hono<AppEnv>()
    .post('/chart/data', async (c) => {
      const request = await readJson(c, chartDataRequestSchema);
      return c.json({
        result: await chartData.answer(c.get('principal'), request, c.req.raw.signal),
      });
    })
    .get('/chart/:id/data', async (c) => {
      const request = savedRequest(await charts.requireReadable(c.get('principal'), readId(c)));
      if (!request)
        throw badRequest(
          'The chart has no query_context, and its params name no columns or metrics.',
        );
      return c.json({
        result: await chartData.answer(c.get('principal'), request, c.req.raw.signal),
      });
    });
}

import { timeRangeQuerySchema } from '@porthole/protocol';
import { resolveTimeRange } from '@porthole/query';
import { Hono } from 'hono';
import { z } from 'zod';
import type { AppEnv } from '../http/context.ts';
import { parseInput, readQuery } from '../http/read-request.ts';
import { readRison } from './read-rison.ts';

const askedSchema = z.object({
  q: z.array(z.object({ timeRange: z.string(), shift: z.string().nullish() })).max(50),
});

/** Superset's form: no zone, and an empty string for an open end. */
function boundText(time: number | null): string {
  return time === null ? '' : new Date(time).toISOString().replace(/(\.000)?Z$/, '');
}

/** Shows what a range means right now. It reads no data, so any principal may ask. */
export function timeRangeRoutes(): Hono<AppEnv> {
  return new Hono<AppEnv>().get('/', async (c) => {
    const { q, time_zone: zone } = readQuery(c, timeRangeQuerySchema);
    const list = [readRison(q)]
      .flat()
      .map((one) => (typeof one === 'string' ? { timeRange: one } : one));
    const now = Date.now();
    const result = await Promise.all(
      parseInput(askedSchema, { q: list }).q.map(async ({ timeRange, shift = null }) => {
        const { since, until } = await resolveTimeRange(timeRange, { now, zone, timeShift: shift });
        return { since: boundText(since), until: boundText(until), timeRange, shift };
      }),
    );
    return c.json({ result });
  });
}

import type { ListResponse } from '@porthole/protocol';
import { Hono } from 'hono';
import type { z } from 'zod';
import type { Principal } from '../access/principal.ts';
import type { AppEnv } from './context.ts';
import { readId, readJson, readQuery } from './read-request.ts';

export interface ObjectService<Query, Input, Update> {
  list(principal: Principal, query: Query): Promise<ListResponse<unknown>>;
  get(principal: Principal, id: number): Promise<unknown>;
  create(principal: Principal, input: Input, signal: AbortSignal): Promise<{ id: number }>;
  update(principal: Principal, id: number, input: Update, signal: AbortSignal): Promise<unknown>;
  delete(principal: Principal, id: number): Promise<void>;
}

/** The five routes that every kind of stored object has. */
export function objectRoutes<Query, Input, Update>(
  service: NoInfer<ObjectService<Query, Input, Update>>,
  schemas: { list: z.ZodType<Query>; create: z.ZodType<Input>; update: z.ZodType<Update> },
): Hono<AppEnv> {
  return new Hono<AppEnv>()
    .get('/', async (c) =>
      c.json(await service.list(c.get('principal'), readQuery(c, schemas.list))),
    )
    .post('/', async (c) => {
      const result = await service.create(
        c.get('principal'),
        await readJson(c, schemas.create),
        c.req.raw.signal,
      );
      c.set('subject', { id: result.id });
      return c.json({ id: result.id, result }, 201);
    })
    .get('/:id', async (c) => {
      const id = readId(c);
      return c.json({ id, result: await service.get(c.get('principal'), id) });
    })
    .put('/:id', async (c) => {
      const id = readId(c);
      const input = await readJson(c, schemas.update);
      return c.json({
        id,
        result: await service.update(c.get('principal'), id, input, c.req.raw.signal),
      });
    })
    .delete('/:id', async (c) => {
      await service.delete(c.get('principal'), readId(c));
      return c.json({ message: 'OK' });
    });
}

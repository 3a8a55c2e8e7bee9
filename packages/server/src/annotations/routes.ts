import {
  annotationInputSchema,
  annotationLayerInputSchema,
  pageQuerySchema,
  type Annotation,
} from '@porthole/protocol';
import { Hono } from 'hono';
import type { z } from 'zod';
import { badRequest, notFound } from '../http/api-error.ts';
import type { AppContext, AppEnv } from '../http/context.ts';
import { objectRoutes } from '../http/object-routes.ts';
import { readId, readJson, readQuery } from '../http/read-request.ts';
import type { Services } from '../services.ts';
import { nameContains, readPage } from '../store/queries.ts';

/** All of a layer travels with every chart that draws it. */
const MAX_ANNOTATIONS = 10_000;

function toStored(input: z.output<typeof annotationInputSchema>): Omit<Annotation, 'id'> {
  const { short_descr, start_dttm, long_descr = null, json_metadata = null } = input;
  const end_dttm = input.end_dttm ?? start_dttm;
  if (end_dttm < start_dttm)
    throw badRequest('An annotation cannot end before it starts.', { field: 'end_dttm' });
  return { short_descr, long_descr, start_dttm, end_dttm, json_metadata };
}

export function annotationRoutes({ db, annotations }: Services): Hono<AppEnv> {
  const layerOf = async (c: AppContext): Promise<number> => {
    const asked = [c.get('principal'), readId(c)] as const;
    return (
      await (c.req.method === 'GET'
        ? annotations.requireReadable(...asked)
        : annotations.requireEditable(...asked))
    ).id;
  };
  const annotationOf = async (c: AppContext): Promise<Annotation> => {
    const id = readId(c, 'annotation');
    const row = await db
      .selectFrom('annotations')
      .selectAll()
      .where('layer_id', '=', await layerOf(c))
      .where('id', '=', id)
      .executeTakeFirst();
    if (!row) throw notFound(`The annotation ${id}`);
    return row;
  };

  return objectRoutes(annotations, {
    list: pageQuerySchema,
    create: annotationLayerInputSchema,
    update: annotationLayerInputSchema.partial(),
  }).route(
    '/',
    new Hono<AppEnv>()
      .get('/:id/annotation', async (c) => {
        const query = readQuery(c, pageQuerySchema);
        const all = db
          .selectFrom('annotations')
          .selectAll()
          .where('layer_id', '=', await layerOf(c));
        const { count, rows } = await readPage(
          all.where(nameContains('short_descr', query.search)),
          query,
        );
        return c.json({ count, result: rows });
      })
      .post('/:id/annotation', async (c) => {
        const values = {
          layer_id: await layerOf(c),
          ...toStored(await readJson(c, annotationInputSchema)),
        };
        const all = db
          .selectFrom('annotations')
          .selectAll()
          .where('layer_id', '=', values.layer_id);
        if ((await readPage(all, { page: 0, page_size: 1 })).count >= MAX_ANNOTATIONS) {
          throw badRequest(`A layer holds at most ${MAX_ANNOTATIONS} annotations.`);
        }
        const result = await db
          .insertInto('annotations')
          .values(values)
          .returningAll()
          .executeTakeFirstOrThrow();
        return c.json({ id: result.id, result }, 201);
      })
      .get('/:id/annotation/:annotation', async (c) => {
        const result = await annotationOf(c);
        return c.json({ id: result.id, result });
      })
      .put('/:id/annotation/:annotation', async (c) => {
        const stored = await annotationOf(c);
        const input = await readJson(c, annotationInputSchema.partial());
        const values = toStored({ ...stored, ...input });
        // Only what was sent, or another's change meanwhile would be undone. The times go together.
        const { short_descr, long_descr, json_metadata } = input;
        const { start_dttm, end_dttm } = values;
        const isMoved = input.start_dttm !== undefined || input.end_dttm !== undefined;
        const changed = {
          short_descr,
          long_descr,
          json_metadata,
          ...(isMoved && { start_dttm, end_dttm }),
        };
        if (Object.keys(input).length > 0)
          await db.updateTable('annotations').set(changed).where('id', '=', stored.id).execute();
        return c.json({ id: stored.id, result: { ...stored, ...values } });
      })
      .delete('/:id/annotation/:annotation', async (c) => {
        await db
          .deleteFrom('annotations')
          .where('id', '=', (await annotationOf(c)).id)
          .execute();
        return c.json({ message: 'OK' });
      }),
  );
}

import {
  ephemeralInputSchema,
  MAX_STORED_BYTES,
  storageEntryInputSchema,
  storageKeySchema,
  storageListQuerySchema,
  storageResourceSchema,
} from '@porthole/protocol';
import { Hono } from 'hono';
import { notFound } from '../../http/api-error.ts';
import type { AppContext, AppEnv } from '../../http/context.ts';
import { parseInput, parseJson, readJson, readQuery, readText } from '../../http/read-request.ts';
import type { Services } from '../../services.ts';
import { readEphemeral, removeEphemeral, writeEphemeral } from './ephemeral.ts';
import { listEntries, readEntry, removeEntry, writeEntry } from './persistent.ts';
import { placeFor, type Place } from './place.ts';

/** Whatever is opened with these runs no script, and has no origin. */
export const INERT_HEADERS = { 'Content-Security-Policy': "sandbox; default-src 'none'" };

/** What a browser could draw as a page, or load as a script or a style. */
const ACTIVE_TYPE = /html|xml|svg|script|css|xsl|pdf|multipart/i;
/** A value grows as JSON escapes it. */
const MAX_BODY_BYTES = 3 * MAX_STORED_BYTES;

const keyOf = (c: AppContext): string => parseInput(storageKeySchema, c.req.param('key'));

export function storageRoutes(services: Services, idOf: (c: AppContext) => string): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  for (const name of ['global', 'user', 'resources/:type/:id'] as const) {
    const placeOf = (c: AppContext): Promise<Place> => {
      const scope =
        name === 'global' || name === 'user'
          ? name
          : parseInput(storageResourceSchema, c.req.param());
      return placeFor(
        services,
        idOf(c),
        c.get('principal'),
        scope,
        ['PUT', 'DELETE'].includes(c.req.method) ? 'write' : 'read',
      );
    };
    app
      .get(`/persistent/${name}`, async (c) =>
        c.json(await listEntries(services, await placeOf(c), readQuery(c, storageListQuerySchema))),
      )
      .get(`/persistent/${name}/:key`, async (c) => {
        const entry = await readEntry(services, await placeOf(c), keyOf(c));
        if (!entry) throw notFound('The entry');
        const type = ACTIVE_TYPE.test(entry.type) ? 'text/plain; charset=utf-8' : entry.type;
        return c.body(entry.text, 200, {
          ...INERT_HEADERS,
          'Content-Type': type,
          'Content-Disposition': 'attachment',
        });
      })
      .put(`/persistent/${name}/:key`, async (c) => {
        const place = await placeOf(c);
        const input = parseInput(
          storageEntryInputSchema,
          parseJson(await readText(c, MAX_BODY_BYTES)),
        );
        return c.json({ result: await writeEntry(services, place, keyOf(c), input) });
      })
      .delete(`/persistent/${name}/:key`, async (c) => {
        await removeEntry(services, await placeOf(c), keyOf(c));
        return c.json({ message: 'OK' });
      });
    if (name.startsWith('resources')) continue;
    app
      .get(`/ephemeral/${name}/:key`, async (c) => {
        const result = await readEphemeral(services, await placeOf(c), keyOf(c));
        if (result === undefined) throw notFound('The entry');
        return c.json({ result });
      })
      .put(`/ephemeral/${name}/:key`, async (c) => {
        await writeEphemeral(
          services,
          await placeOf(c),
          keyOf(c),
          await readJson(c, ephemeralInputSchema),
        );
        return c.json({ message: 'OK' });
      })
      .delete(`/ephemeral/${name}/:key`, async (c) => {
        await removeEphemeral(services, await placeOf(c), keyOf(c));
        return c.json({ message: 'OK' });
      });
  }
  return app;
}

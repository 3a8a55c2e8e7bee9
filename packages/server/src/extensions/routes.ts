import { extensionDeleteQuerySchema, extensionUpdateSchema } from '@porthole/protocol';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { badRequest, notFound } from '../http/api-error.ts';
import type { AppContext, AppEnv } from '../http/context.ts';
import { readBytes, readJson, readQuery } from '../http/read-request.ts';
import type { Services } from '../services.ts';
import { MAX_BUNDLE_BYTES } from './bundle.ts';
import { answerOwnRoute } from './own-routes.ts';
import { INERT_HEADERS, storageRoutes } from './storage/routes.ts';

const ONE = '/:publisher/:name';
const idOf = (c: AppContext): string => `${c.req.param('publisher')}.${c.req.param('name')}`;

async function readUpload(c: AppContext): Promise<Uint8Array> {
  const bytes = await readBytes(c, MAX_BUNDLE_BYTES);
  const type = c.req.header('content-type') ?? '';
  if (!/^multipart\//i.test(type)) return bytes;
  const form = await new Response(bytes, { headers: { 'content-type': type } })
    .formData()
    .catch(() => undefined);
  const file = [...(form?.values() ?? [])].find((value) => typeof value !== 'string');
  if (!file) throw badRequest('Send the .supx file as the form field "bundle".');
  return new Uint8Array(await file.arrayBuffer());
}

/** It stands before authentication, since a browser imports a module without a token. */
export function extensionFileRoutes({ extensions }: Services): Hono<AppEnv> {
  return new Hono<AppEnv>().get(`${ONE}/files/:revision/:path{browser/.+}`, (c) => {
    const loaded = extensions.require(idOf(c));
    const path = c.req.param('path');
    const bytes =
      c.req.param('revision') === extensions.revisionOf(loaded)
        ? loaded.files.get(path)
        : undefined;
    if (!bytes) throw notFound(`The extension ${idOf(c)}`);
    return c.body(bytes as Uint8Array<ArrayBuffer>, 200, {
      ...INERT_HEADERS,
      'Content-Type': getMimeType(path) ?? 'application/octet-stream',
      'Cache-Control': 'private, max-age=31536000, immutable',
    });
  });
}

export function extensionRoutes(services: Services): Hono<AppEnv> {
  const { extensions, settings } = services;
  const described = async (c: AppContext, id: string): Promise<object> => ({
    id,
    result: await extensions.get(c.get('principal'), id),
  });
  return new Hono<AppEnv>()
    .get('/', async (c) => {
      const result = await extensions.list(c.get('principal'));
      return c.json({ count: result.length, result, enabled: settings.extensions.enabled });
    })
    .get('/active', async (c) => {
      const installed = await extensions.installedIds();
      const result = extensions.active();
      return c.json({ count: result.length, result, installed });
    })
    .post('/import', async (c) => {
      extensions.requireManager(c.get('principal'));
      const { id, isNew } = await extensions.import(c.get('principal'), await readUpload(c));
      c.set('subject', { extension: id });
      return c.json(await described(c, id), isNew ? 201 : 200);
    })
    .get(ONE, async (c) => c.json(await described(c, idOf(c))))
    .put(ONE, async (c) => {
      extensions.requireManager(c.get('principal'));
      await extensions.setEnabled(
        c.get('principal'),
        idOf(c),
        (await readJson(c, extensionUpdateSchema)).enabled,
      );
      return c.json(await described(c, idOf(c)));
    })
    .delete(ONE, async (c) => {
      const { delete_data = false } = readQuery(c, extensionDeleteQuerySchema);
      await extensions.delete(c.get('principal'), idOf(c), { withData: delete_data });
      return c.json({ message: 'OK' });
    })
    .route(`${ONE}/storage`, storageRoutes(services, idOf))
    .all(`${ONE}/api/*`, (c) => answerOwnRoute(c, services, idOf(c)));
}

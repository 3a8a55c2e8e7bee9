import { Hono } from 'hono';
import { sql } from 'kysely';
import { requireOperatorAdmin } from '../access/permissions.ts';
import type { AppEnv } from '../http/context.ts';
import { isSameSecret } from '../secrets/same-secret.ts';
import type { Services } from '../services.ts';

/** They stand before authentication, since probes and scrapers are no users. */
export function operationRoutes(services: Services): Hono<AppEnv> {
  const { settings, db, redis, metrics, authenticator } = services;
  let document: Promise<object> | undefined;
  return new Hono<AppEnv>()
    .get('/health', (c) => c.json({ status: 'ok' }))
    .get('/health/ready', async (c) => {
      const [hasMetadata, hasRedis] = await Promise.all([
        sql`select 1`.execute(db).then(
          () => true,
          () => false,
        ),
        redis?.answers(),
      ]);
      const stateOf = (answers: boolean): string => (answers ? 'ok' : 'unavailable');
      // Charts still answer without Redis, so that is no reason to be taken out of service.
      const body = {
        status: stateOf(hasMetadata),
        metadata: stateOf(hasMetadata),
        redis: hasRedis === undefined ? undefined : stateOf(hasRedis),
      };
      return c.json(body, hasMetadata ? 200 : 503);
    })
    .get('/metrics', async (c) => {
      const isScraper =
        settings.metricsToken &&
        isSameSecret(c.req.header('authorization') ?? '', `Bearer ${settings.metricsToken}`);
      if (!isScraper)
        requireOperatorAdmin(await authenticator.authenticate(c.req.raw), 'read the metrics');
      return c.body(await metrics.registry.metrics(), 200, {
        'Content-Type': metrics.registry.contentType,
      });
    })
    .get('/openapi.json', async (c) =>
      c.json(
        await (document ??= import('./openapi.ts').then(({ openApiDocument }) =>
          openApiDocument(settings.basePath),
        )),
      ),
    );
}

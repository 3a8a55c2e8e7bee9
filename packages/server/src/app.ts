import { Hono } from 'hono';
import { guestRoutes } from './access/guest-routes.ts';
import { identityRoutes, signInRoutes } from './access/routes.ts';
import { chartDataRoutes } from './chart-data/routes.ts';
import { chartRoutes } from './charts/routes.ts';
import { connectionRoutes } from './connections/routes.ts';
import { datasetRoutes } from './datasets/routes.ts';
import { formRoutes } from './forms/routes.ts';
import { notFound } from './http/api-error.ts';
import type { AppEnv } from './http/context.ts';
import { responseHeaders } from './http/cors.ts';
import { errorResponse } from './http/error-response.ts';
import type { Services } from './services.ts';

export function createApp(services: Services): Hono<AppEnv> {
  const { settings, authenticator } = services;
  const app = new Hono<AppEnv>({ strict: false }).basePath(settings.basePath || '/');
  app.onError((error, c) => errorResponse(error, c, settings.logger));
  app.notFound((c) =>
    errorResponse(notFound(`The route ${c.req.method} ${c.req.path}`), c, settings.logger),
  );
  app.use(responseHeaders(settings));

  app.get('/health', (c) => c.json({ status: 'ok' }));
  app.route('/v1', signInRoutes(services));

  // Every route below needs a principal.
  app.use(async (c, next) => {
    c.set('principal', await authenticator.authenticate(c.req.raw));
    return next();
  });
  app.route('/', formRoutes(services));
  app.route('/v1', identityRoutes());
  app.route('/v1', connectionRoutes(services));
  app.route('/v1', guestRoutes(services));
  app.route('/v1', chartDataRoutes(services));
  app.route('/v1/chart', chartRoutes(services));
  app.route('/v1/dataset', datasetRoutes(services));

  return app;
}

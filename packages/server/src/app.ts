import { Hono } from 'hono';
import { guestRoutes } from './access/guest-routes.ts';
import { identityRoutes, signInRoutes } from './access/routes.ts';
import { requireScope } from './access/scopes.ts';
import { annotationRoutes } from './annotations/routes.ts';
import { chartDataRoutes } from './chart-data/routes.ts';
import { chartRoutes } from './charts/routes.ts';
import { connectionRoutes } from './connections/routes.ts';
import { dashboardRoutes } from './dashboards/routes.ts';
import { datasetRoutes } from './datasets/routes.ts';
import { extensionFileRoutes, extensionRoutes } from './extensions/routes.ts';
import { formRoutes } from './forms/routes.ts';
import { grantRoutes } from './grants/routes.ts';
import { notFound } from './http/api-error.ts';
import type { AppEnv } from './http/context.ts';
import { responseHeaders } from './http/response-headers.ts';
import { errorResponse } from './http/error-response.ts';
import { observeRequests } from './http/observe-requests.ts';
import { readForm } from './http/read-request.ts';
import { jobRoutes } from './jobs/routes.ts';
import { mcpRoutes } from './mcp/routes.ts';
import { operationRoutes } from './operations/routes.ts';
import { performanceRoutes } from './performance/routes.ts';
import { sqlRoutes } from './sql/routes.ts';
import { rowRuleRoutes } from './row-rules/routes.ts';
import type { Services } from './services.ts';
import { timeRangeRoutes } from './time-range/routes.ts';

export function createApp(services: Services): Hono<AppEnv> {
  const { settings, authenticator } = services;
  const app = new Hono<AppEnv>({ strict: false }).basePath(settings.basePath || '/');
  app.onError((error, c) => errorResponse(error, c, settings.logger));
  app.notFound((c) =>
    errorResponse(notFound(`The route ${c.req.method} ${c.req.path}`), c, settings.logger),
  );
  app.use(responseHeaders(settings));
  app.use(observeRequests(services));

  app.route('/', operationRoutes(services));
  const isShared = Boolean(settings.databaseUrl ?? settings.redisUrl);
  if (isShared || settings.extensions.enabled) {
    app.use(async (_c, next) => {
      if (isShared) await services.changes.hear();
      await services.loadedExtensions.follow();
      return next();
    });
  }
  app.route('/v1', signInRoutes(services));
  app.route('/v1/extensions', extensionFileRoutes(services));
  app.route('/', mcpRoutes(services));

  // Every route below needs a principal.
  app.use(async (c, next) => {
    // A form that starts a download cannot set a header.
    const form =
      c.req.method === 'POST' && c.req.path.endsWith('/v1/chart/data') ? readForm(c) : undefined;
    const principal = await authenticator.authenticate(
      c.req.raw,
      form && (await form).get('guest_token'),
    );
    c.set('principal', principal);
    requireScope(principal, 'read');
    return next();
  });
  app.route('/', formRoutes(services));
  app.route('/v1', identityRoutes());
  app.route('/v1', connectionRoutes(services));
  app.route('/v1', guestRoutes(services));
  app.route('/v1', chartDataRoutes(services));
  app.route('/v1/time_range', timeRangeRoutes());
  app.route('/v1', sqlRoutes(services));
  app.route('/v1', performanceRoutes(services));
  app.route('/v1/job', jobRoutes(services));
  app.route('/v1/extensions', extensionRoutes(services));
  app.route('/v1/chart', chartRoutes(services));
  app.route('/v1/dashboard', dashboardRoutes(services));
  app.route('/v1/dataset', datasetRoutes(services));
  app.route('/v1/dataset', grantRoutes(services));
  app.route('/v1/rowlevelsecurity', rowRuleRoutes(services));
  app.route('/v1/annotation_layer', annotationRoutes(services));

  return app;
}

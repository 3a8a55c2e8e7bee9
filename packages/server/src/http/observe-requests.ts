import { randomUUID } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';
import { refusalTypeOf, type AuditRecord } from '../audit/audit-log.ts';
import type { Services } from '../services.ts';
import type { AppContext, AppEnv } from './context.ts';

// Tested on a route's pattern, since a path may end in any key or name.
const QUERIES = /\/(data|values|sql|ask|warm_up)$/;
/** These change nothing, or are recorded by themselves. */
const NO_CHANGE = /\/(mcp|schema\/\w+|validate\/\w+|connection\/test|logout)$/;
const BUILT_IN_QUERY = /\/porthole\/dataset-references\/api\/references\/?$/;
const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'DELETE']);

function auditTypeOf(c: AppContext, route: string): AuditRecord['type'] | undefined {
  if (QUERIES.test(route) || (route.endsWith('/api/*') && BUILT_IN_QUERY.test(c.req.path)))
    return 'query';
  return ['POST', 'PUT', 'DELETE'].includes(c.req.method) && !NO_CHANGE.test(route)
    ? 'change'
    : undefined;
}

/** Gives each request an id, and tells the metrics, the log and the audit log of it. */
export function observeRequests({
  settings,
  audit,
  metrics,
}: Pick<Services, 'settings' | 'audit' | 'metrics'>): MiddlewareHandler<AppEnv> {
  const everyPath = `${settings.basePath}/*`;
  return async (c, next) => {
    const started = performance.now();
    const given = c.req.header('x-request-id');
    const request_id = given && /^[\w.:-]{1,100}$/.test(given) ? given : randomUUID();
    c.set('requestId', request_id);
    Object.assign(c.get('pendingHeaders') ?? {}, { 'X-Request-Id': request_id });
    await next();

    const { status } = c.res;
    const ms = performance.now() - started;
    const duration_ms = Math.round(ms);
    const method = METHODS.has(c.req.method) ? c.req.method : 'OTHER';
    // The pattern and not the path, so that there are few of them.
    const route = matchedRoutes(c).find(({ path }) => path !== everyPath)?.path ?? 'unknown';
    metrics.requests.observe({ method, route, status }, ms / 1000);
    const path = c.req.path.slice(0, 300);
    settings.logger.info({ request_id, method, path, status, duration_ms }, 'Request');
    const type = refusalTypeOf(status) ?? auditTypeOf(c, route);
    if (!type) return;
    const record = (outcome: string): void =>
      audit.record(c.get('principal'), {
        type,
        action: `${method} ${path}`,
        subject: c.get('subject'),
        outcome,
        duration_ms: Math.round(performance.now() - started),
        request_id,
      });
    const job = c.get('jobOutcome');
    if (job) void job.then(record);
    else record(status < 400 ? 'ok' : (c.get('errorCode') ?? String(status)));
  };
}

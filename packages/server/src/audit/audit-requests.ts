import { randomUUID } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import type { AppContext, AppEnv } from '../http/context.ts';
import type { AuditLog, AuditRecord } from './audit-log.ts';

const QUERIES = /\/(data|values|sql|ask)\/?$/;
/** These change nothing, or are recorded by themselves. */
const NO_CHANGE = /\/(mcp|schema\/\w+|validate\/\w+|connection\/test|logout)\/?$/;

function typeOf(c: AppContext, status: number): AuditRecord['type'] | undefined {
  if (status === 401) return 'sign_in_failure';
  if (status === 403 || status === 404 || status === 429) return 'refusal';
  if (QUERIES.test(c.req.path)) return 'query';
  return ['POST', 'PUT', 'DELETE'].includes(c.req.method) && !NO_CHANGE.test(c.req.path)
    ? 'change'
    : undefined;
}

/** Gives each request an id, and records the ones that matter. */
export function auditRequests(log: AuditLog): MiddlewareHandler<AppEnv> {
  return async (c, next) => {
    const started = performance.now();
    const given = c.req.header('x-request-id');
    const requestId = given && /^[\w.:-]{1,100}$/.test(given) ? given : randomUUID();
    c.set('requestId', requestId);
    Object.assign(c.get('pendingHeaders') ?? {}, { 'X-Request-Id': requestId });
    await next();

    const { status } = c.res;
    const type = typeOf(c, status);
    if (!type) return;
    log.record(c.get('principal'), {
      type,
      action: `${c.req.method} ${c.req.path.slice(0, 300)}`,
      subject: c.get('subject'),
      outcome: status < 400 ? 'ok' : (c.get('errorCode') ?? String(status)),
      duration_ms: Math.round(performance.now() - started),
      request_id: requestId,
    });
  };
}

import type { MiddlewareHandler } from 'hono';
import type { Settings } from '../options.ts';
import type { AppEnv } from './context.ts';
import { isLoopbackOrigin } from './origins.ts';

const PREFLIGHT_HEADERS = {
  'Access-Control-Allow-Methods': 'GET, POST, PUT, DELETE',
  'Access-Control-Allow-Headers': 'Authorization, Content-Type, X-GuestToken, X-CSRFToken',
  'Access-Control-Max-Age': '7200',
};

/** Lets listed pages call the API, and gives every answer the headers that keep it data. */
export function responseHeaders(settings: Settings): MiddlewareHandler<AppEnv> {
  const listed = new Set(settings.allowedOrigins);
  // So that a first snippet works from a dev server. Such pages still need a token.
  const allowsLoopback = settings.localMode && listed.size === 0;

  return async (c, next) => {
    c.header('Vary', 'Origin');
    c.header('Cache-Control', 'no-store');
    c.header('X-Content-Type-Options', 'nosniff');

    const origin = c.req.header('origin');
    const allowed =
      origin !== undefined && (listed.has(origin) || (allowsLoopback && isLoopbackOrigin(origin)));
    if (allowed) {
      c.header('Access-Control-Allow-Origin', origin);
      c.header('Access-Control-Expose-Headers', 'Retry-After, Content-Disposition');
      if (listed.has(origin)) c.header('Access-Control-Allow-Credentials', 'true');
    }
    if (c.req.method === 'OPTIONS') return c.body(null, 204, allowed ? PREFLIGHT_HEADERS : {});
    return next();
  };
}

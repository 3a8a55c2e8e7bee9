import type { MiddlewareHandler } from 'hono';
import type { Settings } from '../options.ts';
import type { AppContext, AppEnv } from './context.ts';
import { isLoopbackOrigin } from './origins.ts';

const ALWAYS = {
  Vary: 'Origin',
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'",
};

const PREFLIGHT_HEADERS = {
  'Access-Control-Allow-Methods': 'GET, POST, PUT, DELETE',
  'Access-Control-Allow-Headers':
    'Authorization, Content-Type, Prefer, X-GuestToken, X-CSRFToken, X-Request-Id, MCP-Protocol-Version, Mcp-Method, Mcp-Name',
  'Access-Control-Max-Age': '7200',
};

/** Lets listed pages call the API, and gives every answer the headers that keep it data. */
export function responseHeaders(settings: Settings): MiddlewareHandler<AppEnv> {
  const listed = new Set(settings.allowedOrigins);
  // So that a first snippet works from a dev server. Such pages still need a token.
  const allowsLoopback = settings.localMode && listed.size === 0;

  return async (c, next) => {
    const origin = c.req.header('origin');
    const allowed =
      origin !== undefined && (listed.has(origin) || (allowsLoopback && isLoopbackOrigin(origin)));
    const headers: Record<string, string> = { ...ALWAYS };
    if (allowed) {
      headers['Access-Control-Allow-Origin'] = origin;
      headers['Access-Control-Expose-Headers'] =
        'Retry-After, Content-Disposition, WWW-Authenticate, X-Request-Id';
      if (listed.has(origin)) headers['Access-Control-Allow-Credentials'] = 'true';
    }
    if (c.req.method === 'OPTIONS')
      return c.body(null, 204, { ...headers, ...(allowed && PREFLIGHT_HEADERS) });

    c.set('pendingHeaders', headers);
    await next();
    for (const [name, value] of Object.entries(c.get('pendingHeaders') ?? {})) {
      if (name === 'Vary' || !c.res.headers.has(name)) c.res.headers.append(name, value);
    }
    return undefined;
  };
}

/** A JSON answer with its headers as a plain object. Building `Headers` is much of a cached answer's cost. */
export function jsonBytes(c: AppContext, body: Buffer<ArrayBuffer>): Response {
  const headers = { ...c.get('pendingHeaders'), 'Content-Type': 'application/json' };
  c.set('pendingHeaders', undefined);
  return new Response(body, { headers });
}

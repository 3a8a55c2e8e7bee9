import { Hono } from 'hono';
import { requireScope, SCOPES } from '../access/scopes.ts';
import { ApiError, forbidden } from '../http/api-error.ts';
import type { AppContext, AppEnv } from '../http/context.ts';
import { isFromOwnOrigin, isLoopbackOrigin } from '../http/origins.ts';
import { parseJson, readText } from '../http/read-request.ts';
import type { Services } from '../services.ts';

export const RESOURCE_METADATA = '/.well-known/oauth-protected-resource';

/** They stand before authentication, as a client without a token must learn where to get one. */
export function mcpRoutes(services: Services): Hono<AppEnv> {
  const { settings, authenticator } = services;
  const originOf = (c: AppContext): string => settings.publicUrl ?? new URL(c.req.url).origin;
  /** A launcher also serves it at the root, and a client checks that the metadata names the address that it used. */
  const pathOf = (c: AppContext): string =>
    c.req.query('at') === 'root' ? '/mcp' : `${settings.basePath}/mcp`;

  function requireKnownOrigin(c: AppContext): void {
    const origin = c.req.header('origin');
    const isKnown =
      !origin ||
      isFromOwnOrigin(c.req.raw) ||
      settings.allowedOrigins.includes(origin) ||
      (settings.localMode && isLoopbackOrigin(origin));
    if (!isKnown) throw forbidden('This origin is not allowed.');
  }

  return new Hono<AppEnv>()
    .get(RESOURCE_METADATA, (c) =>
      c.json({
        resource: originOf(c) + pathOf(c),
        resource_name: 'Porthole',
        authorization_servers:
          settings.jwt?.issuer && URL.canParse(settings.jwt.issuer)
            ? [settings.jwt.issuer]
            : undefined,
        scopes_supported: SCOPES,
        bearer_methods_supported: ['header'],
      }),
    )
    .all('/mcp', async (c) => {
      requireKnownOrigin(c);
      const principal = await authenticator.authenticate(c.req.raw).catch((error: unknown) => {
        if (!(error instanceof ApiError) || error.status !== 401) throw error;
        const hasToken = c.req.header('authorization') !== undefined;
        if (hasToken)
          settings.logger.warn(
            { reason: error.message, request_id: c.get('requestId') },
            'Refused an MCP token',
          );
        const metadata =
          originOf(c) +
          (pathOf(c) === '/mcp' && settings.basePath
            ? `${RESOURCE_METADATA}/mcp`
            : settings.basePath + RESOURCE_METADATA);
        const challenge = `Bearer ${hasToken ? 'error="invalid_token", ' : ''}resource_metadata="${metadata}"`;
        throw new ApiError(401, 'unauthorized', 'A valid bearer token is needed.', { challenge });
      });
      c.set('principal', principal);
      requireScope(principal, 'read');
      const failure = (code: number, message: string): object => ({
        jsonrpc: '2.0',
        id: null,
        error: { code, message },
      });
      if (c.req.method !== 'POST')
        return c.json(failure(-32_000, 'This server is stateless. Use POST.'), 405, {
          Allow: 'POST',
        });

      const text = await readText(c);
      let body: unknown;
      try {
        body = parseJson(text, { keepsDigits: true });
      } catch (error) {
        return c.json(failure(-32_700, (error as Error).message), 400);
      }
      // Loaded on first need, since most hosts' requests never come here.
      const { serveMcp } = await import('./serve-http.ts');
      const caller = {
        principal: () => principal,
        origin: originOf(c),
        requestId: c.get('requestId'),
        signal: c.req.raw.signal,
      };
      return serveMcp(services, caller, c.req.raw, body);
    });
}

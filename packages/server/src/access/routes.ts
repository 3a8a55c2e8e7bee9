import { loginRequestSchema, type Identity, type LoginResponse } from '@porthole/protocol';
import { Hono } from 'hono';
import { deleteCookie, setCookie } from 'hono/cookie';
import { forbidden, unauthorized } from '../http/api-error.ts';
import type { AppContext, AppEnv } from '../http/context.ts';
import { isFromOwnOrigin } from '../http/origins.ts';
import { readJson } from '../http/read-request.ts';
import type { RateLimit } from '../limits/rate-limiter.ts';
import { isSameSecret } from '../secrets/same-secret.ts';
import type { Services } from '../services.ts';
import { SESSION_COOKIE } from './authenticator.ts';
import { SESSION_SECONDS } from './own-tokens.ts';
import { OPERATOR_ADMIN } from './principal.ts';

const SIGN_IN_LIMIT: RateLimit = { what: 'sign-in attempts', perMinute: 30 };

function requireOwnOrigin(c: AppContext): void {
  if (!isFromOwnOrigin(c.req.raw))
    throw forbidden('Only pages on this origin can start or end a session.');
}

function isHttps(c: AppContext): boolean {
  return (
    (c.req.header('origin') ?? c.req.url).startsWith('https:') ||
    c.req.header('x-forwarded-proto') === 'https'
  );
}

/** The routes that need no principal. */
export function signInRoutes({ settings, tokens, rateLimiter }: Services): Hono<AppEnv> {
  return new Hono<AppEnv>()
    .post('/security/login', async (c) => {
      const { username = 'admin', password, session } = await readJson(c, loginRequestSchema);
      if (session) requireOwnOrigin(c);
      if (settings.adminPassword === undefined) {
        throw unauthorized('Password sign-in is off, because no admin password is set.');
      }
      // There is one password, so guesses are counted together wherever they come from.
      await rateLimiter.take(SIGN_IN_LIMIT, OPERATOR_ADMIN);
      if (!isSameSecret(password, settings.adminPassword) || username !== 'admin') {
        throw unauthorized(
          username === 'admin' ? 'The password is wrong.' : 'The only username is "admin".',
        );
      }
      const token = await tokens.signSession();
      if (session) {
        setCookie(c, SESSION_COOKIE, token, {
          httpOnly: true,
          sameSite: 'Strict',
          secure: isHttps(c),
          maxAge: SESSION_SECONDS,
          path: '/',
        });
      }
      return c.json({ access_token: token } satisfies LoginResponse);
    })
    .post('/security/logout', (c) => {
      requireOwnOrigin(c);
      deleteCookie(c, SESSION_COOKIE, { path: '/' });
      return c.json({ message: 'OK' });
    });
}

export function identityRoutes(): Hono<AppEnv> {
  return (
    new Hono<AppEnv>()
      .get('/me', (c) => {
        const { id, kind, roles, tenantId, localMode } = c.get('principal');
        const result: Identity = { id, kind, roles, tenant_id: tenantId, local_mode: localMode };
        return c.json({ result });
      })
      // Superset's client asks for one before it sends anything. Writes are guarded by their Origin instead.
      .get('/security/csrf_token', (c) => c.json({ result: 'not-needed' }))
  );
}

import { parse as parseCookies } from 'hono/utils/cookie';
import { decodeJwt, type JWTPayload } from 'jose';
import { LRUCache } from 'lru-cache';
import { forbidden, unauthorized } from '../http/api-error.ts';
import { isFromOwnOrigin } from '../http/origins.ts';
import type { Settings } from '../options.ts';
import { hostTokenVerifier, type HostTokenVerifier } from './host-tokens.ts';
import { localModeObjection } from './local-mode.ts';
import { OWN_ISSUER, type OwnTokens } from './own-tokens.ts';
import { OPERATOR_ADMIN, userFromClaims, type Principal } from './principal.ts';
import type { VerifiedToken } from './verified-token.ts';

export const SESSION_COOKIE = 'porthole_session';

/** How long a checked signature is trusted before it is checked again. */
const RECHECK_MS = 60_000;

function unverifiedClaims(token: string): JWTPayload {
  try {
    return decodeJwt(token);
  } catch {
    return {};
  }
}

/** Turns a request into a principal, or refuses it. */
export class Authenticator {
  readonly #settings: Settings;
  readonly #tokens: OwnTokens;
  readonly #verifyHostToken: HostTokenVerifier | undefined;
  readonly #verified = new LRUCache<string, VerifiedToken>({
    maxSize: 8_000_000,
    sizeCalculation: (_verified, token) => token.length + 500,
    ttl: RECHECK_MS,
  });

  constructor(settings: Settings, tokens: OwnTokens) {
    this.#settings = settings;
    this.#tokens = tokens;
    this.#verifyHostToken = hostTokenVerifier(settings);
  }

  /** A request that carries a token is judged by that token alone. */
  async authenticate(request: Request, guestTokenField?: string): Promise<Principal> {
    const guestToken = guestTokenField || request.headers.get('x-guesttoken');
    if (guestToken !== null) {
      const principal = await this.#byToken(guestToken);
      if (principal?.kind !== 'guest')
        throw unauthorized('X-GuestToken does not hold a guest token.');
      return principal;
    }
    const authorization = request.headers.get('authorization');
    if (authorization === null) return this.#withoutToken(request);

    const bearer = /^Bearer\s+(\S+)\s*$/i.exec(authorization)?.[1];
    // A browser sends Basic credentials by itself, as it does cookies.
    if (bearer === undefined) this.#checkOrigin(request);
    const principal =
      (bearer && (await this.#byToken(bearer))) || (await this.#byCallback(request));
    if (!principal) throw unauthorized('The token is not valid.');
    return principal;
  }

  /** Undefined for a token that only the `auth` callback can judge. */
  async #byToken(token: string): Promise<Principal | undefined> {
    const known = this.#verified.get(token);
    if (known && known.expiresAt > Date.now()) return known.principal;

    const verified = await this.#verify(token);
    if (verified) this.#verified.set(token, verified);
    return verified?.principal;
  }

  #verify(token: string): Promise<VerifiedToken> | undefined {
    const { iss, type } = unverifiedClaims(token);
    if (iss !== OWN_ISSUER) return this.#verifyHostToken?.(token);
    return type === 'guest' ? this.#tokens.verifyGuest(token) : this.#tokens.verifySession(token);
  }

  async #byCallback(request: Request): Promise<Principal | undefined> {
    const claims = await this.#settings.auth?.(request);
    return claims ? userFromClaims(claims, this.#settings.defaultOwner) : undefined;
  }

  async #bySessionCookie(request: Request): Promise<Principal | undefined> {
    const token = parseCookies(request.headers.get('cookie') ?? '', SESSION_COOKIE)[SESSION_COOKIE];
    if (!token) return undefined;
    return (await this.#tokens.verifySession(token).catch(() => undefined))?.principal;
  }

  async #withoutToken(request: Request): Promise<Principal> {
    if (this.#settings.localMode) {
      const objection = localModeObjection(request);
      if (objection === undefined) return { ...OPERATOR_ADMIN, localMode: true };
      throw unauthorized(`This request needs a token: in local mode, ${objection}.`);
    }
    const principal = (await this.#bySessionCookie(request)) ?? (await this.#byCallback(request));
    if (!principal) throw unauthorized('Sign in, or send a bearer token.');
    this.#checkOrigin(request);
    return principal;
  }

  #checkOrigin(request: Request): void {
    if (request.method === 'GET' || request.method === 'HEAD' || isFromOwnOrigin(request)) return;
    if (this.#settings.allowedOrigins.includes(request.headers.get('origin') ?? '')) return;
    throw forbidden(
      'This request rests on a cookie, and comes from an origin that is not allowed.',
    );
  }
}

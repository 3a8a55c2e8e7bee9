import type { GuestResource, GuestRule } from '@porthole/protocol';
import { errors, jwtVerify, SignJWT, type JWTPayload } from 'jose';
import { unauthorized } from '../http/api-error.ts';
import type { Keyring } from '../secrets/keyring.ts';
import { OPERATOR_ADMIN, type Principal } from './principal.ts';
import type { VerifiedToken } from './verified-token.ts';

const GUEST_TOKEN_SECONDS = 300;
export const SESSION_SECONDS = 12 * 60 * 60;

/** Marks a token as ours, so that it is never mistaken for the host's, nor the host's for it. */
export const OWN_ISSUER = 'urn:porthole';

type Purpose = 'guest' | 'session';

interface GuestGrant {
  user: { username?: string };
  resources: GuestResource[];
  rls_rules: GuestRule[];
}

interface GuestClaims extends GuestGrant {
  minter: Pick<Principal, 'id' | 'tenantId' | 'roleNames' | 'attributes' | 'scopes'>;
}

/** The tokens that Porthole itself signs. Each kind has a key of its own. */
export class OwnTokens {
  readonly #keys: Record<Purpose, [Uint8Array, ...Uint8Array[]]>;
  readonly #hasPassword: boolean;

  constructor(keyring: Keyring, adminPassword: string | undefined) {
    this.#hasPassword = adminPassword !== undefined;
    this.#keys = {
      guest: keyring.signingKeys('guest'),
      // Changing the password ends every session.
      session: keyring.signingKeys(`session ${keyring.hash([adminPassword])}`),
    };
  }

  signSession(): Promise<string> {
    return this.#sign('session', { sub: OPERATOR_ADMIN.id }, SESSION_SECONDS);
  }

  signGuest(
    { id, tenantId, roleNames, attributes, scopes }: Principal,
    grant: GuestGrant,
  ): Promise<string> {
    const claims: GuestClaims = {
      ...grant,
      minter: { id, tenantId, roleNames, attributes, scopes },
    };
    return this.#sign('guest', { ...claims, aud: 'porthole' }, GUEST_TOKEN_SECONDS);
  }

  async verifySession(token: string): Promise<VerifiedToken> {
    if (!this.#hasPassword) throw unauthorized('The token is not valid.');
    const { exp } = await this.#verify('session', token);
    return { principal: OPERATOR_ADMIN, expiresAt: Number(exp) * 1000 };
  }

  async verifyGuest(token: string): Promise<VerifiedToken> {
    const claims = (await this.#verify('guest', token)) as JWTPayload & GuestClaims;
    const principal: Principal = {
      ...claims.minter,
      kind: 'guest',
      id: claims.user.username || 'guest',
      roles: [],
      guest: { minterId: claims.minter.id, resources: claims.resources, rules: claims.rls_rules },
      localMode: false,
    };
    return { principal, expiresAt: Number(claims.exp) * 1000 };
  }

  #sign(purpose: Purpose, claims: JWTPayload, seconds: number): Promise<string> {
    const now = Math.floor(Date.now() / 1000);
    return new SignJWT({ ...claims, type: purpose, iss: OWN_ISSUER, iat: now, exp: now + seconds })
      .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
      .sign(this.#keys[purpose][0]);
  }

  async #verify(purpose: Purpose, token: string): Promise<JWTPayload> {
    for (const key of this.#keys[purpose]) {
      try {
        return (await jwtVerify(token, key, { algorithms: ['HS256'] })).payload;
      } catch (error) {
        if (error instanceof errors.JWTExpired) throw unauthorized('The token has expired.');
      }
    }
    throw unauthorized('The token is not valid.');
  }
}

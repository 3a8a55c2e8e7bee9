import { createSecretKey } from 'node:crypto';
import { createRemoteJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { ApiError, unauthorized } from '../http/api-error.ts';
import type { Settings } from '../options.ts';
import { userFromClaims } from './principal.ts';
import type { VerifiedToken } from './verified-token.ts';

export type HostTokenVerifier = (token: string) => Promise<VerifiedToken>;

const ASYMMETRIC = ['RS256', 'RS384', 'RS512', 'PS256', 'ES256', 'ES384', 'EdDSA'];

/** Keys are kept for ten minutes. A token with an unknown key id fetches them again, at most every five seconds. */
function publishedKeys(address: string, { logger }: Pick<Settings, 'logger'>): JWTVerifyGetKey {
  const keys = createRemoteJWKSet(new URL(address), { cooldownDuration: 5000 });
  return (header, token) =>
    keys(header, token).catch((error: unknown) => {
      if (
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys
      )
        throw error;
      logger.error({ reason: (error as Error).message }, 'Could not fetch the signing keys');
      throw new ApiError(
        503,
        'keys_unavailable',
        'Tokens cannot be checked right now. Try again shortly.',
        { retryAfterSeconds: 5 },
      );
    });
}

/** Verifies the bearer tokens that the host signs. */
export function hostTokenVerifier({
  jwt,
  defaultOwner,
  logger,
}: Settings): HostTokenVerifier | undefined {
  if (!jwt) return undefined;
  const { publicKey, issuer, audience } = jwt;
  const secret = jwt.secret ? createSecretKey(jwt.secret, 'utf8') : undefined;
  const published = jwt.jwksUri ? publishedKeys(jwt.jwksUri, { logger }) : undefined;
  // An algorithm is accepted only with a key of its own kind, so a public key is never an HMAC secret.
  const algorithms = [...(secret ? ['HS256'] : []), ...(publicKey || published ? ASYMMETRIC : [])];
  const keyFor: JWTVerifyGetKey = (header, token) =>
    (header.alg === 'HS256' ? secret : publicKey) ?? (published as JWTVerifyGetKey)(header, token);

  return async (token) => {
    const { payload } = await jwtVerify(token, keyFor, {
      algorithms,
      issuer,
      audience,
      requiredClaims: ['exp'],
    }).catch((error: unknown) => {
      if (error instanceof ApiError) throw error;
      if (error instanceof errors.JWTExpired) throw unauthorized('The token has expired.');
      logger.warn({ reason: (error as Error).message }, 'Refused a bearer token');
      throw unauthorized("The token is not valid. The server's log says why.");
    });
    return {
      principal: userFromClaims(payload, defaultOwner),
      expiresAt: Number(payload.exp) * 1000,
    };
  };
}

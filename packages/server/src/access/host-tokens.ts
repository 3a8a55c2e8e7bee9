import { errors, jwtVerify } from 'jose';
import { unauthorized } from '../http/api-error.ts';
import type { Settings } from '../options.ts';
import { userFromClaims } from './principal.ts';
import type { VerifiedToken } from './verified-token.ts';

export type HostTokenVerifier = (token: string) => Promise<VerifiedToken>;

/** Verifies the bearer tokens that the host signs. */
export function hostTokenVerifier({
  jwt,
  defaultOwner,
  logger,
}: Settings): HostTokenVerifier | undefined {
  if (!jwt) return undefined;
  const secret = new TextEncoder().encode(jwt.secret);
  const rules = {
    algorithms: ['HS256'],
    issuer: jwt.issuer,
    audience: jwt.audience,
    requiredClaims: ['exp'],
  };

  return async (token) => {
    const { payload } = await jwtVerify(token, secret, rules).catch((error: unknown) => {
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

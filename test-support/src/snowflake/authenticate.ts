import { createHash, createPublicKey, verify } from 'node:crypto';
import { Refusal, type SnowflakeSettings } from './account.ts';

export interface Login {
  ACCOUNT_NAME: string;
  AUTHENTICATOR: string;
  LOGIN_NAME?: string;
  PASSWORD?: string;
  TOKEN?: string;
}

function isSignedByUser(token: string, settings: SnowflakeSettings): boolean {
  if (!settings.publicKey) return false;
  const key = createPublicKey(settings.publicKey);
  const [header, payload = '', signature = ''] = token.split('.');
  const signed = Buffer.from(`${header}.${payload}`);
  if (!verify('sha256', signed, key, Buffer.from(signature, 'base64url'))) return false;

  const claims = JSON.parse(Buffer.from(payload, 'base64url').toString()) as Record<
    string,
    unknown
  >;
  const subject = `${settings.account}.${settings.username}`.toUpperCase();
  const fingerprint = createHash('sha256')
    .update(key.export({ format: 'der', type: 'spki' }))
    .digest('base64');
  return (
    claims['sub'] === subject &&
    claims['iss'] === `${subject}.SHA256:${fingerprint}` &&
    Number(claims['exp']) > Date.now() / 1000
  );
}

/** Throws Snowflake's refusal unless the credentials are the user's. */
export function authenticate(login: Login, settings: SnowflakeSettings): void {
  const isUser =
    (login.LOGIN_NAME ?? settings.username).toUpperCase() === settings.username.toUpperCase();
  switch (login.AUTHENTICATOR) {
    case 'SNOWFLAKE_JWT':
      if (isUser && isSignedByUser(login.TOKEN ?? '', settings)) return;
      throw new Refusal('390144', 'JWT token is invalid.');
    case 'PROGRAMMATIC_ACCESS_TOKEN':
      if (isUser && login.TOKEN === settings.accessToken) return;
      throw new Refusal('394400', 'Programmatic access token is invalid.');
    case 'OAUTH':
      if (isUser && login.TOKEN === settings.oauthToken) return;
      throw new Refusal('390303', 'Invalid OAuth access token.');
    default:
      if (!isUser || !login.LOGIN_NAME || login.PASSWORD !== settings.password) {
        throw new Refusal('390100', 'Incorrect username or password was specified.');
      }
      if (settings.requireMfa) {
        throw new Refusal('390197', 'Multi-factor authentication is required for this account.');
      }
  }
}

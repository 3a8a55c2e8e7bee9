import { SignJWT } from 'jose';
import type { Visitor } from './accounts.ts';

export interface PortholeAccess {
  /** Where the API is mounted, such as `https://analytics.example.com/api`. */
  url: string;
  /** The API's `PORTHOLE_JWT_SECRET`. It never leaves the server. */
  secret: string;
  /** How long a signed token lasts. The widgets ask for another when they need one. */
  tokenSeconds: number;
}

/** Lets a visitor explore their tenant's rows, and manage its charts, dashboards and connections. */
export function tenantToken(porthole: PortholeAccess, visitor: Visitor): Promise<string> {
  return new SignJWT({ sub: visitor.id, tenant_id: visitor.tenant, roles: ['admin'] })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime(`${porthole.tokenSeconds}s`)
    .sign(new TextEncoder().encode(porthole.secret));
}

/** Calls the API as the visitor: with a body, as a POST. */
export async function callAs<Answer>(
  porthole: PortholeAccess,
  visitor: Visitor,
  path: string,
  body?: unknown,
): Promise<Answer> {
  const token = await tenantToken(porthole, visitor);
  const response = await fetch(`${porthole.url}/v1${path}`, {
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
    ...(body === undefined ? {} : { method: 'POST', body: JSON.stringify(body) }),
  });
  if (!response.ok) throw new Error(`Porthole refused ${path}: ${await response.text()}`);
  return (await response.json()) as Answer;
}

/** Lets a visitor read these things alone. It is minted as the tenant, so the tenant's row rule holds. */
export async function guestToken(
  porthole: PortholeAccess,
  visitor: Visitor,
  resources: { type: 'dashboard' | 'dataset'; id: number }[],
): Promise<string> {
  const grant = { user: { username: visitor.id }, resources, rls: [] };
  return (await callAs<{ token: string }>(porthole, visitor, '/security/guest_token', grant)).token;
}

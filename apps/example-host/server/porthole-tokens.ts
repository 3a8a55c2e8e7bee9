import { SignJWT, type JWTPayload } from 'jose';

export interface PortholeAccess {
  /** Where the API is mounted, such as `https://analytics.example.com/api`. */
  url: string;
  /** The API's `PORTHOLE_JWT_SECRET`. It never leaves the server. */
  secret: string;
}

export interface Visitor {
  id: string;
  tenant: string;
}

function sign({ secret }: PortholeAccess, claims: JWTPayload): Promise<string> {
  return new SignJWT(claims)
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('10m')
    .sign(new TextEncoder().encode(secret));
}

/** Lets a visitor manage their own tenant's connections. */
export function tenantToken(porthole: PortholeAccess, visitor: Visitor): Promise<string> {
  return sign(porthole, { sub: visitor.id, tenant_id: visitor.tenant, roles: ['admin'] });
}

/** Calls the API as the operator's admin: with a body, as a POST. */
export async function callAsOperator<Answer>(
  porthole: PortholeAccess,
  path: string,
  body?: unknown,
): Promise<Answer> {
  const token = await sign(porthole, { sub: 'example-host', operator: true, roles: ['admin'] });
  const response = await fetch(`${porthole.url}/v1${path}`, {
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
    ...(body === undefined ? {} : { method: 'POST', body: JSON.stringify(body) }),
  });
  if (!response.ok) throw new Error(`Porthole refused ${path}: ${await response.text()}`);
  return (await response.json()) as Answer;
}

/** Lets a visitor see these charts, and nothing else. */
export async function guestToken(
  porthole: PortholeAccess,
  visitor: Visitor,
  chartIds: number[],
): Promise<string> {
  const { token } = await callAsOperator<{ token: string }>(porthole, '/security/guest_token', {
    user: { username: visitor.id },
    resources: chartIds.map((id) => ({ type: 'chart', id })),
    rls: [],
  });
  return token;
}

import { roleSchema, type GuestResource, type GuestRule, type Role } from '@porthole/protocol';
import { z } from 'zod';
import { unauthorized } from '../http/api-error.ts';
import { scopesAmong, type Scope } from './scopes.ts';

/** Who a request is from. A JWT carries these as claims, and the `auth` callback returns them. */
export interface Claims {
  /** The user's id in the host's product. */
  sub: string;
  /** `admin`, `editor` or `viewer`. With none, the user may do nothing. */
  roles?: string[];
  tenant_id?: string | number;
  /** Instead of `tenant_id`: the user works for whoever runs Porthole. */
  operator?: boolean;
  /** Values for row rules, as `{{ user.region }}`. */
  attributes?: Record<string, unknown>;
  /** Narrows what the roles allow: `read`, `write`, `export`, `sql` or `admin`. */
  scope?: string;
  scopes?: string[];
}

/** Whose objects a principal works with when its claims do not say. */
export type DefaultOwner = { tenant_id: string } | { operator: true };

export interface Principal {
  kind: 'user' | 'guest';
  id: string;
  /** Null for the operator. */
  tenantId: string | null;
  /** Empty for a guest. */
  roles: Role[];
  /** With the host's own, which rules and grants may name. A guest has its minter's. */
  roleNames: string[];
  attributes: Record<string, unknown>;
  guest?: { minterId: string; resources: GuestResource[]; rules: GuestRule[] };
  /** Absent when the token is not narrowed. */
  scopes?: Scope[];
  localMode: boolean;
}

const idText = z.union([
  z
    .string()
    .min(1)
    .max(250)
    .regex(/^[^\0]+$/),
  z.int().transform(String),
]);

const names = z
  .union([z.array(z.string()), z.string().transform((text) => text.split(/[\s,]+/))])
  .nullish();

const claimsSchema = z.object({
  sub: idText,
  roles: names,
  scope: names,
  scopes: names,
  tenant_id: idText.nullish(),
  operator: z.boolean().nullish(),
  attributes: z.record(z.string(), z.unknown()).nullish(),
});

function tenantOf(
  claims: z.output<typeof claimsSchema>,
  fallback: DefaultOwner | undefined,
): string | null {
  const tenantId = claims.tenant_id ?? undefined;
  if (tenantId !== undefined && claims.operator) {
    throw unauthorized('The claims hold both tenant_id and operator: true. Give only one.');
  }
  if (tenantId !== undefined) return tenantId;
  if (claims.operator) return null;
  // `operator: false` says what the user is not, so it never falls back to the operator.
  if (fallback && 'tenant_id' in fallback) return fallback.tenant_id;
  if (fallback && claims.operator !== false) return null;
  throw unauthorized('The claims hold neither tenant_id nor operator: true.');
}

export function userFromClaims(input: unknown, fallback?: DefaultOwner): Principal {
  const parsed = claimsSchema.safeParse(input);
  if (!parsed.success) {
    const claim = String(parsed.error.issues[0]?.path[0] ?? 'sub');
    throw unauthorized(`The claim "${claim}" is missing or has the wrong type.`);
  }
  const claims = parsed.data;
  return {
    kind: 'user',
    id: claims.sub,
    tenantId: tenantOf(claims, fallback),
    roles: roleSchema.options.filter((role) => claims.roles?.includes(role)),
    attributes: claims.attributes ?? {},
    roleNames: claims.roles ?? [],
    scopes: scopesAmong([...(claims.scope ?? []), ...(claims.scopes ?? [])]),
    localMode: false,
  };
}

/** Only admins mint guest tokens. A guest reaches no further than its minter does today. */
export function minterOf({ guest, ...principal }: Principal): Principal {
  return guest ? { ...principal, kind: 'user', id: guest.minterId, roles: ['admin'] } : principal;
}

/** Whom the admin password and local mode stand for. */
export const OPERATOR_ADMIN: Principal = userFromClaims({
  sub: 'admin',
  roles: ['admin'],
  operator: true,
});

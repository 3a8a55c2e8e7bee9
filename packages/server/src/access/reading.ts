import type { GuestResource } from '@porthole/protocol';
import { sql, type Expression, type SqlBool } from 'kysely';
import { forbidden, notFound, type ApiError } from '../http/api-error.ts';
import { hasRole, requireRole, withinReach } from './permissions.ts';
import { minterOf, type Principal } from './principal.ts';

type ResourceType = GuestResource['type'];

export function grantedIds({ guest }: Principal, type: ResourceType): number[] {
  return (guest?.resources ?? []).filter((grant) => grant.type === type).map((grant) => grant.id);
}

/** The charts or dashboards that are a principal's own, shared with it, or named in its guest token. */
export function readable(principal: Principal, type: ResourceType): Expression<SqlBool> {
  if (principal.kind === 'user') {
    requireRole(principal, 'viewer', `read ${type}s`);
    return withinReach(principal, { shareable: true });
  }
  const ids = sql.join([0, ...grantedIds(principal, type)]);
  return sql`(id in (${ids}) and ${withinReach(minterOf(principal), { shareable: true })})`;
}

/** The same answer whether the object is missing or someone else's. */
export function unreadable(
  principal: Principal,
  type: ResourceType,
  id: number | string,
): ApiError {
  if (principal.kind === 'guest') return forbidden(`The guest token does not grant ${type} ${id}.`);
  if (!hasRole(principal, 'viewer')) return forbidden(`It takes the viewer role to read ${type}s.`);
  return notFound(`The ${type} ${id}`);
}

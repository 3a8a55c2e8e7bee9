import type { Role, StoredObject } from '@porthole/protocol';
import { sql, type Expression, type SqlBool } from 'kysely';
import { forbidden } from '../http/api-error.ts';
import type { OwnedRow } from '../store/tables.ts';
import type { Principal } from './principal.ts';
import { hasScope, requireScope, type Scope } from './scopes.ts';

const RANK: Record<Role, number> = { viewer: 1, editor: 2, admin: 3 };

const SCOPE_OF: Record<Role, Scope> = { viewer: 'read', editor: 'write', admin: 'admin' };

type Owned = Pick<OwnedRow, 'tenant_id' | 'owner'> & { shared?: number };

/** A role includes those below it. */
export function hasRole(principal: Principal, needed: Role): boolean {
  return principal.roles.some((role) => RANK[role] >= RANK[needed]);
}

/** It also takes the scope that goes with the role. */
export function requireRole(principal: Principal, needed: Role, action: string): void {
  if (hasRole(principal, needed)) return requireScope(principal, SCOPE_OF[needed]);
  throw forbidden(
    principal.kind === 'guest'
      ? `A guest token cannot ${action}.`
      : `It takes the ${needed} role to ${action}.`,
  );
}

/** The operator's admins look after every tenant's objects. */
export function isOperatorAdmin(principal: Principal): boolean {
  return principal.tenantId === null && hasRole(principal, 'admin');
}

export function requireOperatorAdmin(principal: Principal, action: string): void {
  if (!isOperatorAdmin(principal)) throw forbidden(`Only the operator's admins can ${action}.`);
  requireScope(principal, 'admin');
}

/** The tenant boundary alone. Roles and a guest's grants narrow it further. */
export function isWithinReach(principal: Principal, row: Owned): boolean {
  if (row.tenant_id === principal.tenantId || isOperatorAdmin(principal)) return true;
  return row.tenant_id === null && row.shared === 1;
}

/** `isWithinReach` as a condition, for lists. */
export function withinReach(
  principal: Principal,
  table: { shareable: boolean },
): Expression<SqlBool> {
  if (isOperatorAdmin(principal)) return sql`1 = 1`;
  if (principal.tenantId === null) return sql`tenant_id is null`;
  if (!table.shareable) return sql`tenant_id = ${principal.tenantId}`;
  return sql`(tenant_id = ${principal.tenantId} or (tenant_id is null and shared = 1))`;
}

/** Admins edit what their tenant owns; editors, what they made. */
export function canEdit(principal: Principal, row: Owned): boolean {
  if (!hasScope(principal, 'write')) return false;
  if (isOperatorAdmin(principal)) return true;
  if (row.tenant_id !== principal.tenantId) return false;
  return (
    hasRole(principal, 'admin') || (hasRole(principal, 'editor') && row.owner === principal.id)
  );
}

export function requireEdit(principal: Principal, row: Owned, what: string): void {
  if (canEdit(principal, row)) return;
  requireScope(principal, 'write');
  throw forbidden(
    row.tenant_id === principal.tenantId
      ? `Only its owner or an admin can change this ${what}.`
      : `This ${what} is shared for reading only.`,
  );
}

/** The stored form of `shared`, once it is known that the principal may set it. */
export function sharedFlag(
  principal: Principal,
  row: Pick<Owned, 'tenant_id' | 'shared'>,
  wanted: boolean | undefined,
): number {
  const current = row.shared ?? 0;
  if (wanted === undefined || Number(wanted) === current) return current;
  if (!isOperatorAdmin(principal) || row.tenant_id !== null) {
    throw forbidden("Only the operator's admins can share, and only the operator's own objects.");
  }
  requireScope(principal, 'admin');
  return Number(wanted);
}

/** The columns that every new object starts with. */
export function newOwnedRow(
  principal: Principal,
  tenantId: string | null = principal.tenantId,
): Omit<OwnedRow, 'id'> {
  const now = new Date().toISOString();
  return { tenant_id: tenantId, owner: principal.id, version: 1, created_on: now, changed_on: now };
}

/** The keys that every read starts with. */
export function describeOwned(principal: Principal, row: OwnedRow): StoredObject {
  return {
    id: row.id,
    tenant_id: row.tenant_id,
    owner: row.owner,
    can_edit: canEdit(principal, row),
    created_on: row.created_on,
    changed_on: row.changed_on,
  };
}

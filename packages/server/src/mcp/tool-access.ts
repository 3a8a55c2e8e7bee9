import { requireRole } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { requireScope } from '../access/scopes.ts';
import { forbidden } from '../http/api-error.ts';
import type { Tool } from './tool.ts';

export function requireAllowed(tool: Tool, principal: Principal): void {
  const { scope = 'read', role, name, refusesGuests } = tool;
  const isGuest = principal.kind === 'guest';
  requireScope(principal, scope);
  if (isGuest && scope === 'sql') throw forbidden('A guest token cannot send SQL.');
  if (role && !(role === 'viewer' && isGuest && !refusesGuests))
    requireRole(principal, role, `use ${name}`);
}

export function isAllowed(tool: Tool, principal: Principal): boolean {
  try {
    requireAllowed(tool, principal);
    return true;
  } catch {
    return false;
  }
}

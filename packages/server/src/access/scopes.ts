import { forbidden } from '../http/api-error.ts';
import type { Principal } from './principal.ts';

export const SCOPES = ['read', 'write', 'export', 'sql', 'admin'] as const;

export type Scope = (typeof SCOPES)[number];

/** Undefined when none of the names is ours, as in `openid profile`: such a token is not narrowed. */
export function scopesAmong(names: string[]): Scope[] | undefined {
  const bare = names.map((name) => name.replace(/^(porthole|mcp):/, ''));
  const ours = SCOPES.filter((scope) => bare.includes(scope));
  // A scope of ours that we do not know must not widen a token to everything.
  return ours.length > 0 || names.some((name) => name.startsWith('porthole:')) ? ours : undefined;
}

/** `admin` includes every scope, and every scope includes `read`. */
export function hasScope({ scopes }: Principal, scope: Scope): boolean {
  return !scopes || scopes.some((held) => held === scope || held === 'admin' || scope === 'read');
}

export function requireScope(principal: Principal, scope: Scope): void {
  if (!hasScope(principal, scope)) throw forbidden(`The token lacks the scope "${scope}".`);
}

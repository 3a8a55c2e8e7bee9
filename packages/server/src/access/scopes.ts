import { forbidden } from '../http/api-error.ts';
import type { Principal } from './principal.ts';

const SCOPES = ['read', 'write', 'export', 'sql', 'admin'] as const;

export type Scope = (typeof SCOPES)[number];

/** Undefined when none of the names is ours, as in `openid profile`: such a token is not narrowed. */
export function scopesAmong(names: string[]): Scope[] | undefined {
  const ours = SCOPES.filter(
    (scope) => names.includes(scope) || names.includes(`porthole:${scope}`),
  );
  return ours.length > 0 ? ours : undefined;
}

export function requireScope({ scopes }: Principal, scope: Scope): void {
  if (scopes && !scopes.includes(scope)) throw forbidden(`The token lacks the scope "${scope}".`);
}

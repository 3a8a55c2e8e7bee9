import type { Principal } from './principal.ts';

export interface VerifiedToken {
  principal: Principal;
  /** Epoch milliseconds. */
  expiresAt: number;
}

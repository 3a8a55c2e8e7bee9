import type { Context } from 'hono';
import type { Principal } from '../access/principal.ts';

export interface AppEnv {
  Variables: {
    /** Set for every route behind authentication. */
    principal: Principal;
    /** Headers that the answer does not have yet. */
    pendingHeaders: Record<string, string> | undefined;
  };
}

export type AppContext = Context<AppEnv>;

import type { Context } from 'hono';
import type { Principal } from '../access/principal.ts';

export interface AppEnv {
  Variables: {
    /** Set for every route behind authentication. */
    principal: Principal;
  };
}

export type AppContext = Context<AppEnv>;

import type { Context } from 'hono';
import type { Principal } from '../access/principal.ts';

export interface AppEnv {
  Variables: {
    /** Set for every route behind authentication. */
    principal: Principal;
    requestId: string;
    /** What the request was about, and why it failed, for its audit record. */
    subject: object | undefined;
    errorCode: string | undefined;
    /** How a job that outlasts its request ends: `ok`, or an error's code. */
    jobOutcome: Promise<string> | undefined;
    /** Headers that the answer does not have yet. */
    pendingHeaders: Record<string, string> | undefined;
  };
}

export type AppContext = Context<AppEnv>;

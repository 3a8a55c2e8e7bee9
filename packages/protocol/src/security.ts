import { z } from 'zod';
import { idSchema } from './envelope.ts';

export const roleSchema = z.enum(['admin', 'editor', 'viewer']);
export type Role = z.output<typeof roleSchema>;

export const loginRequestSchema = z.object({
  username: z.string().max(250).optional(),
  password: z.string().min(1).max(1000),
  /** Also set the console's session cookie. */
  session: z.boolean().optional(),
});

export interface LoginResponse {
  access_token: string;
}

export const guestResourceSchema = z.object({
  type: z.enum(['chart', 'dashboard', 'dataset']),
  id: idSchema,
});
export type GuestResource = z.output<typeof guestResourceSchema>;

/** Without `dataset`, it covers every dataset. */
const guestRuleSchema = z.strictObject({
  clause: z.string().min(1).max(2000),
  dataset: idSchema.nullish(),
});
export type GuestRule = z.output<typeof guestRuleSchema>;

export const guestTokenRequestSchema = z.strictObject({
  user: z.object({
    username: z.string().max(250).optional(),
    first_name: z.string().max(250).optional(),
    last_name: z.string().max(250).optional(),
  }),
  resources: z.array(guestResourceSchema).min(1).max(100),
  rls: z.array(guestRuleSchema).max(20),
  /** For the operator's admins: mints as an admin of this tenant would. */
  tenant_id: z.string().min(1).max(250).optional(),
});
export type GuestTokenRequest = z.input<typeof guestTokenRequestSchema>;

export interface GuestTokenResponse {
  token: string;
}

/** The answer of `GET /v1/me`. */
export interface Identity {
  id: string;
  kind: 'user' | 'guest';
  roles: Role[];
  /** Null for the operator. */
  tenant_id: string | null;
  /** The request was let in by local mode, with no sign-in. */
  local_mode: boolean;
}

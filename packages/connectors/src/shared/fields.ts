import { z } from 'zod';

/** A name in a warehouse, used exactly as listed. */
export function nameField(title: string, description?: string): z.ZodOptional<z.ZodString> {
  return z
    .string()
    .max(1000)
    .refine((text) => !text.includes('\0'), 'Must not contain a NUL character')
    .optional()
    .meta({ title, description });
}

export function allowChangingField(what: string): z.ZodDefault<z.ZodBoolean> {
  return z
    .boolean()
    .default(false)
    .meta({ title: `Let each dataset choose another ${what}` });
}

const text = z
  .string()
  .refine((value) => !value.includes('\0'), 'Must not contain a NUL character');

export const userPasswordAuth = z
  .object({
    auth_type: z.literal('user_password'),
    username: text.trim().min(1).max(250).meta({ title: 'Username' }),
    // Never trimmed: a space is as good as any other character.
    password: text.min(1).max(10_000).meta({ title: 'Password', format: 'password' }),
  })
  .meta({ title: 'Username and password' });

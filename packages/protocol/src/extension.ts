import { z } from 'zod';
import { idSchema, pageQuerySchema } from './envelope.ts';
import type { ExtensionManifest } from './extension-manifest.ts';

/** An enabled extension, as pages need it. */
export interface ActiveExtension {
  /** `publisher.name`. */
  id: string;
  manifest: ExtensionManifest;
  /** Changes with its code. */
  revision: string;
  /** Its remote entry, under the API's base path. It needs no token. Null if it has no browser module. */
  entry_path: string | null;
}

/** An extension, as the operator's admins see it. */
export interface InstalledExtension {
  id: string;
  manifest: ExtensionManifest;
  source: 'built_in' | 'bundle' | 'folder';
  enabled: boolean;
  /** Why its server module is not running. */
  error: string | null;
  /** What its server module has added. */
  added: Record<'routes' | 'tools' | 'prompts' | 'connectors', string[]>;
  /** Its persistent storage, of all tenants. */
  storage: { entries: number; bytes: number };
  changed_on: string | null;
}

export const extensionDeleteQuerySchema = z.object({ delete_data: z.stringbool().optional() });

export const extensionUpdateSchema = z.strictObject({ enabled: z.boolean() });

export const storageResourceSchema = z.object({
  type: z.enum(['chart', 'dashboard', 'dataset', 'connection']),
  id: idSchema,
});
export type StorageResource = z.output<typeof storageResourceSchema>['type'];

export const MAX_STORED_BYTES = 16 * 1024 * 1024;

const label = (length: number): z.ZodString =>
  z
    .string()
    .min(1)
    .max(length)
    .regex(/^\P{Cc}*$/u, 'Expected no control characters');

export const storageKeySchema = label(255).refine(
  (key) => !/^\.\.?$/.test(key) && key.isWellFormed(),
  'Expected a name',
);

export const storageEntryInputSchema = z.object({
  /** Text is stored as it is, and anything else as JSON. */
  value: z.unknown().refine((value) => value !== undefined, 'Required'),
  value_type: z
    .string()
    .max(255)
    .regex(/^[\w.+-]+\/[\w.+-]+( *; *[\w-]+=[\w."-]+)*$/, 'Expected a MIME type such as text/plain')
    .default('application/json'),
  category: label(64).nullish(),
  description: z
    .string()
    .max(2000)
    .regex(/^[^\0]*$/)
    .nullish(),
  is_encrypted: z.boolean().default(false),
});
export type StorageEntryInput = z.output<typeof storageEntryInputSchema>;

export const storageListQuerySchema = pageQuerySchema
  .omit({ search: true })
  .extend({ category: label(64).optional() });

export interface StorageEntry {
  key: string;
  uuid: string;
  value_type: string;
  category: string | null;
  description: string | null;
  is_encrypted: boolean;
  size: number;
  changed_on: string;
}

export const ephemeralInputSchema = z.object({
  value: z.unknown().refine((value) => value !== undefined, 'Required'),
  /** Seconds. */
  ttl: z.number().positive().max(604_800).default(3600),
});

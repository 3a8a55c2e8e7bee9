import { z } from 'zod';

export interface ExtensionOptions {
  /** Lets the operator's admins install extensions, which run with all of the server's rights. Default false. */
  enabled?: boolean;
  /** Project folders whose `dist` is loaded, and loaded again when it changes. */
  folders?: string[];
  /** What one extension may store for one tenant. One user or object gets a quarter of it. Default 256 MiB. */
  storageBytes?: number;
  /** The same in entries. Default 40,000. */
  storageEntries?: number;
}

export const extensionOptionsSchema = z
  .strictObject({
    enabled: z.boolean().default(false),
    folders: z.array(z.string().min(1)).default([]),
    storageBytes: z
      .int()
      .min(4)
      .default(256 * 1024 * 1024),
    storageEntries: z.int().min(4).default(40_000),
  })
  .refine(({ enabled, folders }) => enabled || folders.length === 0, {
    path: ['enabled'],
    message: 'must be true to load extensions from folders',
  })
  .prefault({});

import { z } from 'zod';

export interface CacheOptions {
  /** How old a result may be, where nothing nearer to the request says. 0 is off. Default 300. */
  timeoutSeconds?: number;
  /** What the results in memory may take together. Default 128 MiB. */
  maxBytes?: number;
}

export const cacheOptionsSchema = z
  .strictObject({
    timeoutSeconds: z.int().min(-1).default(300),
    maxBytes: z
      .int()
      .min(1024)
      .default(128 * 1024 * 1024),
  })
  .prefault({});

export const redisUrlSchema = z
  .string()
  .trim()
  .refine(
    (text) => /^rediss?:\/\/./.test(text) && URL.canParse(text),
    'must be an address such as redis://cache.example.com:6379',
  );

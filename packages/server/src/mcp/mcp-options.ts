import { z } from 'zod';

export interface McpOptions {
  /** A larger result is cut. Default 25,000. */
  maxResponseTokens?: number;
  /** Reuses a caller's results of tools that only read. Default 0, which is off. */
  cacheSeconds?: number;
  /** Tool calls for each user. Default 300. */
  callsPerMinute?: number;
}

export const mcpOptionsSchema = z
  .strictObject({
    maxResponseTokens: z.int().min(500).default(25_000),
    cacheSeconds: z.number().min(0).max(86_400).default(0),
    callsPerMinute: z.int().min(1).default(300),
  })
  .prefault({});

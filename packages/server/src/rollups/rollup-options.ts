import { z } from 'zod';

export interface RollupOptions {
  /** Default true. */
  enabled?: boolean;
  /** A query that takes longer is slow. Three of one shape get a rollup. Default 50. */
  slowMs?: number;
  /** The most rows in one rollup. Default 500,000. */
  maxRows?: number;
  /** What all rollups may take in the metadata database. Default 512 MiB. */
  maxBytes?: number;
  /** What loaded rollups may take in memory, beyond which they spill to the data folder. Default 512 MiB. */
  memoryBytes?: number;
  /** Warehouse time that each server may spend on one connection's rollups. Default 600. */
  secondsPerHour?: number;
  /** An automatic rollup that is not used for this long is dropped. Default 7. */
  unusedDays?: number;
}

const MIB = 1024 * 1024;

export const rollupOptionsSchema = z
  .strictObject({
    enabled: z.boolean().default(true),
    slowMs: z.number().min(0).default(50),
    maxRows: z.int().min(1).default(500_000),
    maxBytes: z
      .int()
      .min(1)
      .default(512 * MIB),
    memoryBytes: z
      .int()
      .min(64 * MIB)
      .default(512 * MIB),
    secondsPerHour: z.number().positive().max(3600).default(600),
    unusedDays: z.number().positive().default(7),
  })
  .prefault({});

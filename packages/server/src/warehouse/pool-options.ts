import { z } from 'zod';

/** A pool serves one connection with one set of runtime values. */
export interface PoolOptions {
  /** Sessions that a pool keeps open between queries. Default 5. */
  size?: number;
  /** Further sessions under load, closed once nobody waits. Default 5. */
  overflow?: number;
  /** Open sessions across all pools. Default 100. */
  maxSessions?: number;
  /** Queries that may wait for a session. Default 1,000. */
  maxQueue?: number;
  /** How many of those one tenant may have. Default 200. */
  maxQueuePerTenant?: number;
  /** How long a query waits for a session. Default 15. */
  waitSeconds?: number;
  /** A session older than this is replaced. Default 1,800. */
  recycleSeconds?: number;
  /** A session unused for this long is closed. Default 300. */
  idleSeconds?: number;
  /** A session unused for this long is tried before it is lent. Default 30. */
  checkAfterSeconds?: number;
}

const seconds = z.number().positive().max(86_400);

export const poolOptionsSchema = z
  .strictObject({
    size: z.int().min(1).default(5),
    overflow: z.int().min(0).default(5),
    maxSessions: z.int().min(1).default(100),
    maxQueue: z.int().min(0).default(1000),
    maxQueuePerTenant: z.int().min(0).default(200),
    waitSeconds: seconds.default(15),
    recycleSeconds: seconds.default(1800),
    idleSeconds: seconds.default(300),
    checkAfterSeconds: seconds.default(30),
  })
  .prefault({});

export type PoolSettings = z.output<typeof poolOptionsSchema>;

import type { Session } from '@porthole/connectors';
import type { PoolSummary } from '@porthole/protocol';
import { ApiError } from '../http/api-error.ts';
import { untilAborted, withDeadline } from '../limits/deadline.ts';
import { FairQueue } from './fair-queue.ts';
import type { PoolSettings } from './pool-options.ts';

const HEALTH_CHECK_MS = 3000;
const CLOSE_MS = 3000;
/** Of a shared pool, the part that one tenant's slow queries and downloads may take. */
const TENANT_SHARE = 0.8;

export interface PoolSource {
  key: string;
  connectionId: number;
  /** Tenants take turns on it, so none may hold all its sessions. */
  isShared?: boolean;
  connect: () => Promise<Session>;
}

export interface Caller {
  /** Whose turn it takes when sessions are scarce. */
  tenantId: string | null;
  signal: AbortSignal;
  /** In place of the query timeout, for a stream. */
  timeoutSeconds?: number;
  /** Nobody waits for its stream. */
  isBackground?: boolean;
}

export interface PoolLoad {
  pools: Omit<PoolSummary, 'connection_name'>[];
  waiting: number;
}

export interface Lease {
  session: Session;
  /** A session that may still be busy, or broken, is not `reusable`. */
  release: (reusable: boolean) => void;
}

interface Pool extends PoolSource {
  /** Idle, lent, opening and closing sessions. */
  slots: number;
  /** Sessions that each caller holds, or is about to. */
  held: Map<Caller['tenantId'], number>;
  retired: boolean;
}

interface Pooled {
  pool: Pool;
  session: Session;
  openedAt: number;
  usedAt: number;
}

interface Waiter {
  source: PoolSource;
  tenantId: Caller['tenantId'];
  settle: (lease: Promise<Lease>) => void;
}

function busy(status: 429 | 503, code: string, message: string): ApiError {
  return new ApiError(status, code, `${message} Try again shortly.`, { retryAfterSeconds: 2 });
}

function countHeld({ held }: Pool, tenantId: Caller['tenantId'], change: number): void {
  const count = (held.get(tenantId) ?? 0) + change;
  if (count > 0) held.set(tenantId, count);
  else held.delete(tenantId);
}

async function closeQuietly({ session }: Pooled): Promise<void> {
  const error = (): Error => new Error('The session did not close in time.');
  await withDeadline({ ms: CLOSE_MS, error }, () => session.close()).catch(() => undefined);
}

/** Every pool, under one cap and behind one queue. */
export class SessionPools {
  readonly #settings: PoolSettings;
  readonly #pools = new Map<string, Pool>();
  readonly #queue = new FairQueue<Waiter>();
  readonly #closing = new Set<Promise<void>>();
  readonly #sweeper: NodeJS.Timeout;
  /** Longest unused first. */
  #idle: Pooled[] = [];
  #slots = 0;
  #closed = false;

  constructor(settings: PoolSettings) {
    this.#settings = settings;
    const idleMs = settings.idleSeconds * 1000;
    this.#sweeper = setInterval(
      () => this.#evict((pooled) => Date.now() - pooled.usedAt >= idleMs),
      Math.min(idleMs, 10_000),
    ).unref();
  }

  async acquire(source: PoolSource, caller: Caller): Promise<Lease> {
    caller.signal.throwIfAborted();
    if (this.#closed) throw busy(503, 'shutting_down', 'The server is shutting down.');
    // Whoever waits cannot be served now, so going straight in jumps no queue.
    const { tenantId } = caller;
    const lease = this.#canServe(source, tenantId)
      ? this.#serve(source, tenantId)
      : this.#wait(source, caller);
    try {
      return await untilAborted(lease, caller.signal);
    } catch (error) {
      void lease.then(
        (unwanted) => unwanted.release(true),
        () => undefined,
      );
      throw error;
    }
  }

  load(): PoolLoad {
    const pools = [...this.#pools.values()].map((pool) => {
      const idle = this.#idle.filter((pooled) => pooled.pool === pool).length;
      return {
        connection_id: pool.connectionId,
        busy: pool.slots - idle,
        idle,
        limit: this.#settings.size + this.#settings.overflow,
      };
    });
    return { pools, waiting: this.#queue.size };
  }

  /** Closes a connection's idle sessions now, and its lent ones as they come back. */
  retire(connectionId: number): void {
    for (const pool of this.#pools.values()) pool.retired ||= pool.connectionId === connectionId;
    this.#evict(({ pool }) => pool.retired);
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#sweeper);
    for (let waiter; (waiter = this.#queue.take(() => true));) {
      waiter.settle(Promise.reject(busy(503, 'shutting_down', 'The server is shutting down.')));
    }
    this.#evict(() => true);
    await Promise.all(this.#closing);
  }

  #wait(source: PoolSource, { tenantId, signal }: Caller): Promise<Lease> {
    const { maxQueue, maxQueuePerTenant, waitSeconds } = this.#settings;
    if (this.#queue.sizeOf(tenantId) >= maxQueuePerTenant) {
      throw busy(
        429,
        'too_many_queries',
        `You have ${maxQueuePerTenant} queries waiting, which is the limit.`,
      );
    }
    if (this.#queue.size >= maxQueue)
      throw busy(503, 'queue_full', 'Too many queries are waiting.');

    return new Promise((resolve) => {
      const leave = (): void => waiter.settle(Promise.reject(signal.reason as Error));
      const timer = setTimeout(() => {
        const message = `No warehouse session came free within ${waitSeconds} seconds.`;
        waiter.settle(Promise.reject(busy(503, 'pool_busy', message)));
      }, waitSeconds * 1000);
      const waiter: Waiter = {
        source,
        tenantId,
        settle: (lease) => {
          clearTimeout(timer);
          signal.removeEventListener('abort', leave);
          this.#queue.remove(tenantId, waiter);
          resolve(lease);
        },
      };
      signal.addEventListener('abort', leave);
      this.#queue.add(tenantId, waiter);
    });
  }

  #canServe({ key, isShared }: PoolSource, tenantId: Caller['tenantId']): boolean {
    const { size, overflow, maxSessions } = this.#settings;
    const held = this.#pools.get(key)?.held.get(tenantId) ?? 0;
    if (isShared && tenantId !== null && held >= (size + overflow) * TENANT_SHARE) return false;
    if (this.#idle.some(({ pool }) => pool.key === key)) return true;
    if ((this.#pools.get(key)?.slots ?? 0) >= size + overflow) return false;
    return this.#slots < maxSessions || this.#idle.length > 0;
  }

  /** Claims a slot before its first `await`, so the counts are never stale. */
  async #serve(source: PoolSource, tenantId: Caller['tenantId']): Promise<Lease> {
    const pool = this.#pools.get(source.key) ?? {
      ...source,
      slots: 0,
      held: new Map(),
      retired: false,
    };
    this.#pools.set(pool.key, pool);
    countHeld(pool, tenantId, 1);

    const index = this.#idle.findLastIndex((pooled) => pooled.pool === pool);
    const [own] = index < 0 ? [] : this.#idle.splice(index, 1);
    if (own) {
      if (await this.#isHealthy(own)) return this.#lend(own, tenantId);
      await closeQuietly(own);
    } else {
      pool.slots += 1;
      // At the cap, another pool's idle session gives up its place.
      const evicted = this.#slots >= this.#settings.maxSessions ? this.#idle.shift() : undefined;
      if (evicted) {
        await closeQuietly(evicted);
        this.#leavePool(evicted.pool);
      } else {
        this.#slots += 1;
      }
    }
    try {
      const session = await pool.connect();
      return this.#lend({ pool, session, openedAt: Date.now(), usedAt: Date.now() }, tenantId);
    } catch (error) {
      countHeld(pool, tenantId, -1);
      this.#freeSlot(pool);
      throw error;
    }
  }

  async #isHealthy({ session, openedAt, usedAt }: Pooled): Promise<boolean> {
    const { recycleSeconds, checkAfterSeconds } = this.#settings;
    if (!session.isOpen() || Date.now() - openedAt >= recycleSeconds * 1000) return false;
    if (Date.now() - usedAt < checkAfterSeconds * 1000) return true;
    const error = (): Error => new Error('The health check timed out.');
    return withDeadline({ ms: HEALTH_CHECK_MS, error }, (signal) =>
      session.query({ sql: 'SELECT 1' }, signal),
    ).then(
      () => true,
      () => false,
    );
  }

  #lend(pooled: Pooled, tenantId: Caller['tenantId']): Lease {
    let released = false;
    const release = (reusable: boolean): void => {
      if (released) return;
      released = true;
      const { pool, session } = pooled;
      countHeld(pool, tenantId, -1);
      if (!reusable || pool.retired || this.#closed || !session.isOpen()) {
        this.#discard(pooled);
        return this.#dispatch();
      }
      pooled.usedAt = Date.now();
      this.#idle.push(pooled);
      this.#dispatch();
      const spare = this.#idle.filter((other) => other.pool === pool);
      if (spare.length > this.#settings.size) this.#evict((other) => other === spare[0]);
    };
    return { session: pooled.session, release };
  }

  #dispatch(): void {
    const canServe = ({ source, tenantId }: Waiter): boolean => this.#canServe(source, tenantId);
    for (let waiter; (waiter = this.#queue.take(canServe));) {
      waiter.settle(this.#serve(waiter.source, waiter.tenantId));
    }
  }

  #evict(shouldGo: (pooled: Pooled) => boolean): void {
    const going = this.#idle.filter(shouldGo);
    this.#idle = this.#idle.filter((pooled) => !going.includes(pooled));
    for (const pooled of going) this.#discard(pooled);
  }

  /** The slot stays taken until the session is really closed, so the warehouse never sees more than the cap. */
  #discard(pooled: Pooled): void {
    const closing = closeQuietly(pooled).then(() => {
      this.#closing.delete(closing);
      return this.#freeSlot(pooled.pool);
    });
    this.#closing.add(closing);
  }

  #freeSlot(pool: Pool): void {
    this.#slots -= 1;
    this.#leavePool(pool);
  }

  #leavePool(pool: Pool): void {
    pool.slots -= 1;
    if (pool.slots === 0) this.#pools.delete(pool.key);
    this.#dispatch();
  }
}

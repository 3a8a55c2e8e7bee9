import type { CacheEntry, CacheStore } from './cache-store.ts';
import type { MemoryStore } from './memory-store.ts';
import type { RedisConnection } from './redis-connection.ts';
import { takeLock } from './redis-lock.ts';

/** A request with a longer timeout may still want the entry, and a slower query must still see it. */
const MIN_KEEP_SECONDS = 300;
const MAX_KEEP_SECONDS = 365 * 86_400;

const SET_UNLESS_OLDER = `
  if tonumber(redis.call('HGET', KEYS[1], 'at') or 0) > tonumber(ARGV[1]) then return end
  redis.call('HSET', KEYS[1], 'at', ARGV[1], 'bytes', ARGV[2])
  redis.call('EXPIRE', KEYS[1], ARGV[3])`;

/** Shared between servers. What Redis cannot take for now is kept in memory. */
export class RedisStore implements CacheStore {
  readonly #redis: RedisConnection;
  readonly #memory: MemoryStore;

  constructor(redis: RedisConnection, memory: MemoryStore) {
    this.#redis = redis;
    this.#memory = memory;
  }

  async get(key: string): Promise<CacheEntry | undefined> {
    const [at, bytes] = await this.#redis.run(
      (client) => client.hmgetBuffer(`result:${key}`, 'at', 'bytes'),
      () => [],
    );
    const storedAt = Number(at?.toString() ?? 0);
    // A refresh made during an outage is newer than what Redis comes back with.
    const local = await this.#memory.get(key);
    if (local && local.storedAt >= storedAt) return local;
    return bytes?.byteLength ? { bytes, storedAt } : undefined;
  }

  lock(key: string, signal: AbortSignal): Promise<() => void> {
    return takeLock(this.#redis, `lock:${key}`, signal);
  }

  set(key: string, entry: CacheEntry, seconds: number): Promise<void> {
    const { bytes, storedAt } = entry;
    const kept =
      bytes.byteLength > this.#memory.maxEntryBytes
        ? ''
        : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const keep = Math.min(Math.max(Math.ceil(seconds), MIN_KEEP_SECONDS), MAX_KEEP_SECONDS);
    return this.#redis.run(
      async (client) => {
        await client.eval(SET_UNLESS_OLDER, 1, `result:${key}`, storedAt, kept, keep);
      },
      () => this.#memory.set(key, entry),
    );
  }
}

import { LRUCache } from 'lru-cache';
import type { RedisConnection } from './redis-connection.ts';

const MAX_BYTES = 128 * 1024 * 1024;

/** Short-lived values that every server sees. Without Redis, or while it is away, only this one does. */
export class SharedValues {
  readonly #redis: RedisConnection | undefined;
  readonly #memory = new LRUCache<string, Buffer>({
    maxSize: MAX_BYTES,
    sizeCalculation: (value, key) => value.length + key.length + 200,
  });

  constructor(redis: RedisConnection | undefined) {
    this.#redis = redis;
  }

  async get(key: string): Promise<Buffer | undefined> {
    return (
      this.#memory.get(key) ??
      (await this.#redis?.run(
        (client) => client.getBuffer(key),
        () => null,
      )) ??
      undefined
    );
  }

  async set(key: string, value: Buffer | string, seconds: number): Promise<void> {
    const ms = Math.ceil(seconds * 1000);
    const keepHere = (): void => void this.#memory.set(key, Buffer.from(value), { ttl: ms });
    if (!this.#redis) return keepHere();
    return this.#redis.run(async (client) => {
      await client.set(key, value, 'PX', ms);
      this.#memory.delete(key);
    }, keepHere);
  }

  async delete(key: string): Promise<void> {
    this.#memory.delete(key);
    await this.#redis?.run(
      (client) => client.del(key),
      () => 0,
    );
  }
}

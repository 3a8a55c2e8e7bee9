import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { RedisConnection } from '../cache/redis-connection.ts';

const KEY = 'metadata-stamp';

/**
 * Follows writes to the metadata, so that whatever was worked out from it knows when it is stale.
 * Its events give the id of what this server saved.
 */
export class Changes extends EventEmitter<{ dataset: [number]; dashboard: [number] }> {
  /** Never the same twice, in any process. */
  stamp: string = randomUUID();
  readonly #redis: RedisConnection | undefined;
  #shared: string | null | undefined;
  #owesNotice = false;

  constructor(redis?: RedisConnection) {
    super();
    this.#redis = redis;
  }

  /** A write waits for this, so every server knows of it before its caller does. */
  async note(): Promise<void> {
    this.forget();
    await this.#redis?.run<unknown>(
      (client) => client.set(KEY, this.stamp),
      () => (this.#owesNotice = true),
      { evenIfSlow: true },
    );
  }

  /** For a server that shares its metadata. With no word from Redis, anything may have changed. */
  async hear(): Promise<void> {
    const shared = await this.#redis?.run(
      (client) => client.get(KEY),
      () => undefined,
    );
    if (shared === undefined || shared !== this.#shared || this.#redis?.isSettling) this.forget();
    this.#shared = shared;
    if (shared === undefined || !this.#owesNotice) return;
    this.#owesNotice = false;
    await this.note();
  }

  forget(): void {
    this.stamp = randomUUID();
  }
}

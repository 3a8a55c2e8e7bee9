import { LRUCache } from 'lru-cache';
import type { Principal } from '../access/principal.ts';
import type { Changes } from '../store/changes.ts';
import type { PreparedRequest } from './prepare-request.ts';

/**
 * Spares a repeated request its parsing, access checks and compiling. An entry lasts until the
 * metadata changes or the clock's second does, which is as finely as `now` is read.
 */
export class RecentRequests {
  readonly #changes: Changes;
  readonly #principalKeys = new WeakMap<Principal, string>();
  readonly #prepared = new LRUCache<string, PreparedRequest>({
    maxSize: 16_000_000,
    sizeCalculation: (_prepared, key) => key.length * 4 + 10_000,
  });
  #moment = '';

  constructor(changes: Changes) {
    this.#changes = changes;
  }

  async get(
    principal: Principal,
    body: string,
    prepare: () => Promise<PreparedRequest>,
  ): Promise<PreparedRequest> {
    const moment = this.#refresh();
    const principalKey = this.#principalKeys.get(principal) ?? JSON.stringify(principal);
    this.#principalKeys.set(principal, principalKey);
    const key = principalKey + body;
    const known = this.#prepared.get(key);
    if (known) return known;

    const prepared = await prepare();
    if (this.#refresh() === moment) this.#prepared.set(key, prepared);
    return prepared;
  }

  #refresh(): string {
    const moment = `${Math.floor(Date.now() / 1000)} ${this.#changes.stamp}`;
    if (moment !== this.#moment) this.#prepared.clear();
    return (this.#moment = moment);
  }
}

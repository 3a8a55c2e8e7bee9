import { LRUCache } from 'lru-cache';
import type { Principal } from '../access/principal.ts';
import type { Changes } from '../store/changes.ts';

const principalKeys = new WeakMap<Principal, string>();

/**
 * Spares requests what was just worked out from the metadata. An entry lasts
 * until the metadata changes or the clock's second does, which is as finely as `now` is read.
 */
export class Recent {
  readonly #changes: Changes;
  readonly #values = new LRUCache<string, { value: unknown }>({
    maxSize: 16_000_000,
    sizeCalculation: (_value, key) => key.length * 4 + 10_000,
  });
  #second = 0;
  #stamp = '';

  constructor(changes: Changes) {
    this.#changes = changes;
  }

  /** `what` must name all else that `read` depends on. Nobody may change what it gives. */
  get<Value>(principal: Principal, what: string, read: () => Promise<Value>): Promise<Value> {
    if (!principalKeys.has(principal)) principalKeys.set(principal, JSON.stringify(principal));
    return this.#remember(`${principalKeys.get(principal)}${what}`, read);
  }

  /** `get` for what is the same whoever asks. */
  shared<Value>(what: string, read: () => Promise<Value> | Value): Promise<Value> {
    return this.#remember(`*${what}`, read);
  }

  async #remember<Value>(key: string, read: () => Promise<Value> | Value): Promise<Value> {
    this.#refresh();
    const known = this.#values.get(key);
    if (known) return known.value as Value;

    const [second, stamp] = [this.#second, this.#stamp];
    const value = await read();
    this.#refresh();
    if (this.#second === second && this.#stamp === stamp) this.#values.set(key, { value });
    return value;
  }

  #refresh(): void {
    const second = Math.floor(Date.now() / 1000);
    if (second === this.#second && this.#changes.stamp === this.#stamp) return;
    this.#values.clear();
    this.#second = second;
    this.#stamp = this.#changes.stamp;
  }
}

import { untilAborted } from '../limits/deadline.ts';
import type { CacheEntry, CacheStore } from './cache-store.ts';

export interface CacheRequest {
  /** How old an entry may be. With 0 or less, none is read or stored. */
  seconds: number;
  force: boolean;
  signal: AbortSignal;
}

type Compute = (signal: AbortSignal) => Promise<Uint8Array>;

/** A running query, and those who wait for it. */
interface Flight {
  entry: Promise<CacheEntry>;
  stop: AbortController;
  waiters: number;
  /** The longest timeout among them. */
  seconds: number;
}

export class ResultCache {
  readonly #store: CacheStore;
  readonly #flights = new Map<string, Flight>();
  #lastStart = 0;

  constructor(store: CacheStore) {
    this.#store = store;
  }

  async get(
    key: string,
    request: CacheRequest,
    compute: Compute,
  ): Promise<CacheEntry & { isHit: boolean }> {
    const { seconds, force } = request;
    if (!force && seconds > 0) {
      const entry = await this.#store.get(key);
      if (entry && Date.now() - entry.storedAt < seconds * 1000)
        return { bytes: entry.bytes, storedAt: entry.storedAt, isHit: true };
    }
    const { signal } = request;
    signal.throwIfAborted();
    // A running query may have begun before the change that a refresh is meant to show.
    const flight = (force ? undefined : this.#flights.get(key)) ?? this.#start(key, compute);
    flight.seconds = Math.max(flight.seconds, seconds);
    flight.waiters += 1;
    try {
      return { ...(await untilAborted(flight.entry, signal)), isHit: false };
    } finally {
      flight.waiters -= 1;
      if (flight.waiters === 0) {
        if (this.#flights.get(key) === flight) this.#flights.delete(key);
        if (signal.aborted) flight.stop.abort(signal.reason);
      }
    }
  }

  #start(key: string, compute: Compute): Flight {
    const storedAt = this.#startTime();
    const stop = new AbortController();
    const entry = compute(stop.signal).then(async (bytes) => {
      if (flight.seconds > 0) await this.#store.set(key, { bytes, storedAt }, flight.seconds);
      return { bytes, storedAt };
    });
    const flight: Flight = { entry, stop, waiters: 0, seconds: 0 };
    this.#flights.set(key, flight);
    return flight;
  }

  /** Queries begun in one millisecond are told apart by a fraction. */
  #startTime(): number {
    const now = Date.now();
    return (this.#lastStart = Math.floor(this.#lastStart) === now ? this.#lastStart + 0.001 : now);
  }
}

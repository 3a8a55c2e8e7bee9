import { untilAborted } from '../limits/deadline.ts';
import type { CacheEntry, CacheStore } from './cache-store.ts';

export interface CacheRequest {
  /** How old an entry may be. With 0 or less, none is read or stored. */
  seconds: number;
  /** How much longer an entry is still given, while a new one is fetched. */
  staleSeconds?: number;
  force: boolean;
  signal: AbortSignal;
}

interface Computed<Note> {
  bytes: Uint8Array;
  /** For data that is older than its query. */
  storedAt?: number | undefined;
  /** Given to those who waited for it, and not stored. */
  note?: Note;
}

type Compute<Note> = (signal: AbortSignal) => Promise<Computed<Note>>;

export interface CacheAnswer<Note> extends CacheEntry {
  isHit: boolean;
  isStale?: boolean;
  note?: Note;
}

/** A running query, and those who wait for it. */
interface Flight {
  entry: Promise<CacheEntry & { note?: unknown }>;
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

  async get<Note>(
    key: string,
    request: CacheRequest,
    compute: Compute<Note>,
  ): Promise<CacheAnswer<Note>> {
    const { seconds, force } = request;
    const keepSeconds = seconds > 0 ? seconds + (request.staleSeconds ?? 0) : 0;
    const entry = !force && seconds > 0 ? await this.#store.get(key) : undefined;
    const age = entry ? (Date.now() - entry.storedAt) / 1000 : Infinity;
    if (entry && age < keepSeconds) {
      const isStale = age >= seconds;
      // If it fails, the first request after the stale time hears why.
      if (isStale && !this.#flights.has(key)) {
        this.#join(
          key,
          { seconds: keepSeconds, force, signal: new AbortController().signal },
          compute,
        ).catch(() => undefined);
      }
      return { bytes: entry.bytes, storedAt: entry.storedAt, isHit: true, isStale };
    }
    return this.#join(key, { seconds: keepSeconds, force, signal: request.signal }, compute);
  }

  async #join<Note>(
    key: string,
    { seconds, force, signal }: CacheRequest,
    compute: Compute<Note>,
  ): Promise<CacheAnswer<Note>> {
    signal.throwIfAborted();
    // A running query may have begun before the change that a refresh is meant to show.
    const flight = (force ? undefined : this.#flights.get(key)) ?? this.#start(key, compute);
    flight.seconds = Math.max(flight.seconds, seconds);
    flight.waiters += 1;
    try {
      return { ...(await untilAborted(flight.entry, signal)), isHit: false } as CacheAnswer<Note>;
    } finally {
      flight.waiters -= 1;
      if (flight.waiters === 0) {
        if (this.#flights.get(key) === flight) this.#flights.delete(key);
        if (signal.aborted) flight.stop.abort(signal.reason);
      }
    }
  }

  #start(key: string, compute: Compute<unknown>): Flight {
    const startedAt = this.#startTime();
    const stop = new AbortController();
    const entry = compute(stop.signal).then(async ({ bytes, storedAt = startedAt, note }) => {
      if (flight.seconds > 0) await this.#store.set(key, { bytes, storedAt }, flight.seconds);
      return { bytes, storedAt, note };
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

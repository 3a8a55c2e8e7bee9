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
  answer: Promise<CacheAnswer<unknown>>;
  /** How old its data may turn out to be. */
  acceptsSeconds: number;
  stop: AbortController;
  waiters: number;
  /** The longest timeout among them. */
  seconds: number;
}

const ageOf = ({ storedAt }: CacheEntry): number => (Date.now() - storedAt) / 1000;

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
    const { seconds, staleSeconds = 0, force } = request;
    const entry = !force && seconds > 0 ? await this.#store.get(key) : undefined;
    if (!entry || ageOf(entry) >= seconds + staleSeconds)
      return this.#join(key, request, request.signal, compute);
    const isStale = ageOf(entry) >= seconds;
    // If it fails, the first request after the stale time hears why.
    if (isStale && !this.#flights.has(key))
      this.#join(key, request, new AbortController().signal, compute).catch(() => undefined);
    return { bytes: entry.bytes, storedAt: entry.storedAt, isHit: true, isStale };
  }

  async #join<Note>(
    key: string,
    request: CacheRequest,
    signal: AbortSignal,
    compute: Compute<Note>,
  ): Promise<CacheAnswer<Note>> {
    const { seconds, staleSeconds = 0, force } = request;
    signal.throwIfAborted();
    // A running query may have begun before the change that a refresh is meant to show.
    const running = force ? undefined : this.#flights.get(key);
    // One that accepts older data may answer from a rollup or from another server's entry.
    const flight =
      running && running.acceptsSeconds <= Math.max(0, seconds)
        ? running
        : this.#start(key, force ? 0 : seconds, compute);
    flight.seconds = Math.max(flight.seconds, seconds > 0 ? seconds + staleSeconds : 0);
    flight.waiters += 1;
    try {
      return (await untilAborted(flight.answer, signal)) as CacheAnswer<Note>;
    } finally {
      flight.waiters -= 1;
      if (flight.waiters === 0) {
        if (this.#flights.get(key) === flight) this.#flights.delete(key);
        if (signal.aborted) flight.stop.abort(signal.reason);
      }
    }
  }

  #start(key: string, acceptsSeconds: number, compute: Compute<unknown>): Flight {
    const stop = new AbortController();
    const run = async (): Promise<CacheAnswer<unknown>> => {
      const startedAt = this.#startTime();
      const { bytes, storedAt = startedAt, note } = await compute(stop.signal);
      if (flight.seconds > 0) await this.#store.set(key, { bytes, storedAt }, flight.seconds);
      return { bytes, storedAt, note, isHit: false };
    };
    const runUnlessDone = async (release: () => void): Promise<CacheAnswer<unknown>> => {
      stop.signal.addEventListener('abort', release);
      try {
        const entry = await this.#store.get(key);
        stop.signal.throwIfAborted();
        return entry && ageOf(entry) < acceptsSeconds ? { ...entry, isHit: true } : await run();
      } finally {
        release();
      }
    };
    const locking = acceptsSeconds > 0 ? this.#store.lock?.(key, stop.signal) : undefined;
    const flight: Flight = {
      answer: locking?.then(runUnlessDone) ?? run(),
      stop,
      waiters: 0,
      seconds: 0,
      acceptsSeconds,
    };
    this.#flights.set(key, flight);
    return flight;
  }

  /** Queries begun in one millisecond are told apart by a fraction. */
  #startTime(): number {
    const now = Date.now();
    return (this.#lastStart = Math.floor(this.#lastStart) === now ? this.#lastStart + 0.001 : now);
  }
}

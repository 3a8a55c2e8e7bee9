export interface CacheEntry {
  bytes: Uint8Array;
  /** When its query began, in epoch milliseconds. */
  storedAt: number;
}

/** Neither method fails: a store in trouble misses. */
export interface CacheStore {
  /** An entry of any age. Each request judges that for itself. */
  get(key: string): Promise<CacheEntry | undefined>;
  /** Keeps the entry for `seconds` or more while there is room, unless a newer one is there. */
  set(key: string, entry: CacheEntry, seconds: number): Promise<void>;
  /** Waits until no other server is working on the entry. Gives the way to let them go on. */
  lock?(key: string, signal: AbortSignal): Promise<() => void>;
}

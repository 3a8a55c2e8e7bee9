import { LRUCache } from 'lru-cache';
import type { CacheEntry, CacheStore } from './cache-store.ts';

/** The key and the objects around the bytes. */
const ENTRY_OVERHEAD = 400;

/** Drops the entries unused for longest when it is full. */
export class MemoryStore implements CacheStore {
  /** A larger result would push out too many others. */
  readonly maxEntryBytes: number;
  readonly #entries: LRUCache<string, CacheEntry>;

  constructor(maxBytes: number) {
    this.maxEntryBytes = Math.floor(maxBytes / 4);
    this.#entries = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ bytes }) => bytes.byteLength + ENTRY_OVERHEAD,
    });
  }

  get(key: string): Promise<CacheEntry | undefined> {
    const entry = this.#entries.get(key);
    return Promise.resolve(entry?.bytes.byteLength ? entry : undefined);
  }

  set(key: string, { bytes, storedAt }: CacheEntry): Promise<void> {
    if ((this.#entries.peek(key)?.storedAt ?? 0) <= storedAt) {
      // A result too large to keep still displaces older ones. The rest are copied, since a small
      // Buffer would keep alive the whole slab that it was cut from.
      const kept = bytes.byteLength > this.maxEntryBytes ? new Uint8Array() : new Uint8Array(bytes);
      this.#entries.set(key, { bytes: kept, storedAt });
    }
    return Promise.resolve();
  }
}

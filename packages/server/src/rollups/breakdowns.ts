import type { Frame, Statement } from '@porthole/query';
import { LRUCache } from 'lru-cache';

/** A query that comes once or twice is answered sooner by its own statement. */
const USES_NEEDED = 3;
const MAX_CELLS = 500_000;
const UNUSED_MS = 600_000;

interface Entry {
  uses: number;
  frame?: Frame;
}

/**
 * Results for every value of a query's filters at once, so that the next click takes no statement.
 * The key is the whole statement, with its build's table and the viewer's row rules.
 */
export class Breakdowns {
  readonly #entries = new LRUCache<string, Entry>({
    maxSize: MAX_CELLS,
    sizeCalculation: ({ frame }, key) =>
      Math.ceil(key.length / 8) + (frame ? frame.rowCount * frame.columns.length : 0),
    ttl: UNUSED_MS,
    updateAgeOnGet: true,
  });

  /** The breakdown, if it is there. It is read in the background once it has been wanted enough. */
  find(statement: Statement, maxRows: number, read: () => Promise<Frame>): Frame | undefined {
    const key = `${statement.sql}\0${JSON.stringify(statement.params)}`;
    const entry = this.#entries.get(key) ?? { uses: 0 };
    entry.uses += 1;
    if (entry.uses === 1) this.#entries.set(key, entry);
    // One that is too long, or fails on a value that nobody picked, is not tried again.
    if (entry.uses === USES_NEEDED) {
      read().then(
        (frame) => frame.rowCount <= maxRows && this.#entries.set(key, { ...entry, frame }),
        () => undefined,
      );
    }
    return entry.frame;
  }
}

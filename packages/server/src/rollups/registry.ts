import { createHash } from 'node:crypto';
import { covers, type RollupShape } from '@porthole/query';
import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Store } from '../store/open-store.ts';
import type { RollupRow } from '../store/tables.ts';
import { SMALL_SOURCE, toRollupRecord, type RollupRecord } from './rollup-record.ts';

const MAX_PER_DATASET = 30;
/** How soon another server's build is noticed. Whether one is fresh is judged anew for each query. */
const REREAD_MS = 1000;

export interface Wish {
  shape: RollupShape;
  /** Narrower ones, for when this one turns out too large. */
  fallbacks?: Wish[];
}

interface Usage {
  uses: number;
  savedMs: number;
  dueAt: number;
}

export const hashOf = (shape: RollupShape): string =>
  createHash('sha256').update(JSON.stringify(shape)).digest('hex');

/** Which rollups there are, and which are wanted. */
export class RollupRegistry {
  readonly #db: Store;
  readonly #byDataset = new LRUCache<number, Promise<RollupRecord[]>>({
    max: 2000,
    ttl: REREAD_MS,
  });
  #usage = new Map<number, Usage>();

  constructor(db: Store) {
    this.#db = db;
  }

  /** The smallest first. */
  of(datasetId: number): Promise<RollupRecord[]> {
    const records = this.#byDataset.get(datasetId) ?? this.#read(datasetId);
    if (!this.#byDataset.has(datasetId)) this.#byDataset.set(datasetId, records);
    return records;
  }

  forget(datasetId: number): void {
    this.#byDataset.delete(datasetId);
  }

  /** Queues a build, unless a rollup already holds as much. */
  async wish(
    datasetId: number,
    { shape, fallbacks = [] }: Wish,
    origin: RollupRow['origin'],
    warehouseMs = 0,
  ): Promise<void> {
    const shape_hash = hashOf(shape);
    const known = await this.#read(datasetId);
    const live = known.filter(({ state }) => state !== 'skipped');
    if (origin !== 'declared') {
      if (
        live.length >= MAX_PER_DATASET ||
        live.some((one) => one.state !== 'failed' && covers(one.shape, shape))
      )
        return;
      const skipped = known.find((one) => one.state === 'skipped' && one.shape_hash === shape_hash);
      if (skipped) {
        if (skipped.note === SMALL_SOURCE && origin === 'dashboard') return;
        for (const narrower of fallbacks) await this.wish(datasetId, narrower, origin, warehouseMs);
        return;
      }
    }
    const now = Date.now();
    await this.#db
      .insertInto('rollups')
      .values({
        dataset_id: datasetId,
        shape: JSON.stringify(shape),
        shape_hash,
        origin,
        fallbacks: JSON.stringify(fallbacks),
        state: 'waiting',
        warehouse_ms: Math.round(warehouseMs),
        used_at: now,
        due_at: now,
      })
      .onConflict((conflict) => {
        const same = conflict.columns(['dataset_id', 'shape_hash']);
        return origin === 'declared' ? same.doUpdateSet({ origin }) : same.doNothing();
      })
      .execute();
    this.forget(datasetId);
  }

  /** Notes that a query wanted a rollup, and by when it should be refreshed. It is stored by `flush`. */
  want(id: number, dueAt: number, use?: { savedMs: number }): void {
    const usage = this.#usage.get(id) ?? { uses: 0, savedMs: 0, dueAt };
    this.#usage.set(id, {
      uses: usage.uses + Number(Boolean(use)),
      savedMs: usage.savedMs + (use?.savedMs ?? 0),
      dueAt,
    });
  }

  async flush(): Promise<void> {
    const all = this.#usage;
    this.#usage = new Map();
    for (const [id, { uses, savedMs, dueAt }] of all) {
      const due = Math.round(dueAt);
      await this.#db
        .updateTable('rollups')
        .set({
          uses: sql`uses + ${uses}`,
          saved_ms: sql`saved_ms + ${Math.round(savedMs)}`,
          used_at: Date.now(),
          // A running build will serve. After a failure or over budget, the pause holds.
          due_at: sql`case when claim is not null or due_at <= ${due} or (note is not null and due_at is not null) then due_at else ${due} end`,
        })
        .where('id', '=', id)
        .execute();
    }
  }

  async #read(datasetId: number): Promise<RollupRecord[]> {
    const rows = await this.#db
      .selectFrom('rollups')
      .selectAll()
      .where('dataset_id', '=', datasetId)
      .execute();
    return rows.map(toRollupRecord).sort((a, b) => (a.built?.rows ?? 0) - (b.built?.rows ?? 0));
  }
}

import type { Acceleration, SlowQuery } from '@porthole/protocol';
import { labelOf } from '@porthole/query';
import { LRUCache } from 'lru-cache';
import type { PreparedQuery } from '../chart-data/prepare-query.ts';

/** What this server has answered since it started. */
export class Activity {
  readonly since: string = new Date().toISOString();
  readonly answers: Record<Acceleration['source'], number> = { cache: 0, rollup: 0, warehouse: 0 };
  readonly #slow = new LRUCache<string, SlowQuery>({ max: 200 });

  /** Those that cost the most in all come first. */
  get slowQueries(): SlowQuery[] {
    return [...this.#slow.values()].sort((a, b) => b.count * b.mean_ms - a.count * a.mean_ms);
  }

  get answerCount(): number {
    return this.answers.cache + this.answers.rollup + this.answers.warehouse;
  }

  noteSlowQuery(
    { view: { dataset }, plan: { selection } }: PreparedQuery,
    ms: number,
    reason: string | undefined,
  ): void {
    const names = (all: string[]): string[] =>
      [...new Set(all.map((name) => name.slice(0, 100)))].slice(0, 30);
    const bounded = selection.ranges.filter(({ since, until }) => since !== null || until !== null);
    const shape = {
      dataset_id: dataset.id,
      dataset_name: dataset.table_name,
      columns: names(selection.dimensions.map(({ label }) => label)),
      metrics: names((selection.metrics ?? []).map(labelOf)),
      filters: names([
        ...selection.filters.map(({ col }) => labelOf(col)),
        ...bounded.map(({ column }) => column),
      ]),
    };
    const key = JSON.stringify(shape);
    const { count = 0, mean_ms = 0, max_ms = 0 } = this.#slow.get(key) ?? {};
    this.#slow.set(key, {
      ...shape,
      count: count + 1,
      mean_ms: Math.round((mean_ms * count + ms) / (count + 1)),
      max_ms: Math.round(Math.max(max_ms, ms)),
      last_at: new Date().toISOString(),
      reason: reason ?? null,
    });
  }
}

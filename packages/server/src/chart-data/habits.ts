import { LRUCache } from 'lru-cache';
import type { Principal } from '../access/principal.ts';

const KEPT_PER_CHART = 8;
const WARMED_PER_CHART = 3;
const LONGEST_BODY = 4000;

/** What each tenant's viewers ask of saved charts. A table or a pivot asks other queries than its saved one. */
export class Habits {
  readonly #byChart = new LRUCache<string, Map<string, number>>({ max: 2000 });

  note({ tenantId }: Principal, chartId: number, body: string): void {
    if (body.length > LONGEST_BODY) return;
    const key = JSON.stringify([tenantId, chartId]);
    const counts = this.#byChart.get(key) ?? new Map<string, number>();
    this.#byChart.set(key, counts);
    if (!counts.has(body) && counts.size >= KEPT_PER_CHART)
      counts.delete(mostAsked(counts).at(-1) as string);
    counts.set(body, (counts.get(body) ?? 0) + 1);
  }

  /** As they were sent, so they must be parsed again. */
  of({ tenantId }: Principal, chartId: number): string[] {
    return mostAsked(this.#byChart.get(JSON.stringify([tenantId, chartId])) ?? new Map()).slice(
      0,
      WARMED_PER_CHART,
    );
  }
}

function mostAsked(counts: Map<string, number>): string[] {
  return [...counts].sort(([, a], [, b]) => b - a).map(([body]) => body);
}

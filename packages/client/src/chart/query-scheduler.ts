import type { ChartDataRequest, QueryResult } from '@porthole/protocol';
import { valueKey } from '../observer/value-key.ts';
import type { Transport } from '../transport/transport.ts';
import { queryChartData } from './chart-calls.ts';

/** What a browser allows itself for each host over HTTP/1.1. */
const DEFAULT_CONCURRENCY = 6;

export interface QueryOptions {
  signal: AbortSignal;
  /** Lowest first. Asked whenever a place comes free, so it can follow scrolling. */
  priority?: (() => number) | undefined;
}

interface Waiter extends QueryOptions {
  resolve: (results: QueryResult[]) => void;
  reject: (error: unknown) => void;
}

interface Job {
  request: ChartDataRequest;
  waiters: Set<Waiter>;
  /** Set once it is sent. */
  running?: AbortController;
}

function priorityOf({ waiters }: Job): number {
  return Math.min(...[...waiters].map((waiter) => waiter.priority?.() ?? 0));
}

/** Caps concurrent chart requests, merges identical ones, and cancels those that nobody waits for. */
export class QueryScheduler {
  readonly #transport: Transport;
  readonly #limit: number;
  readonly #jobs = new Map<string, Job>();
  #isPumpDue = false;

  constructor(transport: Transport, limit = DEFAULT_CONCURRENCY) {
    this.#transport = transport;
    this.#limit = limit >= 1 ? limit : DEFAULT_CONCURRENCY;
  }

  run(request: ChartDataRequest, options: QueryOptions): Promise<QueryResult[]> {
    const { signal } = options;
    let leave = (): void => undefined;
    return new Promise<QueryResult[]>((resolve, reject) => {
      signal.throwIfAborted();
      const waiter = { ...options, resolve, reject };
      // Which chart asks makes no difference to the rows.
      const key = valueKey({ ...request, form_data: undefined });
      const job = this.#jobs.get(key) ?? { request, waiters: new Set() };
      this.#jobs.set(key, job);
      job.waiters.add(waiter);
      leave = () => {
        job.waiters.delete(waiter);
        reject(signal.reason);
        this.#pumpSoon();
      };
      signal.addEventListener('abort', leave);
      this.#pumpSoon();
    }).finally(() => signal.removeEventListener('abort', leave));
  }

  /** Waits for the charts that mount or change together, so that all are ranked at once. */
  #pumpSoon(): void {
    if (this.#isPumpDue) return;
    this.#isPumpDue = true;
    setTimeout(() => {
      this.#isPumpDue = false;
      this.#pump();
    });
  }

  #pump(): void {
    for (const [key, job] of this.#jobs) {
      if (job.waiters.size > 0) continue;
      this.#jobs.delete(key);
      job.running?.abort();
    }
    const waiting = [...this.#jobs].filter(([, job]) => !job.running);
    const free = this.#limit - (this.#jobs.size - waiting.length);
    if (free <= 0) return;
    const ranked = waiting.map(([key, job]) => ({ key, job, priority: priorityOf(job) }));
    for (const { key, job } of ranked.sort((a, b) => a.priority - b.priority).slice(0, free)) {
      void this.#send(key, job);
    }
  }

  async #send(key: string, job: Job): Promise<void> {
    job.running = new AbortController();
    try {
      const results = await queryChartData(this.#transport, job.request, job.running.signal);
      for (const waiter of job.waiters) waiter.resolve(results);
    } catch (error) {
      for (const waiter of job.waiters) waiter.reject(error);
    }
    if (this.#jobs.get(key) === job) this.#jobs.delete(key);
    this.#pump();
  }
}

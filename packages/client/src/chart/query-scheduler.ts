import type { ChartDataRequest, Job as ServerJob, QueryResult } from '@porthole/protocol';
import { valueKey } from '../observer/value-key.ts';
import type { OnJob } from '../transport/request-long.ts';
import type { Transport } from '../transport/transport.ts';
import { queryChartData } from './chart-calls.ts';

/** What a browser allows itself for each host over HTTP/1.1. */
const DEFAULT_CONCURRENCY = 6;
/** How long a request that is wanted now keeps the warehouse and the page from the others. */
const HEAD_START_MS = 1000;
/** A chart that is held back may be scrolled into view meanwhile. */
const RECHECK_MS = 100;

export interface QueryOptions {
  signal: AbortSignal;
  /** Lowest first, and 0 is wanted now. Asked whenever a place comes free, so it can follow scrolling. */
  priority?: (() => number) | undefined;
  onJob?: OnJob | undefined;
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
  /** Until then, only requests that are wanted now start beside it. */
  leadsUntil?: number;
  /** The server's last word on it, once it has outlasted its request. */
  progress?: ServerJob;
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
  #recheck: ReturnType<typeof setTimeout> | undefined;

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
      if (job.progress) options.onJob?.(job.progress);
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
    clearTimeout(this.#recheck);
    for (const [key, job] of this.#jobs) {
      if (job.waiters.size > 0) continue;
      this.#jobs.delete(key);
      job.running?.abort();
    }
    const waiting = [...this.#jobs].filter(([, job]) => !job.running);
    const free = this.#limit - (this.#jobs.size - waiting.length);
    if (free <= 0) return;
    const ranked = waiting.map(([key, job]) => ({ key, job, priority: priorityOf(job) }));
    const now = performance.now();
    for (const { key, job, priority } of ranked
      .sort((a, b) => a.priority - b.priority)
      .slice(0, free)) {
      if (priority <= 0) job.leadsUntil = now + HEAD_START_MS;
      else if ([...this.#jobs.values()].some(({ leadsUntil = 0 }) => leadsUntil > now)) {
        this.#recheck = setTimeout(() => this.#pump(), RECHECK_MS);
        return;
      }
      void this.#send(key, job);
    }
  }

  async #send(key: string, job: Job): Promise<void> {
    job.running = new AbortController();
    try {
      const results = await queryChartData(
        this.#transport,
        job.request,
        job.running.signal,
        (progress) => {
          job.progress = progress;
          for (const waiter of job.waiters) waiter.onJob?.(progress);
        },
      );
      for (const waiter of job.waiters) waiter.resolve(results);
    } catch (error) {
      for (const waiter of job.waiters) waiter.reject(error);
    }
    if (this.#jobs.get(key) === job) this.#jobs.delete(key);
    this.#pump();
  }
}

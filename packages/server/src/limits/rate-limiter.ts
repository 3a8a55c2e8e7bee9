import { LRUCache } from 'lru-cache';
import { ApiError } from '../http/api-error.ts';

export interface RateLimit {
  /** What is counted, in the plural, as in "Too many look-ups". */
  what: string;
  perMinute: number;
}

const MINUTE = 60_000;

/** Token buckets in bounded memory. A full minute's allowance may be spent at once. */
export class RateLimiter {
  readonly #buckets = new LRUCache<string, { tokens: number; at: number }>({ max: 50_000 });

  /** Counts one use by `who`, or refuses with a 429. */
  take(limit: RateLimit, who: string): void {
    const key = `${limit.what}\0${who}`;
    const now = Date.now();
    const last = this.#buckets.get(key) ?? { tokens: limit.perMinute, at: now };
    const refill = (Math.max(0, now - last.at) * limit.perMinute) / MINUTE;
    const tokens = Math.min(limit.perMinute, last.tokens + refill);
    if (tokens < 1) {
      const retryAfterSeconds = Math.ceil(((1 - tokens) * 60) / limit.perMinute);
      const message = `Too many ${limit.what}: the limit is ${limit.perMinute} a minute. Try again in ${retryAfterSeconds} s.`;
      throw new ApiError(429, 'rate_limited', message, { retryAfterSeconds });
    }
    this.#buckets.set(key, { tokens: tokens - 1, at: now });
  }
}

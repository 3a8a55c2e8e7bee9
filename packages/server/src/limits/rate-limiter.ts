import { LRUCache } from 'lru-cache';
import type { Principal } from '../access/principal.ts';
import type { RedisConnection } from '../cache/redis-connection.ts';
import { ApiError } from '../http/api-error.ts';

export interface RateLimit {
  /** What is counted, in the plural, as in "Too many look-ups". */
  what: string;
  perMinute: number;
}

const MINUTE = 60_000;

/** What `#takeHere` does, by Redis's clock. */
const TAKE = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local most = tonumber(ARGV[1])
  local last = redis.call('HMGET', KEYS[1], 'tokens', 'at')
  local tokens = math.min(most, (last[1] or most) + math.max(0, now - (last[2] or now)) * most / ${MINUTE})
  if tokens >= 1 then
    redis.call('HSET', KEYS[1], 'tokens', tokens - 1, 'at', now)
    redis.call('PEXPIRE', KEYS[1], ${MINUTE})
  end
  return tostring(tokens)`;

/** Token buckets, in Redis or else in bounded memory. A full minute's allowance may be spent at once. */
export class RateLimiter {
  readonly #redis: RedisConnection | undefined;
  readonly #buckets = new LRUCache<string, { tokens: number; at: number }>({ max: 50_000 });

  constructor(redis?: RedisConnection) {
    this.#redis = redis;
  }

  /** Counts one use, or refuses with a 429. A guest may have any name, so it is never taken for a user. */
  async take({ what, perMinute }: RateLimit, { kind, tenantId, id }: Principal): Promise<void> {
    const key = `rate:${what}:${JSON.stringify([kind, tenantId, id])}`;
    const takeHere = (): number => this.#takeHere(key, perMinute);
    const tokens = this.#redis
      ? await this.#redis.run(
          async (client) => Number(await client.eval(TAKE, 1, key, perMinute)),
          takeHere,
        )
      : takeHere();
    if (tokens >= 1) return;
    const retryAfterSeconds = Math.ceil(((1 - tokens) * 60) / perMinute);
    const message = `Too many ${what}: the limit is ${perMinute} a minute. Try again in ${retryAfterSeconds} s.`;
    throw new ApiError(429, 'rate_limited', message, { retryAfterSeconds });
  }

  /** Gives how many there were to take from. */
  #takeHere(key: string, perMinute: number): number {
    const now = Date.now();
    const last = this.#buckets.get(key) ?? { tokens: perMinute, at: now };
    const tokens = Math.min(
      perMinute,
      last.tokens + (Math.max(0, now - last.at) * perMinute) / MINUTE,
    );
    if (tokens >= 1) this.#buckets.set(key, { tokens: tokens - 1, at: now });
    return tokens;
  }
}

import { redisMissing, startRedis, type TestRedis } from '@porthole/test-support/redis';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { MemoryStore } from '../src/cache/memory-store.ts';
import { openRedis } from '../src/cache/redis-connection.ts';
import { RedisStore } from '../src/cache/redis-store.ts';
import { ResultCache } from '../src/cache/result-cache.ts';

const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
const MAX_BYTES = 8000;

async function cacheOn(redis?: TestRedis) {
  const memory = new MemoryStore(MAX_BYTES);
  const connection = redis && (await openRedis(redis.url, logger));
  onTestFinished(() => connection?.close());
  const cache = new ResultCache(connection ? new RedisStore(connection, memory) : memory);
  return async (key: string, answer: string | ((signal) => Promise<string>), request = {}) => {
    const { bytes, isHit } = await cache.get(
      key,
      { seconds: 60, force: false, signal: new AbortController().signal, ...request },
      async (signal) => ({
        bytes: Buffer.from(typeof answer === 'string' ? answer : await answer(signal)),
      }),
    );
    return `${isHit ? 'hit' : 'miss'} ${Buffer.from(bytes).toString()}`;
  };
}

function heldQuery() {
  let finish!: (text: string) => void;
  const answer = new Promise<string>((resolve) => (finish = resolve));
  const run = vi.fn((_signal: AbortSignal) => answer);
  return { run, finish, begun: () => vi.waitUntil(() => run.mock.calls[0]?.[0], 5000) };
}

afterEach(() => vi.useRealTimers());

for (const store of ['memory', 'Redis']) {
  describe.skipIf(store === 'Redis' && redisMissing)(`the result cache in ${store}`, () => {
    let redis: TestRedis | undefined;
    beforeAll(async () => {
      if (store === 'Redis') redis = await startRedis();
    });
    afterAll(() => redis?.stop());

    it("judges an entry's age by each request's timeout", async () => {
      const get = await cacheOn(redis);
      await get('age', 'first');
      vi.setSystemTime(Date.now() + 30_000);
      expect(await get('age', 'unused')).toBe('hit first');
      expect(await get('age', 'unstored', { seconds: 0 })).toBe('miss unstored');
      expect(await get('age', 'unused')).toBe('hit first');
      expect(await get('age', 'second', { seconds: 10 })).toBe('miss second');
      expect(await get('age', 'unused')).toBe('hit second');
    });

    it('keeps a forced refresh when an older query ends later', async () => {
      const get = await cacheOn(redis);
      const slow = heldQuery();
      const older = get('order', slow.run);
      await slow.begun();
      expect(await get('order', 'new', { force: true })).toBe('miss new');
      slow.finish('old');
      expect(await older).toBe('miss old');
      expect(await get('order', 'unused')).toBe('hit new');
    });

    it('makes one query for concurrent requests, which outlives the one that began it', async () => {
      const get = await cacheOn(redis);
      const query = heldQuery();
      const first = new AbortController();
      const leaving = get('shared', query.run, { signal: first.signal });
      const staying = Array.from({ length: 50 }, () => get('shared', query.run));
      // Reads are answered in order, so by now all have joined.
      await get('shared-other', 'other');
      first.abort(new Error('left'));
      await expect(leaving).rejects.toThrow('left');
      expect((await query.begun()).aborted).toBe(false);
      query.finish('rows');
      expect(new Set(await Promise.all(staying))).toEqual(new Set(['miss rows']));
      expect(query.run).toHaveBeenCalledTimes(1);
    });

    it('cancels the query when the last waiter leaves, and starts afresh', async () => {
      const get = await cacheOn(redis);
      const query = heldQuery();
      const only = new AbortController();
      const leaving = get('left', query.run, { signal: only.signal });
      const signal = await query.begun();
      only.abort(new Error('left'));
      await expect(leaving).rejects.toThrow('left');
      expect(signal.aborted).toBe(true);
      expect(await get('left', 'fresh')).toBe('miss fresh');
    });

    it('keeps no failure', async () => {
      const get = await cacheOn(redis);
      await expect(get('failure', () => Promise.reject(new Error('broke')))).rejects.toThrow(
        'broke',
      );
      expect(await get('failure', 'rows')).toBe('miss rows');
    });

    it('keeps no oversized result, nor the one that it replaced', async () => {
      const get = await cacheOn(redis);
      await get('large', 'small');
      await get('large', 'x'.repeat(MAX_BYTES / 2), { force: true });
      expect(await get('large', 'again')).toBe('miss again');
    });
  });
}

it('drops the entries unused for longest when memory is full', async () => {
  const get = await cacheOn();
  for (let index = 0; index < 10; index += 1) {
    await get('used', 'kept');
    await get(`key ${index}`, 'x'.repeat(1000));
  }
  expect(await get('used', 'unused')).toBe('hit kept');
  expect(await get('key 0', 'again')).toBe('miss again');
});

describe.skipIf(redisMissing)('Redis in trouble', () => {
  it('answers from memory while Redis is frozen, and keeps a refresh made meanwhile', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const [get, other] = [await cacheOn(redis), await cacheOn(redis)];
    await get('key', 'before');
    expect(await other('key', 'unused')).toBe('hit before');

    redis.pause();
    logger.warn.mockClear();
    expect(await get('key', 'during')).toBe('miss during');
    expect(await get('key', 'unused')).toBe('hit during');
    expect(logger.warn).toHaveBeenCalledTimes(1);

    redis.resume();
    await other('proof', 'shared');
    await expect
      .poll(() => get('proof', () => Promise.reject(new Error('miss'))))
      .toBe('hit shared');
    expect(await get('key', 'unused')).toBe('hit during');
  });

  it('starts while Redis is down, and uses it once it is up', async () => {
    const down = await startRedis();
    await down.stop();
    const get = await cacheOn(down);
    expect(await get('key', 'rows')).toBe('miss rows');
    expect(await get('key', 'unused')).toBe('hit rows');

    const redis = await startRedis({ port: down.port });
    onTestFinished(() => redis.stop());
    await (
      await cacheOn(redis)
    )('proof', 'shared');
    await expect
      .poll(() => get('proof', () => Promise.reject(new Error('miss'))))
      .toBe('hit shared');
  });
});

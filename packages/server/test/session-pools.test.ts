import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { poolOptionsSchema } from '../src/warehouse/pool-options.ts';
import { SessionPools } from '../src/warehouse/session-pools.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Pools over sessions that only count, since the bookkeeping is what is under test. */
function setUp(options: object) {
  const pools = new SessionPools(poolOptionsSchema.parse(options));
  const counts = { opened: 0, open: 0, peak: 0, healthy: true };
  function connect() {
    counts.opened += 1;
    counts.peak = Math.max(counts.peak, ++counts.open);
    return Promise.resolve({
      isOpen: () => true,
      query: () => (counts.healthy ? Promise.resolve({}) : Promise.reject(new Error('gone'))),
      close: () => new Promise((resolve) => setTimeout(() => resolve(counts.open--), 5)),
    });
  }
  const acquire = (key = 'a', tenantId = 't', signal = new AbortController().signal) =>
    pools.acquire({ key, connectionId: key.charCodeAt(0), connect }, { tenantId, signal });
  return { pools, counts, connect, acquire };
}

it('reuses a session, and closes the overflow once nobody waits', async () => {
  const { counts, acquire } = setUp({ size: 1, overflow: 2 });
  const leases = await Promise.all([acquire(), acquire(), acquire()]);
  const fourth = acquire();
  for (const lease of leases) lease.release(true);
  (await fourth).release(true);
  await vi.advanceTimersByTimeAsync(10);
  expect(counts).toMatchObject({ opened: 3, open: 1 });
});

it('serves tenants in turns', async () => {
  const { acquire } = setUp({ size: 1, overflow: 0 });
  const first = await acquire();
  const order: string[] = [];
  const waiting = ['busy', 'busy', 'busy', 'quiet'].map(async (tenant) => {
    const lease = await acquire('a', tenant);
    order.push(tenant);
    lease.release(true);
  });
  first.release(true);
  await Promise.all(waiting);
  expect(order).toEqual(['busy', 'quiet', 'busy', 'busy']);
});

it('refuses with 429 for a full tenant, and 503 for a full queue or a long wait', async () => {
  const { acquire } = setUp({
    size: 1,
    overflow: 0,
    maxQueue: 2,
    maxQueuePerTenant: 1,
    waitSeconds: 5,
  });
  await acquire();
  const waiting = Promise.allSettled([acquire('a', 'x'), acquire('a', 'y')]);
  await expect(acquire('a', 'x')).rejects.toMatchObject({ status: 429, retryAfterSeconds: 2 });
  await expect(acquire('a', 'z')).rejects.toMatchObject({ status: 503, code: 'queue_full' });
  await vi.advanceTimersByTimeAsync(5000);
  expect((await waiting).map((outcome) => outcome.reason.code)).toEqual(['pool_busy', 'pool_busy']);
});

it('frees the place of a caller that left', async () => {
  const { acquire } = setUp({ size: 1, overflow: 0, maxQueuePerTenant: 1 });
  const first = await acquire();
  const leaving = new AbortController();
  const left = acquire('a', 't', leaving.signal);
  leaving.abort(new Error('left'));
  await expect(left).rejects.toThrow('left');
  const next = acquire();
  first.release(true);
  expect((await next).session).toBe(first.session);
});

it('never has more sessions open than the cap, across pools', async () => {
  const { counts, acquire } = setUp({ size: 2, maxSessions: 3 });
  const all = Promise.all(
    Array.from({ length: 60 }, async (_, index) => {
      const lease = await acquire('abcde'[index % 5], `t${index % 3}`);
      setTimeout(() => lease.release(index % 7 !== 0), index % 11);
    }),
  );
  await vi.advanceTimersByTimeAsync(2000);
  await all;
  expect(counts.peak).toBe(3);
});

it('replaces sessions that are old or fail their check, and closes idle ones', async () => {
  const { counts, acquire } = setUp({ checkAfterSeconds: 1, recycleSeconds: 10, idleSeconds: 60 });
  async function useAfter(ms: number) {
    await vi.advanceTimersByTimeAsync(ms);
    const lease = acquire();
    await vi.advanceTimersByTimeAsync(10);
    (await lease).release(true);
    return counts.opened;
  }
  expect(await useAfter(0)).toBe(1);
  expect(await useAfter(2000)).toBe(1);
  expect(await useAfter(9000)).toBe(2);
  counts.healthy = false;
  expect(await useAfter(2000)).toBe(3);
  await vi.advanceTimersByTimeAsync(71_000);
  expect(counts.open).toBe(0);
});

it("closes a changed connection's sessions, lent ones too", async () => {
  const { pools, counts, acquire } = setUp({});
  const [idle, lent, other] = await Promise.all([acquire(), acquire(), acquire('b')]);
  idle.release(true);
  other.release(true);
  pools.retire('a'.charCodeAt(0));
  lent.release(true);
  await vi.advanceTimersByTimeAsync(10);
  expect(counts.open).toBe(1);
});

it('leaves other tenants a part of a shared pool', async () => {
  const { pools, connect } = setUp({ size: 5, overflow: 5 });
  const acquire = (tenantId: string) =>
    pools.acquire(
      { key: 'a', connectionId: 1, isShared: true, connect },
      { tenantId, signal: new AbortController().signal },
    );
  const held = [];
  for (let count = 0; count < 10; count += 1)
    void acquire('busy').then((lease) => held.push(lease));
  await acquire('quiet');
  await vi.advanceTimersByTimeAsync(10);
  expect([held.length, pools.load().waiting]).toEqual([8, 2]);
  held[0].release(true);
  held[1].release(false);
  await vi.advanceTimersByTimeAsync(10);
  expect([held.length, pools.load().waiting]).toEqual([10, 0]);
});

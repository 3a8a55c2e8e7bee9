import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RedisConnection } from './redis-connection.ts';

/** How long others wait for a server that died holding it. */
const HOLD_MS = 2000;
const POLL_MS = 25;
const IF_OWN = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end`;

/** Waits for the lock, and gives its release. It only saves work, so without Redis everyone gets it. */
export async function takeLock(
  redis: RedisConnection,
  key: string,
  signal: AbortSignal,
): Promise<() => void> {
  const token = randomUUID();
  while (
    !(await redis.run(
      (client) => client.set(key, token, 'PX', HOLD_MS, 'NX'),
      () => 'OK',
    ))
  ) {
    await sleep(POLL_MS);
    signal.throwIfAborted();
  }
  const keepFor = (ms: number): void =>
    void redis.run(
      (client) => client.eval(IF_OWN, 1, key, token, ms),
      () => undefined,
    );
  const renewal = setInterval(() => keepFor(HOLD_MS), HOLD_MS / 4).unref();
  return () => {
    clearInterval(renewal);
    keepFor(0);
  };
}

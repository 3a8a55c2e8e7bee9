import type { Redis } from 'ioredis';
import { untilAborted } from '../limits/deadline.ts';
import type { Logger } from '../logger.ts';

const ANSWER_MS = 500;
const REST_MS = 2000;
const RECONNECT_MS = 500;
/** By then every server has found Redis again. */
const SETTLE_MS = 5000;

/** The server's one connection to Redis. Nothing waits long for it, and nothing fails with it. */
export class RedisConnection {
  readonly #client: Redis;
  readonly #logger: Logger;
  #restsUntil = 0;
  #isInTrouble = false;
  #settlesAt = 0;

  constructor(client: Redis, logger: Logger) {
    this.#client = client;
    this.#logger = logger;
    client.on('error', (error: Error) => this.#report(error));
    client.once('close', () =>
      client.on('ready', () => (this.#settlesAt = performance.now() + SETTLE_MS)),
    );
  }

  /** Redis has only just come back, so other servers may still be without it. */
  get isSettling(): boolean {
    return performance.now() < this.#settlesAt;
  }

  /** Runs `command`, or `otherwise` when Redis is down, slow or refuses. */
  async run<Value>(
    command: (client: Redis) => Promise<Value>,
    otherwise: () => Value | Promise<Value>,
    { evenIfSlow = false } = {},
  ): Promise<Value> {
    const isResting = !evenIfSlow && performance.now() < this.#restsUntil;
    if (this.#client.status !== 'ready' || isResting) return otherwise();
    try {
      const value = await command(this.#client);
      if (this.#isInTrouble) this.#logger.info({}, 'Redis answers again');
      this.#isInTrouble = false;
      return value;
    } catch (error) {
      // So that requests do not each wait out the same silence.
      this.#restsUntil = performance.now() + REST_MS;
      this.#report(error as Error);
      return otherwise();
    }
  }

  answers(): Promise<boolean> {
    return this.run(
      (client) => client.ping().then(() => true),
      () => false,
    );
  }

  close(): void {
    this.#client.disconnect();
  }

  /** Only the message: the client's errors carry their command, which may hold the password. */
  #report({ message, name }: Error): void {
    if (this.#isInTrouble) return;
    this.#isInTrouble = true;
    this.#logger.warn({ reason: message || name }, 'Redis is unavailable; using memory meanwhile');
  }
}

export async function openRedis(url: string, logger: Logger): Promise<RedisConnection> {
  const { Redis: Client } = await import(
    /* webpackIgnore: true */ /* turbopackIgnore: true */ 'ioredis'
  ).catch((cause: unknown) => {
    throw new Error('Redis needs its client. Install it with: npm install ioredis', { cause });
  });
  const client = new Client(url, {
    keyPrefix: 'porthole:',
    lazyConnect: true,
    commandTimeout: ANSWER_MS,
    // Drops a silent connection, and the commands piled up on it.
    socketTimeout: 10 * ANSWER_MS,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    retryStrategy: (tries) => Math.min(tries * 50, RECONNECT_MS),
  });
  const connection = new RedisConnection(client, logger);
  // The client reports a failure as an event, and keeps trying.
  await untilAborted(client.connect(), AbortSignal.timeout(2 * ANSWER_MS)).catch(() => undefined);
  return connection;
}

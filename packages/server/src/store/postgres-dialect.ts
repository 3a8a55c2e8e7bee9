import { PostgresDialect, type Dialect } from 'kysely';
import type pg from 'pg';

/** How long a request waits for a connection: to a database that is silent, and to one that is only busy. */
const SILENCE_MS = 3000;
const QUEUE_MS = 20_000;
const ANSWER_MS = 8000;
const BIGINT = 20;

/** `isPatient` is for migrations and backups, which may wait and run for long. */
export async function postgresDialect(
  url: string,
  { poolSize, isPatient }: { poolSize: number; isPatient: boolean },
): Promise<Dialect> {
  const { default: driver } = await import(
    /* webpackIgnore: true */ /* turbopackIgnore: true */ 'pg'
  ).catch((cause: unknown) => {
    throw new Error('it needs the package pg. Install it with: npm install pg', { cause });
  });
  const pool = new driver.Pool({
    connectionString: url,
    max: poolSize,
    application_name: 'porthole-metadata',
    keepAlive: true,
    connectionTimeoutMillis: QUEUE_MS,
    // The pool's own limit would let a connection that never opens keep its place for as long.
    Client: class extends driver.Client {
      constructor(config?: pg.ClientConfig) {
        super({ ...config, password: config?.password, connectionTimeoutMillis: ANSWER_MS });
      }
    },
    // Its big integers are counts and times, which a double holds.
    types: {
      getTypeParser: (id: number, format?: 'text') =>
        id === BIGINT ? Number : driver.types.getTypeParser(id, format),
    } as pg.CustomTypesConfig,
  });
  let answeredAt = 0;
  // A lost connection fails its next query. Unheard, the event would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => {
    client.on('error', () => undefined);
    if (isPatient) return;
    // Hanging up fails the query, and the pool then drops the connection.
    const query = client.query.bind(client) as (...given: unknown[]) => Promise<unknown>;
    const hangUp = (): void =>
      void (client as pg.Client).connection.stream.destroy(
        new Error(`No answer within ${ANSWER_MS} ms`),
      );
    client.query = ((...given: unknown[]) => {
      const timer = setTimeout(hangUp, ANSWER_MS);
      return query(...given)
        .then((result) => {
          answeredAt = performance.now();
          return result;
        })
        .finally(() => clearTimeout(timer));
    }) as typeof client.query;
  });
  const connect = (): Promise<pg.PoolClient> =>
    new Promise((resolve, reject) => {
      const connecting = pool.connect();
      const watch = setInterval(() => {
        if (performance.now() - answeredAt < SILENCE_MS) return;
        reject(new Error(`No answer within ${SILENCE_MS} ms`));
        clearInterval(watch);
        connecting.then((late) => late.release()).catch(() => undefined);
      }, SILENCE_MS);
      void connecting.then(resolve, reject).finally(() => clearInterval(watch));
    });
  return new PostgresDialect({ pool: { connect, end: () => pool.end(), options: pool.options } });
}

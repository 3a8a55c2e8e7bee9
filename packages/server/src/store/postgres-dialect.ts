import { PostgresDialect, type Dialect } from 'kysely';
import type pg from 'pg';

const CONNECT_MS = 3000;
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
    connectionTimeoutMillis: CONNECT_MS,
    // Its big integers are counts and times, which a double holds.
    types: {
      getTypeParser: (id: number, format?: 'text') =>
        id === BIGINT ? Number : driver.types.getTypeParser(id, format),
    } as pg.CustomTypesConfig,
  });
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
      return query(...given).finally(() => clearTimeout(timer));
    }) as typeof client.query;
  });
  return new PostgresDialect({ pool });
}

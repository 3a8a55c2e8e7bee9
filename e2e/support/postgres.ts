import type { Locator } from '@playwright/test';
import { loadFlightsIntoPostgres } from '@porthole/test-support/flights';
import { postgresMissing, startPostgres } from '@porthole/test-support/postgres';
import { choose, fillIn } from './console.ts';
import { test as base } from './fixtures.ts';

type Postgres = Awaited<ReturnType<typeof startPostgres>>;

export const test = base.extend<object, { postgres: Postgres }>({
  postgres: [
    async ({}, use) => {
      base.skip(postgresMissing !== undefined, postgresMissing);
      const postgres = await startPostgres();
      await loadFlightsIntoPostgres(postgres, { database: 'travel', schema: 'us', rows: 20_000 });
      await use(postgres);
      await postgres.stop();
    },
    { scope: 'worker', timeout: 90_000 },
  ],
});

export async function typeCredentials(
  form: Locator,
  postgres: Postgres,
  password = postgres.password,
) {
  await fillIn(form, {
    Host: postgres.host,
    Port: postgres.port,
    Username: postgres.username,
    Password: password,
  });
}

export async function chooseFlights(form: Locator) {
  await choose(form, 'Database', 'travel', ['postgres', 'travel']);
  await choose(form, 'Schema', 'us', ['public', 'us']);
}

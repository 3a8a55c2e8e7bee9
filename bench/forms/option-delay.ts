import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPorthole } from '@porthole/server';
import { postgresMissing, startPostgres, type TestPostgres } from '@porthole/test-support/postgres';
import type { Browser, Page } from 'playwright';
import { bundle, type Bundle } from '../harness/bundle.ts';
import type { Section } from '../harness/figures.ts';
import { inTurns, summarize } from '../harness/samples.ts';
import { serveBundle } from '../harness/site.ts';
import { tapWarehouse } from './warehouse-tap.ts';

const ROUNDS = 7;
const SCHEMA_COUNTS = { small: 100, large: 10_000 };
type Database = keyof typeof SCHEMA_COUNTS;
const DATABASES = Object.keys(SCHEMA_COUNTS) as Database[];
const PREFIX = 'customer_';

async function createDatabase(postgres: TestPostgres, name: Database): Promise<void> {
  await postgres.sql(`CREATE DATABASE ${name}`);
  const creations = Array.from(
    { length: SCHEMA_COUNTS[name] },
    (_, index) => `CREATE SCHEMA ${PREFIX}${index};`,
  );
  await postgres.sql(`DROP SCHEMA public; ${creations.join('')}`, name);
}

/** Notes in `data-painted` when the first frame with a list of that length has been drawn. */
function watchForOptions(page: Page, count: number): Promise<void> {
  return page.evaluate((size) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (document.body.dataset.painted = String(Date.now()));
    new MutationObserver((_, observer) => {
      if (!document.querySelector(`[role=option][aria-setsize="${size}"]`)) return;
      observer.disconnect();
      requestAnimationFrame(() => port2.postMessage(null));
    }).observe(document.body, { childList: true, subtree: true });
  }, count);
}

/** With a new server and a new page, so that no cache answers. */
async function timeSchemas(
  browser: Browser,
  files: Bundle,
  postgres: TestPostgres,
  database: Database,
): Promise<number> {
  await using stack = new AsyncDisposableStack();
  const tap = stack.use(await tapWarehouse(postgres.port, PREFIX));
  const porthole = createPorthole({
    dataDir: stack.use(mkdtempDisposableSync(join(tmpdir(), 'porthole-bench-'))).path,
    auth: () => ({ sub: 'bench', roles: ['admin'], operator: true }),
  });
  stack.defer(() => porthole.close());
  const site = stack.use(await serveBundle(files, porthole.fetch));
  const page = stack.use(await browser.newPage({ viewport: { width: 1280, height: 1400 } }));

  await page.goto(site.url);
  const { host, username, password } = postgres;
  const typed = { Host: host, Port: String(tap.port), Username: username, Password: password };
  for (const [label, text] of Object.entries(typed)) {
    await page.getByLabel(label, { exact: true }).fill(text);
  }
  await page.getByRole('combobox', { name: 'Database' }).click();
  const option = page.getByRole('option', { name: database });
  await option.waitFor();

  // The list is open before the warehouse answers, so that no click is timed.
  const release = tap.hold();
  await option.click();
  await page.getByRole('combobox', { name: 'Schema' }).click();
  await watchForOptions(page, SCHEMA_COUNTS[database]);
  release();
  const painted = await page.locator('body[data-painted]').getAttribute('data-painted');
  return Number(painted) - tap.answeredAt();
}

export async function measureOptionDelay(browser: Browser): Promise<Section> {
  if (postgresMissing) throw new Error(postgresMissing);
  await using stack = new AsyncDisposableStack();
  const postgres = stack.adopt(await startPostgres(), (server) => server.stop());
  for (const name of DATABASES) await createDatabase(postgres, name);
  const files = await bundle(join(import.meta.dirname, 'pages/connection.js'));
  const samples = await inTurns(DATABASES, ROUNDS, (name) =>
    timeSchemas(browser, files, postgres, name),
  );
  return {
    title: 'From PostgreSQL’s answer to options on screen',
    figures: DATABASES.map((name) => ({
      ...summarize(`${SCHEMA_COUNTS[name].toLocaleString('en')} schemas`, samples[name], 'ms'),
      target: { atMost: 100 },
    })),
  };
}

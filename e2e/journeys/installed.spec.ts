// What docs/install.md says, from the tarballs. One install serves every kind of host.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectPainted } from '../support/chart.ts';
import * as jobs from '../support/consumer-jobs.ts';
import { createConsumer, pinned, tarballs, type Consumer } from '../support/consumer.ts';
import { expect, test } from '../support/fixtures.ts';
import { watchConsole, watchRequests } from '../support/host-site.ts';
import { chooseRegion, countOf, figure, orders } from '../support/widgets.ts';

let consumer: Consumer;

test.beforeAll(async () => {
  test.setTimeout(300_000);
  consumer = createConsumer();
  await consumer.run(
    'npm',
    'install',
    ...tarballs(),
    ...pinned(['@duckdb/node-api', '@hono/node-server', 'next', 'vite']),
    // Next's App Router brings its own React 19.
    ...pinned(['react', 'react-dom'], 'test-support/react-18'),
    ...pinned(['@types/node', 'typescript'], '.'),
    '@types/react@18.3',
    'express@5.3',
  );
  await jobs.makeSample(consumer);
});

test.afterAll(() => consumer.remove());

test('a Next.js app mounts the handler, and shows a form and a chart', async ({ page }) => {
  test.slow();
  consumer.add('next');
  const app = await jobs.startNextApp(consumer);
  try {
    await jobs.expectFormAndChart(page, app.url);
    await test.step('the bundled server finds its files', () =>
      jobs.expectLoadedParts(`${app.url}/operator`));

    await test.step('it installs what the extension kit makes', async () => {
      await consumer.bin('porthole-extension', 'init', 'notes', '--publisher', 'acme');
      await consumer.run('sh', '-c', 'cd notes && ../node_modules/.bin/porthole-extension bundle');
      const call = jobs.caller(`${app.url}/operator/v1/extensions`);
      await call('/import', readFileSync(join(consumer.folder, 'notes/acme.notes-0.1.0.supx')));
      const { result } = await call('/acme/notes');
      expect(result).toMatchObject({ error: null, added: { tools: ['notes_search'] } });
    });

    await test.step('a server component prefetches a dashboard', async () => {
      const printed = watchConsole(page);
      const asked = watchRequests(page);
      const markup = await (await page.goto(`${app.url}/prefetched`))!.text();
      expect(markup).toMatch(/data-theme="dark".*<td[^>]*>\$\d/s);
      const dashboard = page.locator('.ph-dashboard');
      await expectPainted(figure(dashboard, 'Revenue by channel'));
      const all = await countOf(dashboard);
      expect(asked(/^\/api/)).toEqual([]);
      await chooseRegion(dashboard);
      await expect(orders(dashboard)).not.toHaveText(all);
      expect(printed).toEqual([]);
    });
  } finally {
    await app.stop('SIGKILL');
  }
});

test('Express serves the API, a Vite app on React 18 and a script-tag page', async ({ page }) => {
  consumer.add('express');
  consumer.add('vite', 'client');
  await consumer.bin('vite', 'build', 'client', '--outDir', '../public');
  consumer.add('script-tag', 'public');
  await consumer.run('cp', '-R', 'node_modules/@porthole/elements/dist', 'public/porthole');
  const app = await consumer.start(['server.mjs'], /Listening at (\S+)\n/);
  try {
    await jobs.expectFormAndChart(page, app.url);
    await jobs.expectFormAndChart(page, `${app.url}/plain.html`);
  } finally {
    await app.stop();
  }
});

test('a missing driver is named', async () => {
  const serve = ['node_modules/.bin/porthole', 'serve'];
  const ready = /running at (\S+)\n/;
  const signIn = { PORTHOLE_ADMIN_PASSWORD: 'a password', PORTHOLE_SECRET_KEYS: 'k'.repeat(32) };
  await expect(
    consumer.start(serve, ready, { ...signIn, PORTHOLE_DATABASE_URL: 'postgres://127.0.0.1:1/a' }),
  ).rejects.toThrow('npm install pg');
  await expect(
    consumer.start(serve, ready, { ...signIn, PORTHOLE_REDIS_URL: 'redis://127.0.0.1:1' }),
  ).rejects.toThrow('npm install ioredis');

  const server = await consumer.start(serve, ready, { PORTHOLE_SAMPLE: 'false' });
  const configuration = { host: '127.0.0.1', port: 1, auth: { username: 'a', password: 'b' } };
  const answer = await fetch(`${server.url}/api/v1/connection/test`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ type: 'mysql', configuration }),
  })
    .then((response) => response.text())
    .finally(() => server.stop());
  expect(answer).toContain('npm install mysql2');
});

test('the declarations pass a strict check', async () => {
  consumer.add('types', 'types');
  const files = ['elements.ts', 'extension-kit.ts', 'react.tsx', 'server.ts'];
  const strict = ['--strict', '--exactOptionalPropertyTypes', '--skipLibCheck', 'false'];
  const flags = ['--ignoreConfig', '--noEmit', '--types', 'node', '--jsx', 'react-jsx', ...strict];
  const paths = files.map((file) => `types/${file}`);
  expect(await consumer.bin('tsc', ...flags, '--module', 'nodenext', ...paths)).toBe('');
});

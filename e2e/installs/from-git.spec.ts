// These install the last commit, and not the working tree.
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { root } from '../support/app-process.ts';
import * as jobs from '../support/consumer-jobs.ts';
import { createConsumer, pinned, type Consumer } from '../support/consumer.ts';
import { test } from '../support/fixtures.ts';

const repository = `git+${pathToFileURL(root).href}`;
const others = pinned(['@duckdb/node-api', 'next', 'react', 'react-dom']);

let consumer: Consumer;
test.beforeEach(() => {
  consumer = createConsumer();
  consumer.add('next');
});
test.afterEach(() => consumer.remove());

async function expectWorkingApp(page: Page) {
  const app = await jobs.startNextApp(consumer);
  try {
    await jobs.expectFormAndChart(page, app.url);
    await jobs.expectLoadedParts(`${app.url}/operator`);
  } finally {
    await app.stop('SIGKILL');
  }
}

test('npm installs a git URL, as the one package porthole', async ({ page }) => {
  await consumer.run('npm', 'install', repository, ...others);
  for (const file of globSync(join(consumer.folder, 'app/**/*.{js,jsx}'))) {
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@porthole/', 'porthole/'));
  }
  await consumer.bin('porthole', '--version');
  await jobs.makeSample(consumer, 'porthole');
  await expectWorkingApp(page);
});

test("pnpm installs each package with git's #path: form", async ({ page }) => {
  const commit = (await consumer.run('git', '-C', root, 'rev-parse', 'HEAD')).trim();
  const packages = ['server', 'react'].map(
    (name) => `@porthole/${name}@${repository}#${commit}&path:packages/${name}`,
  );
  writeFileSync(
    join(consumer.folder, 'pnpm-workspace.yaml'),
    `allowBuilds:\n${packages.map((key) => `  '${key}': true\n`).join('')}`,
  );
  await consumer.run('npx', '--yes', 'pnpm@12.29.0', 'add', ...packages, ...others);
  await jobs.makeSample(consumer);
  await expectWorkingApp(page);
});

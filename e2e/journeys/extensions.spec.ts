import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility.ts';
import { root, startConsole, type RunningApp } from '../support/app-process.ts';
import { choose, dialogOf, pickTable, startConnection, testAndSave } from '../support/console.ts';
import { expect, test } from '../support/fixtures.ts';

const BIN = join(root, 'packages/extension-kit/bin/porthole-extension.js');
const SQL = 'SELECT 6 * 7 AS answer';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const open = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();

async function pickBundle(page: Page, path: string) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Import a bundle').click();
  await (await chooser).setFiles(path);
}

async function dropBundle(page: Page, bytes: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], 'dropped.supx'));
      return transfer;
    },
    [...bytes],
  );
  await page.getByText('Or drop a').dispatchEvent('drop', { dataTransfer });
}

let folder: string;
let porthole: RunningApp;
const kit = (...args: string[]) =>
  promisify(execFile)(process.execPath, [BIN, ...args], { cwd: folder });
const start = () =>
  startConsole({ PORTHOLE_ENABLE_EXTENSIONS: 'true', PORTHOLE_DATA_DIR: join(folder, 'data') });

test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'porthole-extension-'));
});
test.afterEach(async () => {
  await porthole?.stop();
  rmSync(folder, { recursive: true });
});

test('a new extension, from init to deletion', async ({ page }) => {
  const starting = start();
  await kit('init', 'snippets', '--publisher', 'acme');
  await kit('bundle', 'snippets');
  porthole = await starting;

  const fetched: string[] = [];
  page.on('request', (sent) => sent.url().includes('/files/') && fetched.push(sent.url()));
  const route = () =>
    page.request.get(`${porthole.url}/api/v1/extensions/acme/snippets/api/snippets`);
  async function mcp(method: string, params = {}) {
    const data = { jsonrpc: '2.0', id: 1, method, params };
    return (await (await page.request.post(`${porthole.url}/api/mcp`, { data })).json()).result;
  }
  const tools = async () => (await mcp('tools/list')).tools.map(({ name }) => name);
  const command = button(page, 'Save as snippet');
  const view = page.getByRole('tab', { name: 'Snippets' });

  await test.step('its contributions show before any of its code is fetched', async () => {
    await page.goto(`${porthole.url}/extensions`);
    await dropBundle(page, Buffer.from('not a zip'));
    await expect(page.getByRole('main').getByRole('alert')).toContainText('not a zip file');
    await pickBundle(page, join(folder, 'snippets/acme.snippets-0.1.0.supx'));
    await expect(page.getByText('Installed Snippets 0.1.0.')).toBeVisible();
    await open(page, 'SQL');
    await page.locator('.cm-content').fill(SQL);
    await expect(command).toBeVisible();
    await expect(view).toBeVisible();
    expect(fetched).toEqual([]);
  });

  await test.step('a click activates it, and its route and tool answer', async () => {
    await command.click();
    await expect(page.getByText('Snippet saved.')).toBeVisible();
    expect(fetched[0]).toContain('remoteEntry.js');
    expect(await (await route()).json()).toEqual({ snippets: [SQL] });
    const found = await mcp('tools/call', {
      name: 'snippets_search',
      arguments: { text: 'answer' },
    });
    expect(found.structuredContent).toEqual({ snippets: [SQL] });
  });

  await test.step('its data survives a restart', async () => {
    await page.goto('about:blank');
    await porthole.stop();
    porthole = await start();
    await page.goto(`${porthole.url}/sql`);
    await view.click();
    await expect(button(page, SQL)).toHaveCSS('text-align', 'start');
  });

  await test.step('and an upgrade', async () => {
    for (const [file, old, now] of [
      ['extension.json', '0.1.0', '0.2.0'],
      ['src/browser.tsx', '  {sql}', '  New: {sql}'],
    ]) {
      const path = join(folder, 'snippets', file);
      writeFileSync(path, readFileSync(path, 'utf8').replace(old, now));
    }
    await kit('bundle', 'snippets');
    await open(page, 'Extensions');
    await dropBundle(page, readFileSync(join(folder, 'snippets/acme.snippets-0.2.0.supx')));
    await expect(page.getByText('Replaced version 0.1.0 with Snippets 0.2.0.')).toBeVisible();
    await button(page, 'Snippets').click();
    await expect(page.getByText('GET /snippets')).toBeVisible();
    await expectAccessible(page, 'extensions');
    await open(page, 'SQL');
    await view.click();
    await expect(button(page, `New: ${SQL}`)).toBeVisible();
  });

  await test.step('disabling removes every contribution', async () => {
    expect(await tools()).toContain('snippets_search');
    await open(page, 'Extensions');
    await page.getByRole('switch', { name: 'Snippets enabled' }).click();
    await expect(page.getByRole('switch')).not.toBeChecked();
    await open(page, 'SQL');
    await expect(button(page, 'Run')).toBeVisible();
    await expect(command.or(view)).toHaveCount(0);
    expect((await route()).status()).toBe(404);
    expect(await tools()).not.toContain('snippets_search');
  });

  await test.step('deleting warns of its data', async () => {
    await open(page, 'Extensions');
    await button(page, 'Delete Snippets').click();
    await expect(dialogOf(page)).toContainText(/stored data goes too.*1 entry/);
    await button(page, 'Delete').click();
    await expect(page.getByRole('region', { name: 'Installed' })).toHaveCount(0);
  });
});

test("the example's connector has a form, and its chart type draws", async ({ page }) => {
  const starting = start();
  await kit('bundle', join(root, 'examples/sqlite-tools'), '--out', '.');
  porthole = await starting;
  const file = new DatabaseSync(join(folder, 'data/warehouses/shop.sqlite'));
  file.exec(`CREATE TABLE sales (city TEXT);
    INSERT INTO sales VALUES ('Lima'), ('Lima'), ('Lima'), ('Oslo'), ('Oslo'), ('Pune')`);
  file.close();

  await page.goto(`${porthole.url}/extensions`);
  await pickBundle(page, join(folder, 'example.sqlite-tools-1.0.0.supx'));
  await expect(page.getByText('Installed SQLite tools 1.0.0.')).toBeVisible();
  const form = await startConnection(page, porthole.url, 'SQLite');
  await choose(form, 'File', 'shop.sqlite', ['shop.sqlite']);
  await testAndSave(form, 'Shop');
  await pickTable(page, 'sales');

  await page.getByRole('radio', { name: 'Lollipop' }).check({ force: true });
  await expect(page.locator('.example-lollipop > *')).toHaveText(['Lima3', 'Oslo2', 'Pune1']);
  await expect(page.getByText('<PortholeExtensions>')).toBeVisible();
  await expectAccessible(page, 'extension-chart');
});

test('with the flag off, the page says how to turn it on', async ({ page, shared }) => {
  await page.goto(`${shared.url}/extensions`);
  await expect(page.getByText('PORTHOLE_ENABLE_EXTENSIONS=true')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Built in' }).getByRole('listitem')).toHaveCount(3);
  await expect(button(page, 'Import a bundle')).toHaveCount(0);
});

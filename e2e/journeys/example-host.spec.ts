import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility.ts';
import { startExample, type RunningApp } from '../support/app-process.ts';
import { chartRows, expectPainted } from '../support/chart.ts';
import { testAndSave } from '../support/console.ts';
import {
  askDuckDb,
  download,
  expectHeadlines,
  expectSettled,
  figure,
  filterBy,
  pickAction,
  REVENUE,
  sampleOrders,
} from '../support/dashboard.ts';
import { saveChart } from '../support/explorer.ts';
import { expect } from '../support/fixtures.ts';
import { chooseFlights, test, typeCredentials } from '../support/postgres.ts';

let example: RunningApp;
test.beforeAll(async () => {
  example = await startExample({ TOKEN_SECONDS: '5' });
});
test.afterAll(async () => {
  expect(await example.stop('SIGINT')).toBe(0);
});

async function switchStore(page: Page, company: string) {
  const loaded = page.waitForEvent('load');
  await page.getByLabel('Store', { exact: true }).selectOption(company);
  await loaded;
}

const nextQuery = (page: Page) =>
  page.waitForRequest(
    (request) => request.url().endsWith('/chart/data') && request.method() === 'POST',
  );

test('two tenants see their own numbers, from another origin and under a strict policy', async ({
  page,
}) => {
  const query = nextQuery(page);
  const policy = (await page.goto(example.url))!.headers()['content-security-policy'];
  expect(policy).toContain("script-src 'self'; style-src 'self';");
  expect(new URL((await query).url()).origin).not.toBe(example.url);

  const acme = await expectHeadlines(page, example, "tenant = 'acme'");
  await expectPainted(figure(page, 'Revenue by channel'));
  await expect(page.locator('iframe')).toHaveCount(0);
  await expectSettled(page);
  await expectAccessible(page, 'example-sales');
  await expectSettled(page);

  await switchStore(page, 'Globex Trading');
  expect(await expectHeadlines(page, example, "tenant = 'globex'")).not.toEqual(acme);
});

test('a guest filters, cross-filters, drills and exports', async ({ page }) => {
  await page.goto(example.url);
  await filterBy(page, 'Region', 'Africa');
  await filterBy(page, 'Channel', 'Store');
  const filtered = "tenant = 'acme' AND region = 'Africa' AND channel = 'Store'";
  await expectHeadlines(page, example, filtered);

  await figure(page, 'Nations').getByText('Kenya').click();
  const kenya = `${filtered} AND nation = 'Kenya'`;
  const [, orders] = await expectHeadlines(page, example, kenya);

  const csv = readFileSync(
    await download(figure(page, 'Revenue by category'), 'Download CSV'),
    'utf8',
  );
  const cells = csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
  const sums = await askDuckDb(
    example,
    `SELECT category, sum(amount) FROM ${sampleOrders(kenya)} GROUP BY 1 ORDER BY 2 DESC`,
  );
  const numeric = (rows: string[][]) => rows.map(([name, sum]) => [name, Number(sum)]);
  expect(numeric(cells)).toEqual(numeric(sums));

  await pickAction(figure(page, 'Revenue by category'), 'Show rows');
  const detail = page.getByRole('dialog', { name: 'Rows behind Revenue by category' });
  await expect(detail.getByRole('table')).toHaveAttribute(
    'aria-rowcount',
    String(Number(orders) + 1),
  );
  expect((await chartRows(detail))[0]).toEqual(expect.arrayContaining(['acme', 'Kenya', 'Store']));
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Reset' }).click();
  await filterBy(page, 'Region', 'Africa');
  await filterBy(page, 'Nation', 'South Africa', ['Kenya', 'South Africa']);
  await expectHeadlines(page, example, "tenant = 'acme' AND nation = 'South Africa'");
});

test('a token expires mid-visit, unnoticed', async ({ page }) => {
  const first = nextQuery(page);
  await page.goto(`${example.url}/board`);
  await expectSettled(page);
  const { authorization } = (await first).headers();
  const me = new URL('/api/v1/me', (await first).url()).href;
  await expect
    .poll(async () => (await page.request.get(me, { headers: { authorization } })).status(), {
      intervals: [250],
    })
    .toBe(401);

  await filterBy(page, 'Channel', 'Web');
  const rows = await askDuckDb(
    example,
    `SELECT category, ${REVENUE} FROM ${sampleOrders("tenant = 'acme' AND channel = 'Web'")} GROUP BY 1 ORDER BY sum(amount) DESC`,
  );
  await expect.poll(() => chartRows(figure(page, 'Revenue by category'))).toEqual(rows);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a tenant makes a chart and edits its board, which the other does not see', async ({
  page,
}) => {
  await page.goto(`${example.url}/explore`);
  await expectSettled(page);
  await expectAccessible(page, 'example-explore');
  await saveChart(page, 'Our orders');
  await page.getByRole('link', { name: 'your board', exact: true }).click();

  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByRole('button', { name: 'Add chart' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Our orders/ })
    .click();
  await page.getByRole('button', { name: 'Remove Revenue by segment' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Edit', exact: true })).toBeVisible();
  await page.reload();
  await expect(figure(page, 'Our orders')).toBeVisible();
  await expect(figure(page, 'Revenue by segment')).toHaveCount(0);

  await switchStore(page, 'Globex Trading');
  await expect(figure(page, 'Revenue by segment')).toBeVisible();
  await expect(figure(page, 'Our orders')).toHaveCount(0);
});

test('a tenant connects its own warehouse', async ({ page, postgres }) => {
  await page.goto(`${example.url}/warehouse`);
  const form = page.getByRole('main');
  await expect(form.getByRole('button')).toHaveCount(5);
  // Files on the server are not for tenants.
  await expect(form.getByRole('button', { name: /^DuckDB/ })).toHaveCount(0);
  await form.getByRole('button', { name: /^PostgreSQL/ }).click();
  await typeCredentials(form, postgres);
  await chooseFlights(form);
  await expectAccessible(page, 'example-form');

  const saved = page.waitForResponse((response) => response.status() === 201);
  await testAndSave(form, 'Our flights');
  expect((await (await saved).json()).result).toMatchObject({ tenant_id: 'acme' });
  await expect(form.getByRole('status')).toContainText('Our flights is connected.');
});

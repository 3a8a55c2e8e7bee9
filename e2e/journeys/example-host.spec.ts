import { expectAccessible } from '../support/accessibility.ts';
import { startExample, type RunningApp } from '../support/app-process.ts';
import { chartRows, expectPainted } from '../support/chart.ts';
import { testAndSave } from '../support/console.ts';
import { expect } from '../support/fixtures.ts';
import { chooseFlights, test, typeCredentials } from '../support/postgres.ts';

let example: RunningApp;
test.beforeAll(async () => {
  example = await startExample();
});
test.afterAll(async () => {
  expect(await example.stop('SIGINT')).toBe(0);
});

test('charts from another origin, with a guest token and a strict policy', async ({ page }) => {
  const data = page.waitForRequest(
    (request) => request.url().endsWith('/chart/data') && request.method() === 'POST',
  );
  const policy = (await page.goto(example.url))!.headers()['content-security-policy'];
  expect(policy).toContain("script-src 'self'; style-src 'self';");
  expect(new URL((await data).url()).origin).not.toBe(example.url);
  expect((await data).headers().authorization).toMatch(/^Bearer /);

  const chart = (name: string) => page.getByRole('figure', { name });
  await expectPainted(chart('Revenue by month and channel'));
  await expectPainted(chart('Orders by category'));
  await expect
    .poll(async () => (await chartRows(chart('Revenue by nation')))[0])
    .toEqual(['United States', expect.stringMatching(/^\$[\d,]+/)]);
  await expect(page.locator('iframe')).toHaveCount(0);
  await expectAccessible(page, 'example-charts');
});

test('a tenant connects its own warehouse', async ({ page, postgres }) => {
  await page.goto(`${example.url}/warehouse`);
  const form = page.getByRole('main');
  // Files on the server are not for tenants.
  await expect(form.getByRole('button')).toHaveText([/^PostgreSQL/, /^Snowflake/]);
  await form.getByRole('button', { name: /^PostgreSQL/ }).click();
  await typeCredentials(form, postgres);
  await chooseFlights(form);
  await expectAccessible(page, 'example-form');

  const saved = page.waitForResponse((response) => response.status() === 201);
  await testAndSave(form, 'Our flights');
  expect((await (await saved).json()).result).toMatchObject({ tenant_id: 'acme' });
  await expect(form.getByRole('status')).toContainText('Our flights is connected.');
});

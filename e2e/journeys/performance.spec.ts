import { expectAccessible } from '../support/accessibility.ts';
import { startConsole } from '../support/app-process.ts';
import { dialogOf, fillIn } from '../support/console.ts';
import { expect, test as base } from '../support/fixtures.ts';

const test = base.extend({
  // On the sample, any query then counts as slow.
  async porthole({}, use) {
    const porthole = await startConsole({ PORTHOLE_ROLLUPS_SLOW_MS: '1' });
    await use(porthole);
    await porthole.stop();
  },
});

test('a declared rollup is built, backfilled, used and reported', async ({ page, porthole }) => {
  const dialog = dialogOf(page);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const rollup = region('Rollups').getByRole('row').filter({ hasText: 'Declared' });
  async function pick(name: string, option: string) {
    await dialog.getByRole('combobox', { name, exact: true }).fill(option);
    await dialog.getByRole('option', { name: option, exact: true }).click();
    await page.keyboard.press('Tab');
  }
  async function ask(query: object) {
    const data = { datasource: { id: 1, type: 'table' }, queries: [query] };
    const response = await page.request.post(`${porthole.url}/api/v1/chart/data`, { data });
    return (await response.json()).result[0].acceleration;
  }

  await page.goto(`${porthole.url}/datasets/1`);
  await press('Edit acceleration');
  await fillIn(dialog, { 'Days until rows settle': 3, 'Seconds to serve stale results': 120 });
  await dialog.getByLabel('Let rollups estimate distinct counts').check();
  await expectAccessible(page, 'acceleration-settings');
  await press('Save');
  await expect(region('Acceleration').getByRole('definition')).toHaveText([
    'On',
    'May be estimated',
    'After 3 days, by ordered_at',
    'Served for 2 min',
  ]);

  await press('Declare rollup');
  for (const column of ['tenant', 'channel']) await pick('Columns', column);
  await pick('Metrics', 'revenue');
  await fillIn(dialog, { 'Time zone': 'Mars/Olympus' });
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText(/time.zone/i);
  await fillIn(dialog, { 'Time zone': '' });
  await press('Save');
  await expect(rollup).toContainText('Ready');

  await press('Backfill');
  await fillIn(dialog, { 'From this day on': '2025-06-01' });
  const sent = page.waitForResponse('**/rollups/refresh');
  await press('Start');
  expect([(await sent).status(), (await sent).request().postDataJSON()]).toEqual([
    202,
    { since: '2025-06-01' },
  ]);
  await expect(dialog).toHaveCount(0);
  await expect(rollup).toContainText('Ready');
  await expectAccessible(page, 'acceleration');

  // The page follows what happens with no reload.
  await page.getByRole('link', { name: 'Performance' }).click();
  await expect(page.locator('[data-source=rollup]')).toContainText('0 answers');
  const revenue = { columns: ['channel'], metrics: ['revenue'] };
  const first = await ask(revenue);
  expect(first.source).toBe('rollup');
  const median = { expressionType: 'SQL', sqlExpression: 'median(amount)', label: 'median' };
  const { reason } = await ask({ ...revenue, metrics: [median] });
  await ask({ ...revenue, metrics: [median] });
  for (const source of ['cache', 'rollup', 'warehouse'])
    await expect(page.locator(`[data-source=${source}]`)).toContainText('33%1 answer');
  await expect(region('Slow queries').getByRole('row', { name: /median/ })).toContainText(reason);
  await expect(region('Pools').getByRole('row', { name: /0 of \d+/ })).toBeVisible();
  await expectAccessible(page, 'performance');

  let limit = 10;
  await rollup.getByRole('button', { name: 'Refresh the rollups of orders' }).click();
  await expect
    .poll(async () => {
      // A new limit each time, or the cache would answer.
      const { source, as_of } = await ask({ ...revenue, row_limit: (limit += 1) });
      return source === 'rollup' && as_of > first.as_of;
    })
    .toBe(true);
});

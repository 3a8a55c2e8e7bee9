import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { runDuckDb, writeFlightsDuckDb } from '@porthole/test-support/flights';
import { expectAccessible } from '../support/accessibility.ts';
import { expectChart } from '../support/chart.ts';
import { choose, pickTable, startConnection, testAndSave } from '../support/console.ts';
import { expect, test } from '../support/fixtures.ts';

/** Asks a copy, as the server holds the file itself. */
async function expected(file: string, sql: string) {
  const copy = test.info().outputPath('copy.duckdb');
  copyFileSync(file, copy);
  return (await runDuckDb(copy, sql)).map((row) => Object.values(row).map(String));
}

test('from the sample to a chart in a page on another origin', async ({
  page,
  porthole,
  product,
}) => {
  await page.goto(porthole.url);
  await page.getByRole('link', { name: 'Try the sample' }).click();
  await pickTable(page, 'orders');
  const byMonth = await expected(
    join(porthole.dataDir, 'warehouses/sample.duckdb'),
    `SELECT strftime(ordered_at, '%b %Y') AS month, format('{:,}', count(*)) AS orders
     FROM orders GROUP BY ALL ORDER BY min(ordered_at)`,
  );
  await expectChart(page, byMonth);
  await page.getByRole('button', { name: 'Save chart' }).click();
  await expect(page.getByRole('button', { name: 'Saved' })).toBeVisible();
  await expectChart(await product.paste(page), byMonth);

  await page.bringToFront();
  await page.getByRole('navigation').getByRole('link', { name: 'Charts' }).click();
  await expect(page.getByRole('link', { name: 'Orders by month' })).toBeVisible();
  await expectAccessible(page, 'charts');

  // A connection that a saved chart needs is kept.
  await page.getByRole('navigation').getByRole('link', { name: 'Connections' }).click();
  await page.getByRole('button', { name: 'Delete Sample' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('dialog')).toContainText('Orders by month');
  await expectAccessible(page, 'delete');
});

test('a DuckDB file whose schema is chosen with the table', async ({ page, porthole }) => {
  const file = join(porthole.dataDir, 'warehouses/flights.duckdb');
  await writeFlightsDuckDb(file);
  const form = await startConnection(page, porthole.url, 'DuckDB');
  await choose(form, 'Database', 'flights.duckdb', ['flights.duckdb', 'sample.duckdb']);
  await testAndSave(form, 'Flights');

  await choose(page.getByRole('region', { name: 'Where to look' }), 'Schema', 'main', ['main']);
  await expect(page.getByRole('list', { name: 'tables' }).getByRole('button')).toHaveText([
    'airports',
    'flights',
  ]);
  await expectAccessible(page, 'tables');
  await pickTable(page, 'flights');
  await page.getByRole('button', { name: 'Table' }).click();
  await page.getByLabel('Time grain').selectOption('Month');
  await page.getByLabel('Metric').selectOption('Highest delay');
  const longestDelays = await expected(
    file,
    `SELECT strftime(date, '%b %Y') AS month, format('{:,}', max(delay)) AS delay
     FROM flights GROUP BY ALL ORDER BY min(date)`,
  );
  await expectChart(page, longestDelays, { plot: false });
  await expectAccessible(page, 'table-chart');

  await page.goto(porthole.url);
  await page.getByRole('button', { name: 'Delete Flights' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('list', { name: 'connections' }).getByRole('listitem')).toHaveText([
    /^Sample/,
  ]);
});

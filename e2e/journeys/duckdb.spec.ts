import { join } from 'node:path';
import { writeFlightsDuckDb } from '@porthole/test-support/flights';
import { expectAccessible } from '../support/accessibility.ts';
import { expectChart } from '../support/chart.ts';
import {
  choose,
  newChartUrl,
  pickTable,
  startConnection,
  testAndSave,
} from '../support/console.ts';
import { askDuckDb } from '../support/dashboard.ts';
import { saveChart } from '../support/explorer.ts';
import { expect, test } from '../support/fixtures.ts';

test('from the sample to a chart in a page on another origin', async ({
  page,
  shared,
  product,
}) => {
  await page.goto(`${shared.url}/connections`);
  await expect(page.getByRole('link', { name: 'Try the sample' })).toBeVisible();
  await expectAccessible(page, 'connections');
  await page.getByRole('link', { name: 'Try the sample' }).click();
  await pickTable(page, 'orders');
  const byMonth = await askDuckDb(
    shared,
    `SELECT strftime(ordered_at, '%b %Y') AS month, format('{:,}', count(*)) AS orders
     FROM orders GROUP BY ALL ORDER BY min(ordered_at)`,
  );
  await expectChart(page, byMonth);
  await saveChart(page, 'Orders each month');
  await expect(page.getByRole('heading', { name: 'Orders each month' })).toBeVisible();
  await expectChart(page, byMonth);
  await expectAccessible(page, 'chart');
  await expectChart(await product.paste(page), byMonth);

  await page.bringToFront();
  await page.getByRole('navigation').getByRole('link', { name: 'Charts' }).click();
  await expect(page.getByRole('link', { name: 'Orders each month' })).toBeVisible();
  await expectAccessible(page, 'charts');

  // A connection that a saved chart needs is kept.
  await page.getByRole('navigation').getByRole('link', { name: 'Connections' }).click();
  await page.getByRole('button', { name: 'Delete Sample' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('dialog')).toContainText('Orders each month');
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
  await page.waitForURL('**/charts/new?dataset=2');
  const query = {
    columns: [{ columnType: 'BASE_AXIS', sqlExpression: 'date', label: 'date', timeGrain: 'P1M' }],
    metrics: [{ expressionType: 'SIMPLE', aggregate: 'MAX', column: { column_name: 'delay' } }],
    orderby: [['date', true]],
  };
  await page.goto(newChartUrl(porthole.url, '2', { type: 'table', query }));
  const longestDelays = await askDuckDb(
    porthole,
    `SELECT strftime(date, '%b %Y') AS month, format('{:,}', max(delay)) AS delay
     FROM flights GROUP BY ALL ORDER BY min(date)`,
    'flights.duckdb',
  );
  await expectChart(page, longestDelays, { plot: false });

  await page.goto(porthole.url);
  // With a warehouse of one's own, the sample no longer comes first.
  await page.waitForURL('**/dashboards');
  await page.getByRole('navigation').getByRole('link', { name: 'Connections' }).click();
  await page.getByRole('button', { name: 'Delete Flights' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('list', { name: 'connections' }).getByRole('listitem')).toHaveText([
    /^Sample/,
  ]);
});

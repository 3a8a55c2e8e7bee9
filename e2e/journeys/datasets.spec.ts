import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility.ts';
import { expectChart } from '../support/chart.ts';
import { dialogOf, fillIn, newChartUrl } from '../support/console.ts';
import { askDuckDb, download } from '../support/dashboard.ts';
import { expect, test } from '../support/fixtures.ts';
import { readSheet } from '../support/spreadsheet.ts';

async function submit(page: Page, values: Record<string, string>) {
  await fillIn(dialogOf(page), values);
  await dialogOf(page).getByRole('button', { name: 'Save' }).click();
}

async function add(page: Page, button: string, values: Record<string, string>) {
  await page.getByRole('button', { name: button, exact: true }).click();
  await submit(page, values);
  await expect(dialogOf(page)).toHaveCount(0);
}

test('a virtual dataset gets a column, a metric, a row rule and a grant', async ({
  page,
  shared,
}) => {
  await page.goto(`${shared.url}/datasets`);
  await expect(page.getByRole('link', { name: 'orders' })).toBeVisible();
  await expectAccessible(page, 'datasets');
  await page.getByRole('link', { name: 'New virtual dataset' }).click();
  await fillIn(page.getByRole('region', { name: 'Query' }), {
    Name: 'buyers',
    SQL: 'SELECT * FROM customers;',
  });
  await expectAccessible(page, 'new-dataset');
  await page.getByRole('button', { name: 'Create dataset' }).click();

  await add(page, 'Add calculated column', { Name: 'tier', SQL: 'upper(segment)' });
  // A refusal names its cause, and what was typed stays.
  await page.getByRole('button', { name: 'Add metric' }).click();
  await submit(page, { Name: 'people', SQL: 'COUNT(nobody)', 'Number format': ',.1f' });
  await expect(dialogOf(page).getByRole('alert')).toContainText('nobody');
  await expectAccessible(page, 'metric');
  await submit(page, { SQL: 'COUNT(customer_id)' });
  await add(page, 'Edit people', { Label: 'People' });
  await add(page, 'Add row rule', {
    Name: 'Own buyers',
    Condition: 'tenant = {{ user.tenant_id }}',
  });
  await add(page, 'Add grant', { Tenant: 'acme' });
  await add(page, 'Settings', { Description: 'Who buys' });
  await page.getByRole('button', { name: 'Refresh columns' }).click();
  await expect(page.getByRole('button', { name: 'Columns are current' })).toBeVisible();
  await expectAccessible(page, 'dataset');

  const query = { columns: ['tier'], metrics: ['people'], orderby: [['people', false]] };
  await page.goto(newChartUrl(shared.url, page.url().split('/').at(-1)!, { type: 'bar', query }));
  await page.getByLabel('Tenant').fill('acme');
  await page.getByLabel('Tenant').press('Enter');
  const view = page.getByRole('region', { name: 'As acme sees it' });
  const counts = await askDuckDb(
    shared,
    "SELECT upper(segment), count(*) FROM customers WHERE tenant = 'acme' GROUP BY 1 ORDER BY 2 DESC",
  );
  await expectChart(
    view,
    counts.map(([tier, count]) => [tier, `${count}.0`]),
  );
  const sheet = await readSheet(await download(view.getByRole('figure'), 'Download Excel'));
  expect(sheet.slice(1)).toEqual(counts);

  await page.getByLabel('Tenant').fill('globex');
  await page.getByLabel('Tenant').press('Enter');
  await expect(page.getByRole('region', { name: 'As globex sees it' })).toContainText('not found');
});

test('a new chart starts by choosing a dataset, and a damaged link says why', async ({
  page,
  shared,
}) => {
  await page.goto(`${shared.url}/charts/new`);
  await expect(page.getByText('Choose a dataset to start')).toBeVisible();
  await expectAccessible(page, 'choose-dataset');
  await page.goto(`${shared.url}/charts/new?dataset=1&definition={"type":`);
  await expect(page.getByRole('main').getByRole('alert')).toContainText('not valid JSON');
  await page.goto(`${shared.url}/dashboards/999`);
  await expect(page.getByRole('main').getByRole('alert')).toContainText('not found');
});

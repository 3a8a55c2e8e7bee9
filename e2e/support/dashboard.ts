import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { runDuckDb } from '@porthole/test-support/flights';
import type { RunningApp } from './app-process.ts';

export const figure = (within: Page | Locator, name: string) =>
  within.getByRole('figure', { name, exact: true });

/** Asks a copy, as the server holds the file itself. */
export async function askDuckDb(app: RunningApp, sql: string, file = 'sample.duckdb') {
  const copy = test.info().outputPath('copy.duckdb');
  copyFileSync(join(app.dataDir, 'warehouses', file), copy);
  return (await runDuckDb(copy, sql)).map((row) => Object.values(row).map(String));
}

/** The orders that the sample's charts count: those of the last twelve whole months. */
export function sampleOrders(where: string) {
  const month = `DATE '${new Date().toISOString().slice(0, 7)}-01'`;
  return `orders WHERE ordered_at >= ${month} - INTERVAL 12 MONTH AND ordered_at < ${month} AND ${where}`;
}

export const REVENUE = `format('\${:,}', round(sum(amount))::BIGINT)`;

/** Expects the sample dashboard's two first numbers to be SQL's, and gives them. */
export async function expectHeadlines(within: Page | Locator, app: RunningApp, where: string) {
  const [[revenue, orders]] = await askDuckDb(
    app,
    `SELECT ${REVENUE} AS revenue, format('{:,}', count(*)) AS orders FROM ${sampleOrders(where)}`,
  );
  await expect(figure(within, 'Revenue').locator('.ph-big-value')).toHaveText(revenue);
  await expect(figure(within, 'Orders').locator('.ph-big-value')).toHaveText(orders);
  return [revenue, orders];
}

export async function filterBy(page: Page, filter: string, value: string, offered?: string[]) {
  await page
    .getByRole('group', { name: 'Filters' })
    .getByRole('button', { name: new RegExp(`^${filter}`) })
    .click();
  const panel = page.getByRole('dialog', { name: filter });
  if (offered) await expect(panel.locator('label')).toHaveText(offered);
  await panel.getByRole('checkbox', { name: value }).click();
  await page.keyboard.press('Escape');
}

export async function pickAction(chart: Locator, action: string) {
  await chart.hover();
  await chart.getByRole('button', { name: /^Actions for/ }).click();
  await chart.getByRole('menuitem', { name: action }).click();
}

/** Gives the path of the file. */
export async function download(chart: Locator, action: string) {
  const started = chart.page().waitForEvent('download');
  await pickAction(chart, action);
  return (await started).path();
}

/** Waits until there are charts, and none is still loading or has failed. */
export async function expectSettled(page: Page) {
  await expect(page.locator('.ph-chart[data-status=ready]').first()).toBeVisible();
  await expect(page.locator('.ph-chart:not([data-status=ready])')).toHaveCount(0);
}

export async function expectEveryColumnInView(table: Locator) {
  const scroller = table.locator('.ph-table-scroller');
  await expect.poll(() => scroller.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
}

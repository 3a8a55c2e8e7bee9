import { expect, type Locator, type Page } from '@playwright/test';

export const settingsOf = (page: Page) => page.getByRole('region', { name: 'Connection settings' });

export const box = (form: Locator, label: string) => form.getByLabel(label, { exact: true });

/** Fills in each box and leaves it, which commits the text. */
export async function fillIn(form: Locator, values: Record<string, string | number>) {
  for (const [label, value] of Object.entries(values)) {
    await box(form, label).fill(String(value));
    await box(form, label).press('Tab');
  }
}

/** Opens a list, expects exactly the `offered` options if they are given, and picks one. */
export async function choose(form: Locator, label: string, option: string, offered?: string[]) {
  const list = form.getByRole('combobox', { name: label, exact: true });
  await list.click();
  const options = form.getByRole('listbox').getByRole('option');
  if (offered) await expect(options).toHaveText(offered);
  await form.getByRole('option', { name: option, exact: true }).click();
  await expect(list).toHaveValue(option);
}

export async function startConnection(page: Page, url: string, type: string) {
  await page.goto(`${url}/connections/new`);
  await page.getByRole('button', { name: new RegExp(`^${type}`) }).click();
  return settingsOf(page);
}

export async function testAndSave(form: Locator, name: string) {
  await form.getByRole('button', { name: 'Test connection' }).click();
  await expect(form.getByText('The connection works.')).toBeVisible();
  await form.getByLabel('Connection name').fill(name);
  await form.getByRole('button', { name: 'Save connection' }).click();
}

export function pickTable(page: Page, name: string) {
  return page
    .getByRole('list', { name: 'tables' })
    .getByRole('button', { name, exact: true })
    .click();
}

export const dialogOf = (page: Page) => page.getByRole('dialog');

export function newChartUrl(url: string, dataset: string, definition: object) {
  return `${url}/charts/new?${new URLSearchParams({ dataset, definition: JSON.stringify(definition) })}`;
}

import type { Page } from '@playwright/test';

export async function saveChart(page: Page, name: string, button = 'Save') {
  await page.getByLabel('Chart name').fill(name);
  await page.getByRole('button', { name: button, exact: true }).click();
}

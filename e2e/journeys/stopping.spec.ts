// scripts/test/commands.test.ts shows that npm passes these signals on, to every process.
import { expectPainted } from '../support/chart.ts';
import { expect, test } from '../support/fixtures.ts';

for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  test(`${signal} ends the console cleanly, with a page and a warehouse open`, async ({
    page,
    porthole,
  }) => {
    await page.goto(`${porthole.url}/charts/new?dataset=1`);
    await expectPainted(page.getByRole('figure'));
    await page.getByRole('figure').hover();
    await page.getByRole('button', { name: /^Actions for/ }).click();
    await expect(page.getByRole('menu')).toBeVisible();
    expect(await porthole.stop(signal)).toBe(0);

    await page.getByRole('menuitem', { name: 'Refresh data' }).click();
    await expect(page.getByRole('figure').getByRole('button', { name: 'Try again' })).toBeVisible();
  });
}

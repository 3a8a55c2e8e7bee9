import { expectAccessible } from '../support/accessibility.ts';
import { startConsole } from '../support/app-process.ts';
import { chartRows, expectChart, expectPainted } from '../support/chart.ts';
import { pickTable } from '../support/console.ts';
import { saveChart } from '../support/explorer.ts';
import { test as base, expect } from '../support/fixtures.ts';

const PASSWORD = 'correct horse battery staple';

const test = base.extend({
  async porthole({ product }, use) {
    const porthole = await startConsole({
      PORTHOLE_ADMIN_PASSWORD: PASSWORD,
      PORTHOLE_ALLOWED_ORIGINS: product.url,
    });
    // The pasted token endpoint runs in this process.
    process.env.PORTHOLE_ADMIN_PASSWORD = PASSWORD;
    await use(porthole);
    delete process.env.PORTHOLE_ADMIN_PASSWORD;
    await porthole.stop();
  },
});

test('the admin password guards the console, and the snippets still work', async ({
  page,
  porthole,
  product,
}) => {
  const password = page.getByLabel('Admin password');
  async function signIn(text: string) {
    await password.fill(text);
    await password.press('Enter');
  }

  await page.goto(porthole.url);
  await signIn('a guess');
  await expect(page.getByRole('main').getByRole('alert')).toContainText(/password/i);
  await expectAccessible(page, 'sign-in');
  await signIn(PASSWORD);
  await page.waitForURL('**/dashboards/1');
  await page.getByRole('navigation').getByRole('link', { name: 'Connections' }).click();
  await page.getByRole('link', { name: 'Try the sample' }).click();
  await expect(page.getByText('Local mode.')).toHaveCount(0);
  await pickTable(page, 'orders');
  await expectPainted(page.getByRole('figure'));

  // A session that ends loses no work.
  await page.context().clearCookies();
  await saveChart(page, 'Kept');
  await signIn(PASSWORD);
  await page.getByRole('button', { name: /^Save/ }).click();
  await expect(page.getByRole('heading', { name: 'Kept' })).toBeVisible();
  await expectPainted(page.getByRole('figure'));
  const rows = await chartRows(page.getByRole('figure'));
  await expectChart(await product.paste(page), rows);

  // Nor does one that ends under a dialog.
  await page.bringToFront();
  await page.getByRole('button', { name: 'Share' }).click();
  const share = page.getByRole('dialog', { name: 'Share' });
  await share.getByLabel('Share with every tenant').check();
  await page.context().clearCookies();
  await share.getByRole('button', { name: 'Save' }).click();
  await signIn(PASSWORD);
  await expect(share.getByLabel('Share with every tenant')).toBeChecked();
  await share.getByRole('button', { name: 'Cancel' }).click();

  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(password).toBeVisible();
  expect((await page.request.get(`${porthole.url}/api/v1/connection`)).status()).toBe(401);
});

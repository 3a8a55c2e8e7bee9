import { expectAccessible } from '../support/accessibility.ts';
import { expectPainted } from '../support/chart.ts';
import { box, dialogOf } from '../support/console.ts';
import {
  expectEveryColumnInView,
  expectHeadlines,
  expectSettled,
  figure,
  filterBy,
} from '../support/dashboard.ts';
import { expect, test } from '../support/fixtures.ts';

test('a new user meets the sample, whose state is in the address and in print', async ({
  page,
  shared,
}) => {
  await page.goto(shared.url);
  await expect(page.getByRole('link', { name: 'Connect a warehouse' })).toBeVisible();
  await expectHeadlines(page, shared, 'true');
  await expectPainted(figure(page, 'Revenue by channel'));
  await expectSettled(page);
  await expectAccessible(page, 'sample');

  await filterBy(page, 'Region', 'Europe');
  await figure(page, 'Nations').getByText('France').click();
  await page.getByRole('tab', { name: 'Markets' }).click();
  await expect(page).toHaveURL(/tab=markets/);
  await page.reload();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Markets');

  await page.getByRole('link', { name: 'Print' }).click();
  await expect(page.getByRole('button', { name: 'Print or save as PDF' })).toBeEnabled();
  await expect(page.getByRole('figure')).toHaveCount(12);
  await expectHeadlines(page, shared, "nation = 'France'");
  await expect(page.getByRole('group', { name: 'Filters' })).toContainText('Europe');
  await expectEveryColumnInView(figure(page, 'Nations'));
  await expectAccessible(page, 'print');
});

test('a dashboard is viewed as a tenant, and embedded for it by React or a script tag', async ({
  page,
  shared,
  product,
}) => {
  await page.goto(`${shared.url}/dashboards/1/embed`);
  await page.getByLabel('Tenant').fill(' globex ');
  await page.getByRole('button', { name: 'View as this tenant' }).click();
  await expectHeadlines(
    page.getByRole('region', { name: 'As globex sees it' }),
    shared,
    "tenant = 'globex'",
  );
  await expectSettled(page);
  await figure(page, 'Nations').scrollIntoViewIfNeeded();
  await expectEveryColumnInView(figure(page, 'Nations'));
  await expectAccessible(page, 'embed');
  await expectHeadlines(await product.paste(page), shared, "tenant = 'globex'");

  await page.bringToFront();
  await page.getByRole('button', { name: 'Script tag' }).click();
  await expectHeadlines(await product.paste(page, 'HTML'), shared, "tenant = 'globex'");
});

test('a dashboard is made, filled, shared and deleted', async ({ page, shared }) => {
  await page.goto(`${shared.url}/dashboards`);
  await page.getByRole('button', { name: 'New dashboard' }).click();
  await expect(box(dialogOf(page), 'Title')).toBeFocused();
  await box(dialogOf(page), 'Title').fill('Q4 <b>plan</b>');
  await dialogOf(page).getByRole('button', { name: 'Create' }).click();

  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByRole('button', { name: 'Add chart' }).click();
  await dialogOf(page)
    .getByRole('button', { name: /^Revenue by category/ })
    .click();
  await expectSettled(page);
  await expectAccessible(page, 'edit-dashboard');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Q4 <b>plan</b>' })).toBeVisible();

  await page.getByRole('button', { name: 'Share' }).click();
  await dialogOf(page).getByLabel('Share with every tenant').check();
  await dialogOf(page).getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused();
  // One's own sharing is not mistaken for someone else's save.
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Share' })).toBeHidden();
  await page.getByLabel('Dashboard title').fill('Q4 plan');
  const question = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await page.getByRole('navigation').getByRole('link', { name: 'Dashboards' }).click();
  await question;
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Q4 plan' })).toBeVisible();

  await page.getByRole('navigation').getByRole('link', { name: 'Dashboards' }).click();
  const row = page.getByRole('listitem').filter({ hasText: 'Q4' });
  await expect(row).toContainText(/1 chart.*Shared/);
  await expectAccessible(page, 'dashboards');
  await row.getByRole('button', { name: /^Delete/ }).click();
  await dialogOf(page).getByRole('button', { name: 'Delete' }).click();
  await expect(row).toHaveCount(0);
});

import { startSnowflake } from '@porthole/test-support/snowflake';
import { expectAccessible } from '../support/accessibility.ts';
import { expectChart } from '../support/chart.ts';
import {
  box,
  choose,
  fillIn,
  pickTable,
  startConnection,
  testAndSave,
} from '../support/console.ts';
import { test as base, expect } from '../support/fixtures.ts';

const test = base.extend<{ snowflake: Awaited<ReturnType<typeof startSnowflake>> }>({
  async snowflake({}, use) {
    const snowflake = await startSnowflake({ password: 'p@/%d' });
    await snowflake.sql(`ATTACH ':memory:' AS SALES; CREATE SCHEMA SALES.SHOP;
      CREATE TABLE SALES.SHOP.ORDERS AS
      SELECT CASE WHEN range < 7 THEN 'Web' ELSE 'Store' END AS CHANNEL FROM range(10)`);
    await use(snowflake);
    await snowflake.stop();
  },
});

test('slow typing makes no sign-in, and the whole form makes one', async ({
  page,
  porthole,
  snowflake,
}) => {
  const { account, username, password } = snowflake.settings;
  const form = await startConnection(page, porthole.url, 'Snowflake');
  // The stand-in's address is given before any credential, so that nothing else is ever dialled.
  await fillIn(form, { 'Access URL': snowflake.url, Account: account });
  await expect(box(form, 'Access URL')).toHaveValue(snowflake.url);
  await fillIn(form, { Username: username });

  const sent: string[] = [];
  page.on('request', (request) => sent.push(request.postData() ?? ''));
  await box(form, 'Password').pressSequentially(password, { delay: 1000 });
  expect(sent.join()).not.toContain('"password"');
  expect(snowflake.signIns()).toBe(0);

  await box(form, 'Password').press('Tab');
  await choose(form, 'Role', 'ANALYST', ['ANALYST', 'PUBLIC']);
  await choose(form, 'Warehouse', 'COMPUTE_WH', ['COMPUTE_WH']);
  await choose(form, 'Database', 'SALES');
  await choose(form, 'Schema', 'SHOP');
  await expectAccessible(page, 'snowflake');
  expect(snowflake.signIns()).toBe(1);

  await testAndSave(form, 'Sales');
  await pickTable(page, 'ORDERS');
  await expectChart(page, [
    ['Web', '7'],
    ['Store', '3'],
  ]);
});

import { expectAccessible } from '../support/accessibility.ts';
import { expectChart } from '../support/chart.ts';
import {
  box,
  choose,
  fillIn,
  pickTable,
  settingsOf,
  startConnection,
  testAndSave,
} from '../support/console.ts';
import { expect } from '../support/fixtures.ts';
import { chooseFlights, test, typeCredentials } from '../support/postgres.ts';

test('from credentials to a chart in a page on another origin', async ({
  page,
  porthole,
  postgres,
  product,
}) => {
  const expected = async (sql: string) =>
    (await postgres.sql(sql, 'travel')).map((row) => Object.values(row).map(String));

  await page.goto(porthole.url);
  await expect(page.getByText('Local mode.')).toBeVisible();
  await page.getByRole('link', { name: 'Connect a warehouse' }).click();
  await expect(
    settingsOf(page).getByRole('button', {
      name: /^(ClickHouse|DuckDB|MySQL|PostgreSQL|Snowflake|Trino)/,
    }),
  ).toHaveCount(6);
  await expectAccessible(page, 'types');
  await page.getByRole('button', { name: /^PostgreSQL/ }).click();

  const form = settingsOf(page);
  await typeCredentials(form, postgres);
  await choose(form, 'Database', 'travel', ['postgres', 'travel']);
  // The schema is still open, so the preview asks for it.
  await choose(page.getByRole('region', { name: 'Runtime choices' }), 'Schema', 'us', [
    'public',
    'us',
  ]);
  await expectAccessible(page, 'postgres');
  await choose(form, 'Schema', 'us', ['public', 'us']);
  await testAndSave(form, 'Flights');

  await expect(page.getByRole('list', { name: 'tables' }).getByRole('button')).toHaveText([
    'airports',
    'flights',
  ]);
  await pickTable(page, 'flights');
  const byDay = await expected(`
    SELECT to_char(date::date, 'Mon FMDD, YYYY') AS day, to_char(count(*), 'FM9,999') AS flights
    FROM us.flights GROUP BY date::date ORDER BY date::date`);
  await expectChart(page, byDay);
  await expectAccessible(page, 'new-chart');
  await expectChart(await product.paste(page), byDay);
});

test('a wrong password is tried once, and named', async ({ page, shared, postgres }) => {
  const form = await startConnection(page, shared.url, 'PostgreSQL');
  const before = postgres.signIns();
  await typeCredentials(form, postgres, 'not the password');
  await expect(box(form, 'Password')).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page, 'wrong-password');
  expect(postgres.signIns() - before).toBe(1);

  await fillIn(form, { Password: postgres.password });
  await chooseFlights(form);
  await expect(box(form, 'Password')).not.toHaveAttribute('aria-invalid', 'true');
});

test('editing a saved connection never shows its password', async ({
  page,
  porthole,
  postgres,
  apiAnswers,
}) => {
  const form = await startConnection(page, porthole.url, 'PostgreSQL');
  await typeCredentials(form, postgres);
  await chooseFlights(form);
  await testAndSave(form, 'Flights');
  await page.getByRole('link', { name: 'Edit connection' }).click();
  await page.waitForURL('**/edit');
  await page.reload();

  await expect(box(form, 'Username')).toHaveValue(postgres.username);
  await expect(box(form, 'Password')).toHaveValue(/^X*$/);
  await choose(form, 'Schema', 'public', ['public', 'us']);
  await expectAccessible(page, 'edit');

  // The stored password is not sent to another address, and returns with the stored one.
  await fillIn(form, { Host: 'localhost' });
  await expect(box(form, 'Password')).toHaveAccessibleDescription(/Enter this again/);
  await fillIn(form, { Host: postgres.host });
  await chooseFlights(form);
  await testAndSave(form, 'US flights');
  await expect(page.getByRole('heading', { name: 'US flights' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'flights', exact: true })).toBeVisible();

  const answers = (await apiAnswers()).join('\n');
  expect(answers).toContain('"password":"XXXXXXXXXX"');
  expect(answers + porthole.output()).not.toContain(postgres.password);
});

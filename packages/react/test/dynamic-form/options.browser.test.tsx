import { signedIn } from '@porthole/test-support/form-backend';
import { expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  box,
  button,
  combobox,
  expectAccessible,
  option,
  optionLabels,
  showForm,
} from './show-form.tsx';

const database = combobox('Database');
const withDatabases = (keywords, props?) =>
  showForm({ defaultValue: signedIn, fields: { database: keywords }, ...props });
const activeLabel = () =>
  document.getElementById(database.element().getAttribute('aria-activedescendant')).textContent;

it.each(['light', 'dark'])(
  'says what it waits for, loads, and lists options, in %s',
  async (theme) => {
    const { last, values } = await showForm({ theme, defaultValue: { auth: signedIn.auth } });
    await expect.element(database).toHaveAccessibleDescription('Fill in Host first.');
    await expectAccessible();
    await userEvent.type(box('Host'), 'db{Enter}');
    await expect.element(database).toHaveAccessibleDescription('Loading options…');
    await last().answer({
      database: { enum: ['z', 'a'], 'x-enumNames': ['<b>Archive</b>', 'Shop'] },
    });
    await database.click();
    expect(optionLabels()).toEqual(['<b>Archive</b>', 'Shop']);
    await expectAccessible();
    await option('Shop').click();
    expect([values().database, last().values.database]).toEqual(['a', 'a']);
    await expect.element(database).toHaveValue('Shop');
    await button('Clear Database').click();
    expect(values()).toEqual(signedIn);
  },
);

it('says why it failed, flags the field to mend, and offers retry and manual entry', async () => {
  const error = { code: 'auth', message: 'Wrong password.', field: 'auth.password' };
  const { last, values } = await withDatabases({ 'x-error': error });
  await expect.element(database).toHaveAccessibleDescription(/^Wrong password\./);
  await expect.element(box('Password')).toBeInvalid();
  await expect.element(box('Password')).toHaveAccessibleDescription('Wrong password.');
  await expectAccessible();
  await button('Retry').click();
  expect(last().refresh).toBe(true);
  await last().answer();
  await expect.element(database).toHaveAccessibleDescription(/Nothing was found/);
  await userEvent.type(database, 'My "db"');
  expect(values().database).toBeUndefined();
  await userEvent.tab();
  expect(last().values.database).toBe('My "db"');
});

it('draws few of 10,000 options, and reaches all by keyboard, scrolling and search', async () => {
  const { values } = await withDatabases({
    enum: Array.from({ length: 10_000 }, (_, at) => `db_${at}`),
  });
  database.element().focus();
  await userEvent.keyboard('{ArrowDown}{PageDown}');
  expect(activeLabel()).toBe('db_10');
  expect(optionLabels().length).toBeLessThan(30);
  await userEvent.keyboard('{End}');
  await expect.element(option('db_9999')).toBeInViewport();
  await expect.element(option('db_9999')).toHaveAttribute('aria-posinset', '10000');
  await expectAccessible();
  page.getByRole('listbox').element().scrollTop = 5000 * 32;
  await expect.element(option('db_5002')).toBeInViewport();
  expect(activeLabel()).toBe('db_9999');
  await userEvent.keyboard('_777{ArrowDown}{Enter}');
  expect(values().database).toBe('db_7770');
  await userEvent.keyboard('{ArrowDown}');
  await expect.element(option('db_7770')).toBeInViewport();
  expect(activeLabel()).toBe('db_7770');
  await userEvent.keyboard('{ArrowUp}{Tab}');
  expect(values().database).toBe('db_7769');
});

it.each(['{Escape}', '{Tab}'])(
  'keeps the choice when a search is given up with %s',
  async (key) => {
    const { values, calls } = await withDatabases(
      { enum: ['a', 'b'] },
      { defaultValue: { ...signedIn, database: 'a' } },
    );
    await database.click();
    await userEvent.keyboard('zz');
    await expect.element(page.getByText('No matches').first()).toBeVisible();
    await userEvent.keyboard(key);
    await expect.element(database).toHaveValue('a');
    expect([values().database, calls.length]).toEqual(['a', 1]);
  },
);

it('searches the backend when the list was cut', async () => {
  const { last, values } = await withDatabases({ enum: ['a'], 'x-truncated': true });
  await database.fill('zeb');
  await expect.poll(last).toMatchObject({ field: 'database', search: 'zeb' });
  await last().answer({ database: { enum: ['z1'], 'x-enumNames': ['Zebra'] } });
  await expect.poll(optionLabels).toEqual(['Zebra', 'Use “zeb”']);
  await userEvent.keyboard('{Enter}');
  expect(values().database).toBe('z1');
  await expect.element(database).toHaveValue('Zebra');
  await expect.element(database).toBeValid();
});

it("opens its list over the edge of a host's clipping box", async () => {
  const schema = { properties: { size: { enum: ['S', 'M', 'L', 'XL'] } } };
  const { values } = await showForm({ schema });
  Object.assign(document.querySelector('main').style, {
    height: '70px',
    overflow: 'clip',
    transform: 'scale(1)',
  });
  await combobox('Size').click();
  await option('XL').click();
  expect(values()).toEqual({ size: 'XL' });
});

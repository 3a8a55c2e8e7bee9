import { signedIn } from '@porthole/test-support/form-backend';
import { pydanticSchema } from '@porthole/test-support/pydantic-schema';
import { expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { rankWith, scopeEndsWith, withJsonFormsControlProps } from '../../src/forms.ts';
import { box, button, combobox, expectAccessible, option, showForm } from './show-form.tsx';

const upload = (content, name) =>
  userEvent.upload(document.querySelector('input[type=file]'), new File([content], name));

it('fills in every kind of field that Pydantic emits', async () => {
  const { values } = await showForm({ schema: pydanticSchema });
  await box('Region').fill('us');
  await box('Timeout').fill('');
  await combobox('Level').click();
  await option('high').click();
  await combobox('Levels').click();
  await option('high').click();
  await option('low').click();
  await userEvent.keyboard('{Escape}');
  await button('Remove high').click();
  for (const tag of ['one', 'two']) {
    await button('Add to Tags').click();
    await userEvent.keyboard(tag);
  }
  await button('Remove Tags 1').click();
  await expect.element(box('Tags 1')).toHaveValue('two');
  await userEvent.type(box('New name in Headers'), 'X-Team{Enter}data');
  await box('Window 1').fill('1');
  await box('Window 2').fill('2');
  await box('Budget').fill('0.10000000000000000001');
  await box('Since').fill('2020-02-29');
  await button('Add Proxy').click();
  await box('Url').fill('proxy');
  await box('Verbose').click();
  expect(values()).toEqual({
    auth: { auth_type: 'user_password' },
    region: 'us',
    note: null,
    timeout: null,
    level: 'high',
    levels: ['low'],
    tags: ['two'],
    headers: { 'X-Team': 'data' },
    window: [1, 2],
    budget: '0.10000000000000000001',
    since: '2020-02-29',
    proxy: { url: 'proxy', port: 8080 },
    verbose: true,
  });
  await expectAccessible();
});

it('keeps a number as it is typed, and refuses one that would lose digits', async () => {
  const schema = { properties: { ratio: { type: 'number' }, id: { type: 'integer' } } };
  const { values } = await showForm({ schema });
  await userEvent.type(box('Ratio'), '-1.050');
  await expect.element(box('Ratio')).toHaveValue('-1.050');
  await userEvent.type(box('Id'), '9007199254740993{Enter}');
  await expect.element(box('Id')).toBeInvalid();
  expect(values()).toEqual({ ratio: -1.05, id: '9007199254740993' });
});

it('switches the sign-in method, and reads a key from a file', async () => {
  const { values, last, calls } = await showForm({ defaultValue: signedIn });
  await page.getByRole('radio', { name: 'Key pair' }).click();
  expect([values().auth, calls.length]).toEqual([{ auth_type: 'private_key', username: 'ana' }, 1]);
  await upload('line 1\r\nline 2', 'key.p8');
  await expect.poll(() => last().values.auth.private_key).toBe('line 1\nline 2');
  await upload(new Uint8Array([0x30, 0x82, 0, 0xff]), 'key.der');
  await expect
    .element(page.getByRole('alert'))
    .toHaveTextContent('key.der is empty or is not a text file.');
  await upload('x'.repeat(600_000), 'big.pem');
  await expect.element(page.getByRole('alert')).toHaveTextContent('big.pem is larger than 512 kB.');
  await expect.element(box('Private key')).toHaveValue('line 1\nline 2');
  await expectAccessible();
});

it('names the items of a list or a tuple by their titles', async () => {
  const bounds = ['Least', 'Most'].map((title) => ({ type: 'integer', title }));
  await showForm({
    schema: {
      properties: {
        hosts: { type: 'array', items: { type: 'string', title: 'Replica' } },
        pool: { type: 'array', prefixItems: bounds },
      },
    },
  });
  await button('Add to Hosts').click();
  await expect.element(box('Replica 1')).toHaveFocus();
  await expect.element(button('Remove Replica 1')).toBeVisible();
  await expect.element(box('Most')).toBeVisible();
});

it('shows a message for a construct it does not know', async () => {
  await showForm({
    schema: { properties: { logo: { type: 'file' }, name: {} }, patternProperties: {} },
  });
  await expect.element(page.getByText(/^Logo uses .*\(type file\)/)).toBeVisible();
  await expect.element(page.getByText(/^This form uses .*\(patternProperties\)/)).toBeVisible();
  await expect.element(box('Name')).toBeVisible();
});

it("holds a host's renderer to the same rules, and gives it its errors", async () => {
  const renderer = withJsonFormsControlProps(
    ({ data, path, label, errors, required, handleChange }) => (
      <>
        <input
          aria-label={`My ${label}`}
          required={required}
          value={data ?? ''}
          onChange={({ target }) => handleChange(path, target.value)}
        />
        <output>{errors}</output>
      </>
    ),
  );
  const renderers = [{ tester: rankWith(2, scopeEndsWith('username')), renderer }];
  const errors = [{ loc: ['auth', 'username'], msg: 'No such user', type: 'x' }];
  const { calls } = await showForm({ defaultValue: signedIn, renderers, errors });
  await expect.element(page.getByText('No such user')).toBeVisible();
  await expect.element(box('My Username')).toBeRequired();
  await userEvent.type(box('My Username'), '{Home}di');
  expect(calls).toHaveLength(1);
  await userEvent.tab();
  expect(calls[1].values.auth.username).toBe('diana');
});

it('survives a renderer that throws', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const renderers = [
    { tester: rankWith(2, scopeEndsWith('note')), renderer: () => JSON.parse('{') },
  ];
  await showForm({ renderers });
  await expect.element(page.getByRole('alert')).toHaveTextContent('Note could not be shown.');
  await expect.element(box('Host')).toBeVisible();
  log.mockRestore();
});

it("translates its own texts and the schema's, and can be disabled", async () => {
  const strings = {
    'form.waiting': (labels) => `Zuerst: ${labels.join(', ')}`,
    'form.schemaText': (text) => ({ Database: 'Datenbank', Host: 'Rechner' })[text] ?? text,
  };
  await showForm({ strings, disabled: true, defaultValue: { auth: signedIn.auth } });
  await expect.element(combobox('Datenbank')).toHaveAccessibleDescription('Zuerst: Rechner');
  expect(document.querySelectorAll('main input:enabled')).toHaveLength(0);
});

import { heldBackend, signedIn, warehouseSchema } from '@porthole/test-support/form-backend';
import { StrictMode, useState } from 'react';
import { expect, it, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { DynamicForm, useDynamicForm } from '../../src/forms.ts';
import { box, button, combobox, option, showForm } from './show-form.tsx';

const noPassword = { ...signedIn, auth: { auth_type: 'user_password', username: 'ana' } };
const saved = { ...signedIn, auth: { ...signedIn.auth, password: 'XXXXXXXXXX' } };

it.each(['{Enter}', '{Tab}'])(
  'sends a typed password only on %s, and does not submit',
  async (key) => {
    const onSubmit = vi.fn();
    const { calls } = await showForm({ defaultValue: noPassword, onSubmit });
    await userEvent.type(box('Password'), 'hun');
    await button('Show Password').click();
    await expect.element(box('Password')).toHaveAttribute('type', 'text');
    // What a switch to a password manager's window does.
    box('Password')
      .element()
      .dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    await userEvent.keyboard('ter2');
    expect(calls).toHaveLength(1);
    await userEvent.keyboard(key);
    expect(calls.slice(1).map(({ values }) => values)).toEqual([signedIn]);
    expect(onSubmit).not.toHaveBeenCalled();
  },
);

it('sends a pasted password at once', async () => {
  const { last } = await showForm({ defaultValue: { ...noPassword, note: 'p@ss/%20 ' } });
  await box('Note').tripleClick();
  await userEvent.copy();
  await box('Password').click();
  await userEvent.paste();
  expect(last().values.auth.password).toBe('p@ss/%20 ');
});

it('sends an autofilled password at once', async () => {
  const { last } = await showForm({ defaultValue: noPassword });
  const input = box('Password').element();
  Reflect.set(HTMLInputElement.prototype, 'value', 'hunter2', input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  expect(last().values).toEqual(signedIn);
});

it('keeps focus, caret and text when options arrive', async () => {
  const { last, calls } = await showForm({ defaultValue: { ...noPassword, note: 'ad' } });
  await userEvent.type(box('Password'), 'hunter2');
  await userEvent.type(box('Note'), '{Home}{ArrowRight}b');
  await last().answer({ database: { enum: ['shop'] }, added: { type: 'string' } });
  await expect.element(box('Added')).toBeVisible();
  await userEvent.keyboard('c');
  await expect.element(box('Note')).toHaveValue('abcd');
  expect(calls).toHaveLength(2);
});

it('keeps a search that was begun before the options came', async () => {
  const { last } = await showForm({ defaultValue: noPassword });
  await userEvent.type(box('Password'), 'hunter2');
  await userEvent.type(combobox('Database'), 'sh');
  await last().answer({ database: { enum: ['logs', 'shop'] } });
  await expect.element(option('shop')).toBeVisible();
  await expect.element(combobox('Database')).toHaveValue('sh');
  await expect.element(combobox('Database')).toHaveFocus();
});

it('never shows the mask, and asks for the secret again when the host changes', async () => {
  const { calls, values } = await showForm({ defaultValue: saved });
  await expect.element(box('Password')).toHaveValue('');
  await expect
    .element(box('Password'))
    .toHaveAttribute('placeholder', 'Saved. Type to replace it.');
  await userEvent.type(box('Host'), '{End}2{Tab}');
  await expect.element(box('Password')).toHaveAccessibleDescription(/Enter this again/);
  expect([calls.length, values().auth]).toEqual([1, noPassword.auth]);
});

it('focuses the first fault on submit, and submits once it is mended', async () => {
  const onSubmit = vi.fn();
  const { last } = await showForm({ defaultValue: noPassword, onSubmit });
  await button('Save').click();
  await expect.element(box('Password')).toHaveFocus();
  await expect.element(box('Password')).toHaveAccessibleDescription('This field is required.');
  await userEvent.keyboard('hunter2{Enter}');
  await last().answer();
  await userEvent.keyboard('{Enter}');
  expect(onSubmit.mock.calls).toEqual([[signedIn]]);
});

it('follows a parent that hands values back late, or replaces them', async () => {
  const late = [];
  const loadSchema = async () => warehouseSchema;
  function Parent() {
    const [value, setValue] = useState({});
    const form = useDynamicForm({ loadSchema, value, onChange: (next) => late.push(next) });
    return (
      <DynamicForm form={form}>
        <button onClick={() => setValue(late.find(({ host }) => host === 'a'))}>Echo</button>
        <button onClick={() => setValue({ host: 'preset' })}>Preset</button>
      </DynamicForm>
    );
  }
  await render(
    <StrictMode>
      <Parent />
    </StrictMode>,
  );
  await userEvent.type(box('Host'), 'abc');
  await button('Echo').click();
  await expect.element(box('Host')).toHaveValue('abc');
  await button('Preset').click();
  await expect.element(box('Host')).toHaveValue('preset');
});

it('offers a retry when the first schema fails, and aborts when it is removed', async () => {
  const { loadSchema, last } = heldBackend(warehouseSchema);
  const screen = await render(<DynamicForm loadSchema={loadSchema} />);
  await last().fail(new Error('Offline'));
  await expect.element(page.getByRole('alert').getByText(/Offline/)).toBeVisible();
  await button('Retry').click();
  expect(last().signal.aborted).toBe(false);
  await screen.unmount();
  expect(last().signal.aborted).toBe(true);
});

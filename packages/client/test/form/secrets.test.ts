import { signedIn } from '@porthole/test-support/form-backend';
import { expect, it } from 'vitest';
import { SECRET_MASK } from '../../src/index.ts';
import { openForm } from './open-form.ts';

const saved = { ...signedIn, auth: { ...signedIn.auth, password: SECRET_MASK } };
const savedKey = {
  ...signedIn,
  auth: {
    auth_type: 'private_key',
    username: 'ana',
    private_key: SECRET_MASK,
    passphrase: SECRET_MASK,
  },
};

it('moves the type marker with the sign-in method, and drops the former secrets', async () => {
  const { form, values } = await openForm({ values: signedIn });
  form.type(['auth', 'password'], 'half');
  form.selectVariant(['auth'], 1);
  expect(values().auth).toEqual({ auth_type: 'private_key', username: 'ana' });
  form.setValue(['auth', 'private_key'], 'KEY');
  form.selectVariant(['auth'], 0);
  expect(values().auth).toEqual({ auth_type: 'user_password', username: 'ana' });
});

it('looks up with the mask while a saved connection is edited', async () => {
  const { form, last } = await openForm({ values: saved, fields: { database: { enum: ['a'] } } });
  form.setValue(['note'], 'mine');
  form.setValue(['database'], 'a');
  expect(last().values).toEqual({ ...saved, note: 'mine', database: 'a' });
  expect(form.snapshot().valid).toBe(true);
});

it.each([
  [['host'], 'elsewhere', 'db'],
  [['port'], 1, 5432],
  [['auth', 'username'], 'bo', 'ana'],
])('asks for a masked secret again while %j differs', async (path, changed, original) => {
  const { form, field, calls, values } = await openForm({ values: saved });
  form.setValue(path, changed);
  expect(field('auth.password')).toMatchObject({
    value: undefined,
    error: { code: 'secretAgain' },
  });
  expect(form.validate()).toBeUndefined();
  expect(calls).toHaveLength(1);
  form.setValue(path, original);
  expect(values()).toEqual(saved);
});

it('connects to the new host once the secret is typed again', async () => {
  const { form, last } = await openForm({ values: saved });
  form.setValue(['host'], 'elsewhere');
  form.setValue(['auth', 'password'], 'new');
  expect(last().values).toMatchObject({ host: 'elsewhere', auth: { password: 'new' } });
});

it('gives no mask to a submit that comes in the middle of typing a host', async () => {
  const { form, values } = await openForm({ values: saved });
  form.type(['host'], 'elsewhere');
  expect(form.validate()).toBeUndefined();
  expect(values().auth.password).toBeUndefined();
});

it('asks for an optional secret too, which may then be left empty', async () => {
  const { form, field, calls, last } = await openForm({ values: savedKey });
  form.setValue(['auth', 'private_key'], 'NEW KEY');
  expect([field('auth.passphrase').error, calls.length]).toEqual([{ code: 'secretAgain' }, 1]);
  form.commit(['auth', 'passphrase']);
  expect(last().values.auth).toEqual({
    auth_type: 'private_key',
    username: 'ana',
    private_key: 'NEW KEY',
  });
});

it('goes back to the saved secret when its replacement is deleted', async () => {
  const { form, values } = await openForm({ values: saved });
  form.setValue(['auth', 'password'], 'oops');
  form.setValue(['auth', 'password'], '');
  expect(values()).toEqual(saved);
});

it('brings no mask back after a switch of method', async () => {
  const { form, values } = await openForm({ values: savedKey });
  form.setValue(['host'], 'elsewhere');
  form.selectVariant(['auth'], 0);
  form.setValue(['host'], 'db');
  expect(values().auth).toEqual({ auth_type: 'user_password', username: 'ana' });
});

it('keeps the saved choices when only the password is renewed', async () => {
  const { form, values, last } = await openForm({
    values: { ...saved, database: 'a', schema: 's' },
  });
  form.setValue(['auth', 'password'], 'mistyped');
  form.setValue(['auth', 'password'], 'hunter2');
  expect(values()).toEqual({ ...signedIn, database: 'a', schema: 's' });
  expect(last().values).toEqual(values());
  form.setValue(['auth', 'username'], 'bo');
  expect(values().database).toBeUndefined();
});

import { heldBackend, signedIn, warehouseSchema } from '@porthole/test-support/form-backend';
import { afterEach, expect, it, vi } from 'vitest';
import { FormObserver } from '../../src/index.ts';
import { openForm } from './open-form.ts';

const listed = { database: { enum: ['a', 'b'] }, schema: { enum: ['s'] } };
const chosen = { values: { ...signedIn, database: 'a', schema: 's' }, fields: listed };

afterEach(() => void vi.useRealTimers());

it('loads options, sorted and labelled, once the dependencies are complete', async () => {
  const { form, field, calls, last } = await openForm();
  expect(field('database').lookup).toMatchObject({
    status: 'waiting',
    waitsFor: ['Host', 'Username', 'Password'],
  });
  form.setValue(['host'], 'db');
  form.setValue(['auth', 'username'], 'ana');
  expect(calls).toHaveLength(1);
  form.setValue(['auth', 'password'], 'hunter2');
  expect(last().values).toEqual(signedIn);
  expect(field('database').lookup.status).toBe('loading');
  await last().answer({
    database: { enum: ['x', 'y', 'z'], 'x-enumNames': ['Q10', 'q2', 'Archive'] },
  });
  expect(field('database').options).toEqual([
    { value: 'z', label: 'Archive' },
    { value: 'y', label: 'q2' },
    { value: 'x', label: 'Q10' },
  ]);
  expect(field('schema').lookup.waitsFor).toEqual(['Database']);
  expect(calls).toHaveLength(2);
});

it('asks nothing for half-typed credentials, however long the pause', async () => {
  const { form, calls, last } = await openForm({
    values: { ...signedIn, auth: { username: 'ana' } },
  });
  vi.useFakeTimers();
  for (const text of ['h', 'hun', 'hunter2']) {
    form.type(['auth', 'password'], text);
    await vi.advanceTimersByTimeAsync(60_000);
  }
  expect(calls).toHaveLength(1);
  expect(form.commit()).toBe(true);
  expect(last().values).toEqual(signedIn);
});

it('asks nothing for a sign-in method alone, an invalid parent or an unrelated field', async () => {
  const { form, calls, field } = await openForm({ values: signedIn });
  form.setValue(['note'], 'mine');
  form.setValue(['port'], 70_000);
  expect(field('database').lookup.waitsFor).toEqual(['Port']);
  form.selectVariant(['auth'], 1);
  form.setValue(['port'], 1);
  expect(calls).toHaveLength(1);
});

it('keeps half-typed text out of retries, reloads and searches', async () => {
  const fields = { database: { enum: ['a'], 'x-truncated': true } };
  const { form, calls, changes } = await openForm({ values: signedIn, fields });
  form.type(['auth', 'password'], 'half');
  form.search(['database'], 'b');
  await expect.poll(() => calls.length).toBe(2);
  void form.refresh();
  void form.reload();
  expect(calls.map(({ values }) => values)).toEqual([signedIn, signedIn, signedIn, signedIn]);
  expect(form.snapshot().committedValues).toEqual(signedIn);
  expect(changes.at(-1)).toMatchObject([{ auth: { password: 'half' } }, { committed: false }]);
});

it('clears dependants down the chain when a parent changes', async () => {
  const { form, values, last } = await openForm(chosen);
  form.setValue(['host'], 'other');
  expect(values()).toEqual({ ...signedIn, host: 'other' });
  expect(last().values).toEqual(values());
});

it('clears only what lies below the changed choice, and asks at once', async () => {
  const { form, values, field, calls } = await openForm(chosen);
  form.setValue(['database'], 'b');
  expect(values()).toEqual({ ...signedIn, database: 'b' });
  expect(calls).toHaveLength(2);
  expect([field('database').lookup.status, field('schema').lookup.status]).toEqual([
    'ready',
    'loading',
  ]);
  expect(field('schema').options).toEqual([]);
});

it('loses nothing when an edit is undone before it is committed', async () => {
  const { form, values, calls } = await openForm(chosen);
  form.type(['host'], 'db2');
  form.type(['host'], 'db');
  form.commit();
  expect(values()).toEqual(chosen.values);
  expect(calls).toHaveLength(1);
});

it("keeps a host's preset choice while its parents are first filled in", async () => {
  const { form, values } = await openForm({ values: { auth: signedIn.auth, database: 'a' } });
  form.setValue(['host'], 'db');
  expect(values().database).toBe('a');
});

it('drops an older answer that comes after a newer one', async () => {
  const { form, field, calls } = await openForm({ values: signedIn });
  for (const host of ['first', 'second', 'third']) form.setValue(['host'], host);
  await calls[3].answer({ database: { enum: ['new'] } });
  await calls[1].answer({ database: { enum: ['old'] } });
  await calls[2].fail(new Error('late'));
  expect(calls[1].signal.aborted).toBe(true);
  expect(field('database').lookup).toMatchObject({ status: 'ready', options: [{ value: 'new' }] });
});

it('flags the field that an x-error names, and tries again only when asked', async () => {
  const error = { code: 'auth', message: 'Wrong password.', field: 'auth.password' };
  const { form, field, calls, last } = await openForm({
    values: signedIn,
    fields: { database: { 'x-error': error } },
  });
  expect(field('database')).toMatchObject({
    lookup: { status: 'failed', error },
    allowsCustom: true,
  });
  expect(field('auth.password').error).toEqual({ code: 'backend', detail: 'Wrong password.' });
  expect(calls).toHaveLength(1);
  void form.refresh();
  expect(last().refresh).toBe(true);
  await last().answer();
  expect(field('database').lookup.status).toBe('empty');
  expect(field('auth.password').error).toBeUndefined();
});

it('shows a failed request only at the fields that waited for it', async () => {
  const { form, field, last, calls } = await openForm(chosen);
  form.setValue(['database'], 'b');
  await last().fail(new Error('Offline'));
  expect(field('database').lookup.status).toBe('ready');
  expect(field('schema').lookup).toMatchObject({ status: 'failed', error: { message: 'Offline' } });
  form.setValue(['schema'], 'typed');
  expect(form.snapshot().valid).toBe(true);
  expect(calls).toHaveLength(2);
});

it("reads Superset's root warning as a failure", async () => {
  const { field } = await openForm({
    schema: { ...warehouseSchema, warning: 'No luck' },
    values: signedIn,
  });
  expect(field('database').lookup.error.message).toBe('No luck');
});

it('validates against 10,000 options', async () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `db_${index}`);
  const { form, field } = await openForm({
    values: { ...signedIn, database: 'gone' },
    fields: { database: { enum: names } },
  });
  expect([form.snapshot().valid, field('database').error]).toEqual([false, { code: 'enum' }]);
  form.setValue(['database'], 'db_9999');
  expect(form.snapshot().valid).toBe(true);
});

it('searches a cut list on the backend, and keeps the newest answer', async () => {
  const fields = { database: { enum: ['a'], 'x-truncated': true } };
  const { form, field, calls } = await openForm({ values: signedIn, fields });
  form.search(['database'], 'x');
  form.search(['database'], 'z');
  await expect.poll(() => calls.length).toBe(2);
  form.search(['database'], 'ze');
  await expect.poll(() => calls.length).toBe(3);
  expect(calls.map(({ field: name, search }) => [name, search]).slice(1)).toEqual([
    ['database', 'z'],
    ['database', 'ze'],
  ]);
  await calls[2].answer({ database: { enum: ['zebra'] } });
  await calls[1].answer({ database: { enum: ['zoo', 'zebra'] } });
  expect(field('database').lookup).toMatchObject({
    options: [{ value: 'a' }],
    search: { options: [{ value: 'zebra' }] },
  });
});

it.each([
  ['is not a schema', async () => '<html>', /not a JSON Schema/],
  ['throws at once', () => JSON.parse('{'), /JSON/],
  ['never comes', heldBackend({}).loadSchema, /30 seconds/],
])('reports a first answer that %s', async (_, load, message) => {
  vi.useFakeTimers();
  const form = new FormObserver(load);
  void form.reload();
  await vi.advanceTimersByTimeAsync(30_000);
  expect(form.snapshot()).toMatchObject({
    status: 'error',
    error: { message: expect.stringMatching(message) },
  });
});

it('counts an emptied parent as filled when it has a default', async () => {
  const list = { 'x-dynamic': true, 'x-dependsOn': ['port'], enum: [] };
  const schema = { properties: { port: { type: 'integer', default: 5432 }, list } };
  const { form, field, last } = await openForm({ schema, values: { port: 1 } });
  form.setValue(['port'], '');
  expect([field('list').lookup.status, last().values]).toEqual(['loading', {}]);
});

import { expect, it } from 'vitest';
import { ConnectionObserver, Transport } from '../src/index.ts';
import { loopbackApi, never } from './support/loopback-api.ts';

const connectors = [{ type: 'postgres' }, { type: 'duckdb' }];
const stored = ({ body }) => [200, { id: 5, result: { id: 5, ...body } }];

async function setUp(answer) {
  const api = await loopbackApi((request) =>
    request.route === 'GET /api/v1/connector' ? [200, { result: connectors }] : answer(request),
  );
  const form = new ConnectionObserver(new Transport(api), { type: 'postgres' });
  await form.load();
  return { form, routes: () => api.requests.slice(1).map(({ route }) => route) };
}

it('creates once however often it is asked, and updates from then on', async () => {
  const { form, routes } = await setUp(stored);
  await Promise.all([form.save({}, 'PostgreSQL'), form.save({}, 'PostgreSQL')]);
  expect(form.snapshot()).toMatchObject({ name: 'PostgreSQL', activity: { status: 'saved' } });
  await form.save({}, 'PostgreSQL');
  expect(routes()).toEqual(['POST /api/v1/connection', 'PUT /api/v1/connection/5']);
});

it('keeps a name typed during a save, and does not call it saved', async () => {
  const { form } = await setUp(stored);
  const saving = form.save({}, 'PostgreSQL');
  form.setName('Billing');
  await saving;
  expect(form.snapshot()).toMatchObject({ name: 'Billing', activity: { status: 'idle' } });
});

it('sorts errors by the field to mend', async () => {
  const errors = [
    { loc: ['name'], msg: 'Too long', type: 'too_big' },
    { loc: ['configuration', 'auth', 'username'], msg: 'Required', type: 'missing' },
  ];
  const { form } = await setUp(() => [
    400,
    { message: 'Invalid.', code: 'invalid', details: { errors } },
  ]);
  expect(await form.save({}, 'PostgreSQL')).toBeUndefined();
  expect(form.snapshot()).toMatchObject({
    nameError: 'Too long',
    errors: [{ loc: ['auth', 'username'], msg: 'Required' }],
  });
});

it('abandons a test of a configuration that has since changed', async () => {
  const { form } = await setUp(never);
  const testing = form.test({ host: 'a' });
  form.configurationChanged();
  expect(await testing).toBe(false);
  expect(form.snapshot().activity).toEqual({ status: 'idle' });
});

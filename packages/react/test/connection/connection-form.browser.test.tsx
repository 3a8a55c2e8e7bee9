import { StrictMode } from 'react';
import { expect, it, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { ConnectionForm, PortholeProvider, RuntimeForm } from '../../src/forms.ts';
import '../../src/styles.css';
import { failure, fakeApi } from '../support/fake-api.ts';

const SCHEMA = 'POST /schema/configuration';
const TEST = 'POST /v1/connection/test';
const CREATE = 'POST /v1/connection';
const RUNTIME = 'POST /schema/runtime';
const MASK = 'XXXXXXXXXX';

const objectOf = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});
const schemas = {
  lake: objectOf({ bucket: { type: 'string', title: 'Bucket' } }),
  house: objectOf({
    host: { type: 'string', title: 'Host' },
    key: { type: 'string', title: 'Key', format: 'password' },
  }),
};
const stored = {
  id: 5,
  name: 'Billing',
  type: 'house',
  can_edit: true,
  configuration: { host: 'db', key: MASK },
};

const button = (name) => page.getByRole('button', { name });
const box = (label) => page.getByLabelText(new RegExp(`^${label}`));

async function show(element, routes = {}) {
  const api = fakeApi({
    'GET /v1/connector': () => ({
      result: [
        { type: 'house', name: 'House', description: '' },
        { type: 'lake', name: 'Lake', description: '' },
      ],
    }),
    'GET /v1/connection/5': () => ({ result: stored }),
    [SCHEMA]: ({ query }) => schemas[query.type],
    [TEST]: () => ({ result: { ok: true, duration_ms: 12 } }),
    [CREATE]: ({ body }) => ({ result: { ...body, id: 9 } }),
    'PUT /v1/connection/5': ({ body }) => ({ result: { ...stored, ...body } }),
    ...routes,
  });
  const wrapper = ({ children }) => (
    <StrictMode>
      <PortholeProvider url="/api" fetch={api.fetch}>
        {children}
      </PortholeProvider>
    </StrictMode>
  );
  return { api, ...(await render(element, { wrapper })) };
}

it('chooses a type from the keyboard, tests, and saves under the name of the type', async () => {
  const onSaved = vi.fn();
  const { api, container } = await show(<ConnectionForm onSaved={onSaved} />);
  await expect.element(button('Lake')).toBeVisible();
  button('Lake').element().focus();
  await userEvent.keyboard('{Enter}');
  await expect.element(box('Bucket')).toBeVisible();
  expect(container.contains(document.activeElement)).toBe(true);

  await box('Bucket').fill('sales');
  await button('Test connection').click();
  await expect.element(page.getByText(/It answered in 12 ms/)).toBeVisible();
  await box('Bucket').fill('sales-2');
  await expect.element(page.getByText(/It answered/)).not.toBeInTheDocument();

  await button('Save connection').click();
  await expect.element(page.getByText('The connection is saved.')).toBeVisible();
  expect(onSaved.mock.calls).toEqual([
    [{ id: 9, name: 'Lake', type: 'lake', configuration: { bucket: 'sales-2' } }],
  ]);
  expect(api.to(CREATE)).toHaveLength(1);
});

it('neither tests nor saves a form with a gap', async () => {
  const { api } = await show(<ConnectionForm type="house" />);
  await button('Test connection').click();
  await button('Save connection').click();
  await expect.element(box('Host')).toHaveAttribute('aria-invalid', 'true');
  expect([...api.to(TEST), ...api.to(CREATE)]).toEqual([]);
});

it('shows a refusal beside the field to mend, and keeps what was typed', async () => {
  await show(<ConnectionForm type="lake" />, {
    [TEST]: () => failure(400, 'No such bucket.', { field: 'bucket' }),
    [CREATE]: () => failure(409, 'That name is taken.', { field: 'name' }),
  });
  await box('Bucket').fill('typo');
  await button('Test connection').click();
  await expect.element(box('Bucket')).toHaveAccessibleDescription(/No such bucket/);
  await button('Save connection').click();
  await expect.element(box('Connection name')).toHaveAccessibleDescription('That name is taken.');
  await expect.element(box('Bucket')).toHaveValue('typo');
});

it('tells its host of no half-typed secret, and forgets it with the type', async () => {
  const onChange = vi.fn();
  const { api } = await show(<ConnectionForm onChange={onChange} />);
  await button('House').click();
  await box('Host').fill('db');
  await userEvent.type(box('Key'), 'secret');
  expect(onChange).toHaveBeenLastCalledWith({
    type: 'house',
    configuration: { host: 'db' },
    valid: false,
  });
  await userEvent.tab();
  expect(onChange).toHaveBeenLastCalledWith({
    type: 'house',
    configuration: { host: 'db', key: 'secret' },
    valid: true,
  });

  await button('Change warehouse type').click();
  await button('Lake').click();
  await expect.element(box('Bucket')).toBeVisible();
  expect(onChange).toHaveBeenLastCalledWith({ type: 'lake', configuration: {}, valid: false });
  expect(api.to(SCHEMA).at(-1).body).toEqual({});
});

it('edits a saved connection through its stored secret', async () => {
  const { api } = await show(<ConnectionForm connectionId={5} />);
  await expect.element(box('Host')).toHaveValue('db');
  await expect.element(button('Change warehouse type')).not.toBeInTheDocument();
  expect(api.to(SCHEMA)[0].query).toEqual({ type: 'house', connection_id: '5' });
  await box('Connection name').fill('Finance');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByText('The connection is saved.')).toBeVisible();
  expect(api.to('PUT /v1/connection/5').map(({ body }) => body)).toEqual([
    { name: 'Finance', type: 'house', configuration: stored.configuration },
  ]);
});

it('says why it could not load, in the words of its host, and tries again', async () => {
  let isUp = false;
  await show(<ConnectionForm connectionId={5} strings={{ 'connection.retry': 'Nochmal' }} />, {
    'GET /v1/connection/5': () => (isUp ? { result: stored } : failure(503, 'Down for a moment.')),
  });
  await expect.element(page.getByText(/Down for a moment/)).toBeVisible();
  isUp = true;
  await button('Nochmal').click();
  await expect.element(box('Host')).toHaveValue('db');
});

it('asks for runtime choices, and starts afresh for another connection', async () => {
  const onChange = vi.fn();
  const { api, rerender } = await show(<RuntimeForm connectionId={5} onChange={onChange} />, {
    [RUNTIME]: ({ body }) => (body.connection_id === 5 ? schemas.lake : objectOf({})),
  });
  await box('Bucket').fill('sales');
  expect(onChange.mock.lastCall[0]).toEqual({ bucket: 'sales' });

  await rerender(<RuntimeForm connectionId={6} onChange={onChange} />);
  await expect.element(page.getByText(/nothing to choose/)).toBeVisible();
  expect(api.to(RUNTIME).at(-1).body).toEqual({ connection_id: 6, runtime_data: {} });
  expect(onChange.mock.lastCall[0]).toEqual({});
});

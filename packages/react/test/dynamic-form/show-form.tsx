import { heldBackend, warehouseSchema } from '@porthole/test-support/form-backend';
import axe from 'axe-core';
import { expect } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { DynamicForm } from '../../src/forms.ts';
import '../../src/styles.css';

export const box = (name) => page.getByLabelText(name, { exact: true });
export const button = (name) => page.getByRole('button', { name, exact: true });
export const combobox = (name) => page.getByRole('combobox', { name, exact: true });
export const option = (name) => page.getByRole('option', { name, exact: true });
export const optionLabels = () =>
  page
    .getByRole('option')
    .elements()
    .map(({ textContent }) => textContent);

/** Draws a form and answers its first request. */
export async function showForm(
  { schema = warehouseSchema, fields = {}, ...props } = {} as Record<string, never>,
) {
  const backend = heldBackend(schema);
  let latest;
  await render(
    <main style={{ background: props.theme === 'dark' ? '#15181e' : '#fff', padding: 16 }}>
      <DynamicForm
        loadSchema={backend.loadSchema}
        onChange={(values) => (latest = values)}
        {...props}
      >
        <button className="host">Save</button>
      </DynamicForm>
    </main>,
  );
  await backend.last().answer(fields);
  await expect.element(page.getByText('Loading the form…')).not.toBeInTheDocument();
  return { ...backend, values: () => latest };
}

export async function expectAccessible() {
  const { violations } = await axe.run('main', { resultTypes: ['violations'] });
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

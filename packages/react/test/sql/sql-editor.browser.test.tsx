import { createClient, SqlEditorObserver } from '@porthole/client';
import { StrictMode } from 'react';
import { expect, it, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { ClientScope } from '../../src/provider/client-scope.tsx';
import { SqlEditorView } from '../../src/sql/sql-editor.tsx';
import '../../src/styles.css';
import { failure, fakeApi } from '../support/fake-api.ts';

const ANSWER = {
  columns: [{ name: 'n', type: 'DECIMAL', kind: 'number' }],
  rows: [{ n: '12345678901234567890.123456' }, { n: 0.1234567 }],
  row_count: 2,
  duration_ms: 3,
};

async function show(sql, { slots = {}, type = 'postgres' } = {}) {
  const api = fakeApi({
    'GET /v1/sql/databases': () => ({ result: [{ id: 1, name: 'Shop', type, is_whole: true }] }),
    'GET /v1/sql/tables': () => ({
      result: [{ schema: 'shop', name: 'sales', columns: [{ name: 'Unit Price', type: 'int' }] }],
    }),
    'POST /v1/sql': () => ({ result: ANSWER }),
    'POST /v1/dataset': () => failure(409, 'That name is taken.', undefined),
  });
  const client = createClient({ url: '/api', fetch: api.fetch });
  const observer = new SqlEditorObserver(client.transport, sql);
  await observer.open();
  await page.viewport(1000, 800);
  await render(
    <StrictMode>
      <ClientScope client={client} locale="en-US">
        <SqlEditorView observer={observer} slots={slots} />
      </ClientScope>
    </StrictMode>,
  );
  const root = await vi.waitUntil(() => document.querySelector('.ph-sql-code-host').shadowRoot, {
    timeout: 20_000,
  });
  return { observer, root, sql: () => observer.snapshot().sql };
}

it('takes inserted text at the cursor, as an edit that can be undone', async () => {
  const { observer, root, sql } = await show('SELECT  FROM sales');
  observer.setSql(sql(), { from: 7, to: 7 });
  observer.insertText('total');
  expect(root.querySelector('.cm-content').textContent).toBe('SELECT total FROM sales');
  await userEvent.keyboard('{Control>}z{/Control}1');
  expect(sql()).toBe('SELECT 1 FROM sales');
});

it.for([
  ['postgres', '"Unit Price"'],
  ['mysql', '`Unit Price`'],
])('quotes a completed name for %s', async ([type, quoted]) => {
  const { observer, sql } = await show('SELECT * FROM sales ORDER BY', { type });
  observer.insertText(' ');
  await userEvent.keyboard('unit');
  await page.getByRole('option', { name: /^Unit Price/ }).click();
  expect(sql()).toBe(`SELECT * FROM sales ORDER BY ${quoted}`);
});

it('has places for more, and brings the rows to the front with every digit', async () => {
  const slots = {
    side: 'Side',
    toolbar: 'Tool',
    status: 'Status',
    tabs: [{ id: 'more', title: 'More', content: 'Inside' }],
  };
  await show('SELECT n', { slots });
  await page.getByRole('tab', { name: 'More' }).click();
  for (const text of [/Side/, /Tool/, /Status/, /Inside/])
    await expect.element(page.getByText(text)).toBeVisible();
  await page.getByRole('button', { name: 'Run' }).click();
  for (const name of ['12345678901234567890.123456', '0.1234567'])
    await expect.element(page.getByRole('cell', { name, exact: true })).toBeVisible();
});

it('keeps the name when a dataset is refused', async () => {
  const { observer } = await show('SELECT n');
  await observer.run();
  await page.getByRole('button', { name: 'Save as dataset' }).click();
  await userEvent.keyboard('sales{Enter}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('That name is taken.');
  await expect.element(page.getByLabelText('Name')).toHaveValue('sales');
});

it('says that the rows are those of an earlier query after a run is cancelled', async () => {
  const { observer } = await show('SELECT n');
  await observer.run();
  void observer.run();
  observer.cancel();
  await expect.element(page.getByText('Cancelled. These are the earlier rows.')).toBeVisible();
});

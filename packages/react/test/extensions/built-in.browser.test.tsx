import { expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { withQuery } from '../../src/extensions/built-in/history-store.ts';
import { SqlEditor } from '../../src/index.ts';
import { failure } from '../support/fake-api.ts';
import { HISTORY, named, REFERENCES, showExtended } from './show-extended.tsx';

it('finds a column among 5,000 tables, and inserts names quoted', async () => {
  const tables = Array.from({ length: 5000 }, (_, at) => ({
    schema: at % 2 ? 'odd' : 'even',
    name: `t${at}`,
    columns: [{ name: at === 4321 ? 'Unit Price' : 'id', type: 'INT', is_key: true }],
  }));
  const onChange = vi.fn();
  const { api } = await showExtended(<SqlEditor defaultValue="SELECT" onChange={onChange} />, {
    routes: { 'GET /v1/sql/tables': () => ({ result: tables }) },
  });
  await expect.element(page.getByText('Show more (4,900 left)')).toBeInTheDocument();
  expect(document.querySelectorAll('.ph-schema li')).toHaveLength(100);
  await page.getByLabelText('Search tables and columns').fill(' "unit ');
  await expect.poll(() => document.querySelectorAll('.ph-schema li').length).toBe(2);
  await named('button', 'Unit Price Primary key int').click();
  await named('button', 'odd.t4321').click();
  expect(onChange).toHaveBeenLastCalledWith('SELECT "Unit Price" odd.t4321');
  expect(api.to('GET /v1/extensions/active')).toEqual([]);
});

it("keeps a run beside another tab's, reruns and clears", async () => {
  const { api, state } = await showExtended(<SqlEditor defaultValue="SELECT 1" />);
  await named('tab', 'History').click();
  await expect.element(page.getByText('No queries yet')).toBeVisible();
  const other = { sql: 'SELECT 2', connectionId: 1, at: 0, outcome: 'failed' };
  state.history = JSON.stringify([other, { ...other, sql: 'elsewhere', connectionId: 2 }]) as never;
  const stored = () => JSON.parse(state.history!).map(({ sql }) => sql);
  await named('button', 'Run').click();
  await expect.poll(stored).toEqual(['SELECT 1', 'SELECT 2', 'elsewhere']);

  await named('tab', 'History').click();
  await named('button', 'Rerun').nth(1).click();
  await expect.poll(stored).toEqual(['SELECT 2', 'SELECT 1', 'elsewhere']);
  expect(api.to('POST /v1/sql').at(-1)!.body.sql).toBe('SELECT 2');
  await named('tab', 'History').click();
  await named('button', 'Clear history').click();
  await named('button', 'Delete these queries').click();
  await expect.poll(stored).toEqual(['elsewhere']);
});

it('says why the history is missing, and still runs queries', async () => {
  await showExtended(<SqlEditor defaultValue="SELECT 1" />, {
    routes: { [`GET ${HISTORY}`]: () => failure(403, 'Not for guests.', undefined) },
  });
  await named('button', 'Run').click();
  await expect.element(page.getByText('The query returned no rows.')).toBeVisible();
  await named('tab', 'History').click();
  await expect.element(page.getByRole('alert')).toMatchTextContent('Not for guests.');
});

it('bounds the history by count and by size', () => {
  const keep = (count, length) =>
    Array.from({ length: count }, (_, at) => ({ sql: String(at).padEnd(length) })).reduce(
      (all, query) => withQuery(all, query as never),
      [] as never[],
    );
  expect(keep(150, 5)).toHaveLength(100);
  expect(keep(10, 100_000).map(({ sql }) => sql.trim())).toEqual(['9', '8']);
});

it('looks references up only while they are shown, and not for each key', async () => {
  const latest = { column: 'sold_on', value: Date.UTC(2026, 0, 15) };
  const sales = { schema: 'shop', name: 'sales', owner: 'etl', estimated_rows: 12_000, latest };
  const { api } = await showExtended(<SqlEditor defaultValue="SELECT * FROM" />, {
    routes: {
      [REFERENCES]: ({ body }) =>
        body.sql.endsWith('sales') ? { result: [sales] } : failure(400, 'Unfinished.', undefined),
    },
  });
  await expect.element(named('button', 'sales')).toBeVisible();
  expect(api.to(REFERENCES)).toEqual([]);
  await named('tab', 'References').click();
  await expect.element(page.getByText('This SQL cannot be read yet')).toBeVisible();
  await named('button', 'sales').click();
  await expect.element(named('row', 'sales shop etl 12,000 Jan 15, 2026 sold_on')).toBeVisible();

  await vi.waitUntil(() => document.querySelector('.ph-sql-code-host')!.shadowRoot, 20_000);
  await named('button', 'sales').click();
  const before = api.to(REFERENCES).length;
  await userEvent.keyboard(' 12345678');
  await expect.poll(() => api.to(REFERENCES).at(-1)!.body.sql).toMatch(/12345678$/);
  expect(api.to(REFERENCES).length - before).toBeLessThan(5);
});

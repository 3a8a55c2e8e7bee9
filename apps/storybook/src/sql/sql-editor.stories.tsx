import { SqlEditor } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, userEvent, waitFor } from 'storybook/test';
import { failure, never, type Routes } from '../backend/fake-fetch.ts';
import { recordedRoutes } from '../backend/recorded.ts';
import { expectDark, expectNarrow, expectText, press } from '../play.ts';

const SQL = `-- Orders and revenue by channel
SELECT channel, count(*) AS orders, sum(amount) AS revenue
FROM orders
GROUP BY channel
ORDER BY revenue DESC`;

const HISTORY = '/v1/extensions/porthole/query-history/storage/persistent/user/queries';
const at = Date.UTC(2026, 0, 14, 16, 20);
const PAST = [
  { sql: SQL, connectionId: 1, at, outcome: 'finished', rows: 4, ms: 12 },
  { sql: 'SELECT total FROM orders', connectionId: 1, at: at - 240_000, outcome: 'failed' },
];

// What the history stores holds the time, so no recording would match it.
const editorRoutes: Routes = {
  ...recordedRoutes,
  [`GET ${HISTORY}`]: () => PAST,
  [`PUT ${HISTORY}`]: () => ({}),
};

const withRoutes = (routes: Routes): object => ({ routes: { ...editorRoutes, ...routes } });

async function openTab(name: string): Promise<void> {
  await expectText(/^\d+ tables$/);
  await userEvent.click(screen.getByRole('tab', { name }));
}

async function run(button = 'Run'): Promise<void> {
  await expectText(/^\d+ tables$/);
  await press(button);
}

async function expectRows(): Promise<void> {
  await run();
  await screen.findByRole('columnheader', { name: 'revenue' });
}

export default {
  title: 'SQL editor',
  component: SqlEditor,
  args: { defaultValue: SQL, onChange: fn(), onResult: fn(), onSaved: fn() },
  argTypes: {
    connectionId: { control: 'number', description: 'Without it, the user chooses a database.' },
    transport: { control: false, description: '`rest`, or `mcp`.' },
    theme: { control: 'inline-radio', options: ['light', 'dark', 'auto'] },
  },
  parameters: { width: 960, routes: editorRoutes, docs: { story: { height: '780px' } } },
} satisfies Meta<typeof SqlEditor>;

type Story = StoryObj<typeof SqlEditor>;

export const Results: Story = { play: expectRows };

export const Empty: Story = {
  args: { defaultValue: '' },
  play: () => expectText('No results yet'),
};

export const OverMcp: Story = { args: { transport: 'mcp' }, play: expectRows };

export const Chart: Story = {
  async play({ canvasElement }) {
    await expectRows();
    await userEvent.click(screen.getByRole('tab', { name: 'Chart' }));
    await waitFor(() => expect(canvasElement.querySelector('canvas')).toBeVisible());
  },
};

export const Columns: Story = {
  async play() {
    await expectRows();
    await press('Columns of orders');
    await screen.findByRole('button', { name: /^amount/ });
  },
};

export const History: Story = {
  async play() {
    await openTab('History');
    await expectText('SELECT total FROM orders');
  },
};

export const References: Story = {
  args: { defaultValue: 'SELECT *\nFROM orders\nJOIN customers USING (customer_id)' },
  async play() {
    await openTab('References');
    await screen.findByRole('rowheader', { name: /^customers/ });
  },
};

export const MoreRows: Story = {
  args: { defaultValue: 'SELECT order_id FROM orders ORDER BY 1' },
  async play() {
    await run();
    await expectText('More rows follow.');
  },
};

export const NoRows: Story = {
  args: { defaultValue: 'SELECT * FROM orders WHERE amount < 0' },
  async play() {
    await run();
    await expectText('The query returned no rows.');
  },
};

export const Estimate: Story = {
  async play() {
    await run('Estimate cost');
    await expectText(/^Estimated cost|gives no cost estimate/);
  },
};

export const Refused: Story = {
  args: { defaultValue: 'DELETE FROM orders' },
  async play() {
    await run();
    await expect(await screen.findByRole('alert')).toHaveTextContent('SELECT');
  },
};

export const Running: Story = {
  parameters: withRoutes({ 'POST /v1/sql': never }),
  async play() {
    await run();
    await expectText('Running…');
  },
};

export const Cancelled: Story = {
  ...Running,
  async play() {
    await run();
    await press('Cancel');
    await expectText('Cancelled.');
  },
};

export const SavingADataset: Story = {
  async play() {
    await expectRows();
    await press('Save as dataset');
    await waitFor(() => expect(screen.getByLabelText('Name')).toHaveFocus());
  },
};

export const GrantedTablesOnly: Story = {
  parameters: withRoutes({
    'GET /v1/sql/databases': () => ({
      result: [{ id: 1, name: 'Shared data 1', type: 'duckdb', is_whole: false }],
    }),
  }),
  async play() {
    await expectRows();
    await expect(screen.queryByRole('button', { name: 'Save as dataset' })).toBeNull();
  },
};

export const ReadingTheSchema: Story = {
  parameters: withRoutes({ 'GET /v1/sql/tables': never }),
  play: () => expectText('Reading the schema…'),
};

export const SchemaFailed: Story = {
  parameters: withRoutes({
    'GET /v1/sql/tables': () => failure(502, 'The warehouse did not answer.'),
  }),
  play: () => expectText('The warehouse did not answer.'),
};

export const NoDatabase: Story = {
  parameters: withRoutes({ 'GET /v1/sql/databases': () => ({ result: [] }) }),
  play: () => expectText('No database to query'),
};

export const Dark: Story = {
  globals: { theme: 'dark' },
  async play({ canvasElement }) {
    await expectRows();
    await expectDark(canvasElement);
  },
};

export const Narrow: Story = {
  parameters: { width: 320 },
  async play({ canvasElement }) {
    await expectRows();
    await expectNarrow(canvasElement);
  },
};

import { Chart, type ChartDefinition } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent, waitFor, within } from 'storybook/test';
import { never, type FakeRequest } from '../backend/fake-fetch.ts';
import { recordedRoutes, replay } from '../backend/recorded.ts';
import { expectDark, expectNarrow, expectText, press } from '../play.ts';
import { drawn, during, MONTH } from './plot-story.ts';

const DATA = 'POST /v1/chart/data';

function revenue(query?: ChartDefinition['query']): ChartDefinition {
  const year = during('2025-01-01 : 2026-01-01');
  return {
    datasetId: 1,
    type: 'line',
    query: { columns: [MONTH, 'channel'], metrics: ['revenue'], ...year, ...query },
  };
}

export default {
  title: 'Chart',
  component: Chart,
  args: { title: 'Revenue by channel', definition: revenue() },
  parameters: { width: 880, routes: recordedRoutes },
} satisfies Meta<typeof Chart>;
type Story = StoryObj<typeof Chart>;

const expectLines = drawn(0.002, 'Web');

export const Inline: Story = { play: expectLines };

export const Saved: Story = {
  args: { id: 7, title: undefined, definition: undefined },
  play: drawn(0.1, 'Revenue by category'),
};

export const Menu: Story = {
  async play() {
    await expectLines();
    await press('Actions for Revenue by channel');
    await expect(await screen.findByRole('menuitem', { name: 'Download CSV' })).toBeVisible();
    await expectText(/^Data read/);
  },
};

export const RowsBehind: Story = {
  args: { definition: revenue(during('2025-12-30 : 2026-01-01')) },
  async play() {
    await press('Actions for Revenue by channel');
    await userEvent.click(await screen.findByRole('menuitem', { name: 'Show rows' }));
    const dialog = within(await screen.findByRole('dialog'));
    await expect(await dialog.findByRole('columnheader', { name: 'Order date' })).toBeVisible();
  },
};

export const Loading: Story = {
  parameters: { routes: { [DATA]: never } },
  play: () => expectText('Loading chart…'),
};

/** The old picture stays until the new one is ready. */
export const Updating: Story = {
  parameters: {
    routes: { [DATA]: (request: FakeRequest) => (request.body.force ? never() : replay(request)) },
  },
  async play() {
    await expectLines();
    await press('Actions for Revenue by channel');
    await userEvent.click(await screen.findByRole('menuitem', { name: 'Refresh data' }));
    await waitFor(() => expect(screen.getByRole('figure')).toHaveAttribute('aria-busy', 'true'));
    await expectLines();
  },
};

export const NoData: Story = {
  args: { definition: revenue(during('1999-01-01 : 2000-01-01')) },
  play: () => expectText('No data'),
};

export const Failed: Story = {
  args: { definition: revenue({ metrics: ['profit'] }) },
  async play() {
    await expect(await screen.findByRole('alert')).toHaveTextContent('profit');
    await expect(screen.getByRole('button', { name: 'Try again' })).toBeVisible();
  },
};

export const CutOff: Story = {
  args: { definition: revenue({ orderby: [['ordered_at', true]], row_limit: 18 }) },
  async play() {
    await expectLines();
    await expectText(/Showing the first 18 rows/);
  },
};

export const FilterNotApplied: Story = {
  args: { filters: [{ col: 'campaign', op: '==', val: 'Summer' }] },
  async play() {
    await expectLines();
    await expectText(/Filters not applied.*campaign/);
  },
};

export const Dark: Story = {
  globals: { theme: 'dark' },
  async play({ canvasElement }) {
    await expectLines();
    await expectDark(canvasElement);
  },
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await expectLines();
    await expectNarrow(canvasElement);
  },
};

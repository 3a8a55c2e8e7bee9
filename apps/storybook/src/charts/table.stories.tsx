import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen } from 'storybook/test';
import { expectText, press } from '../play.ts';
import type { PlotArgs } from './plot-story.ts';
import { expectRow, tableMeta } from './table-story.ts';

export default {
  ...tableMeta('Groups or single rows, sorted and paged by the server.', {
    totals: 'Adds totals, which the warehouse computes.',
  }),
  title: 'Chart types/Table',
  args: {
    type: 'table',
    title: 'Nations',
    query: { columns: ['nation'], metrics: ['revenue', 'count', 'order_value', 'return_rate'] },
    totals: true,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Totals: Story = {
  play: () => expectRow('tfoot tr', /^Total\|\$[\d,]+\|[\d,]+\|\$[\d,.]+\|[\d.]+%$/),
};

export const Sorted: Story = {
  async play() {
    await press('Nation');
    await expectRow('tbody tr', /^A/);
    await expect(screen.getByRole('columnheader', { name: 'Nation' })).toHaveAttribute(
      'aria-sort',
      'ascending',
    );
  },
};

export const Paged: Story = {
  args: {
    title: 'Orders',
    query: { columns: ['order_id', 'ordered_at', 'nation', 'channel', 'amount'] },
    pageSize: 20,
  },
  async play() {
    await expectText(/^Rows 1–20 of/);
    await press('Next');
    await expectText(/^Rows 21–40 of/);
  },
};

export const Selected: Story = {
  args: { query: { columns: ['channel'], metrics: ['revenue'] }, selected: { channel: 'Web' } },
  play: () => expectRow('tr[data-kind=selected]', /^Web\|/),
};

/** Headings wrap and cells draw together before the table scrolls sideways. */
export const Narrow: Story = {
  parameters: { width: 460 },
  async play() {
    const { scrollWidth, clientWidth } = await screen.findByRole('group', { name: 'Nations' });
    await expect(scrollWidth).toBe(clientWidth);
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import type { PlotArgs } from './plot-story.ts';
import { expectRow, tableMeta } from './table-story.ts';

export default {
  ...tableMeta('Dimensions down and across. Totals are recomputed, so averages stay right.', {
    totals: 'Adds subtotals and totals.',
  }),
  title: 'Chart types/Pivot table',
  args: {
    type: 'pivot_table',
    title: 'Average order by market and channel',
    query: { columns: ['region', 'nation', 'channel'], metrics: ['order_value'] },
    totals: true,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Subtotals: Story = {
  async play() {
    await expectRow('tr[data-kind=subtotal]', /Subtotal(\|\$[\d,.]+){4}$/);
    await expectRow('tfoot tr', /^Total\|*(\|\$[\d,.]+){4}$/);
  },
};

export const TwoMetrics: Story = {
  args: {
    title: 'Orders and revenue',
    query: { columns: ['region', 'channel'], metrics: ['count', 'revenue'] },
  },
  play: () => expectRow('tfoot tr', /^Total(\|[\d,]+\|\$[\d,]+){4}$/),
};

export const NoTotals: Story = {
  args: { totals: false },
  async play() {
    await expectRow('tbody tr', /[a-z](\|\$[\d,.]+){3}$/);
    await expect(document.querySelector('tfoot, tr[data-kind=subtotal]')).toBeNull();
  },
};

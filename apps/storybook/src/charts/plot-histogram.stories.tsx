import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, during, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta('How often the values of a column fall in each range.'),
  title: 'Chart types/Histogram',
  args: {
    type: 'histogram',
    title: 'Order amounts',
    query: { columns: ['amount'], ...during('2025-06-02 : 2025-06-05') },
    bins: 30,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Amounts: Story = { play: drawn(0.03, /^\$0 to under/) };

export const ByGroup: Story = {
  args: { query: { columns: ['quantity', 'channel'], ...during('2025-06-02 : 2025-06-05') } },
  play: drawn(0.05, 'Web'),
};

export const CutOff: Story = {
  args: { query: { columns: ['amount'], orderby: [['order_id', true]], row_limit: 100 } },
  play: drawn(0.03, /Showing the first 100 rows/),
};

export const CountedByServer: Story = {
  args: {
    query: {
      columns: ['amount'],
      post_processing: [{ operation: 'histogram', options: { column: 'amount', bins: 12 } }],
    },
  },
  play: drawn(0.03, 'Count'),
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.015)();
    await expectNarrow(canvasElement);
  },
};

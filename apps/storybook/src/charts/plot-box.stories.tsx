import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, during, MONTH, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta('The median, quartiles, whiskers and outliers of each group.', {
    outliers: 'Shows values beyond the whiskers.',
  }),
  title: 'Chart types/Box plot',
  args: {
    type: 'box_plot',
    title: 'Order amounts by channel',
    query: { columns: ['amount', 'channel'], ...during('2025-06-02 : 2025-06-05') },
    outliers: true,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Amounts: Story = { play: drawn(0.003, 'Median', 'Web') };

export const OfAMetric: Story = {
  args: {
    title: 'Monthly revenue by category',
    query: { columns: [MONTH, 'category'], metrics: ['revenue'] },
  },
  play: drawn(0.003, 'Median'),
};

export const MeasuredByServer: Story = {
  args: {
    title: 'Monthly revenue by category',
    query: {
      columns: [MONTH, 'category'],
      metrics: ['revenue'],
      post_processing: [
        {
          operation: 'boxplot',
          options: { groupby: ['category'], metrics: ['revenue'], whisker_type: 'tukey' },
        },
      ],
    },
  },
  play: drawn(0.003, 'Median'),
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.0015)();
    await expectNarrow(canvasElement);
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, MONTH, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta('One metric as colour, with the first column across and the second down.', {
    showValues: 'Writes values where they fit.',
  }),
  title: 'Chart types/Heatmap',
  args: {
    type: 'heatmap',
    title: 'Orders by month and category',
    query: { columns: [MONTH, 'category'], metrics: ['count'] },
    showValues: true,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Months: Story = { play: drawn(0.1, 'Orders') };

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.05)();
    await expectNarrow(canvasElement);
  },
};

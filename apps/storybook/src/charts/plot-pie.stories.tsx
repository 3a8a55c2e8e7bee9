import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta('Shares of one metric. The smallest of many slices are drawn as one.', {
    donut: 'Draws a ring.',
  }),
  title: 'Chart types/Pie',
  args: {
    type: 'pie',
    title: 'Revenue by segment',
    query: { columns: ['segment'], metrics: ['revenue'] },
    donut: true,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Ring: Story = { play: drawn(0.05, 'Revenue') };

export const ManySlices: Story = {
  args: {
    query: { columns: ['segment', 'channel', 'region'], metrics: ['revenue'] },
    donut: false,
  },
  play: drawn(0.02, /^and \d+ more$/),
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.025)();
    await expectNarrow(canvasElement);
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, MONTH, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta(
    'Two metrics against each other, with a third as size. The first column names the points, and the second colours them.',
  ),
  title: 'Chart types/Scatter',
  args: {
    type: 'scatter',
    title: 'Nations',
    query: { columns: ['nation', 'region'], metrics: ['count', 'order_value', 'revenue'] },
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Bubbles: Story = { play: drawn(0.005, 'Europe') };

export const OverTime: Story = {
  args: {
    title: 'Average order',
    query: { columns: [{ ...MONTH, timeGrain: 'P1W' }], metrics: ['order_value'] },
  },
  play: drawn(0.003),
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.0025)();
    await expectNarrow(canvasElement);
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, MONTH, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta('Lines with the room below them filled, alone or stacked to a total.', {
    stacked: 'Piles the series up.',
  }),
  title: 'Chart types/Area',
  args: {
    type: 'area',
    title: 'Revenue by channel',
    query: { columns: [MONTH, 'channel'], metrics: ['revenue'] },
    stacked: true,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Stacked: Story = { play: drawn(0.2, 'Web') };

export const Overlapping: Story = { args: { stacked: false }, play: drawn(0.1, 'Web') };

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.1)();
    await expectNarrow(canvasElement);
  },
};

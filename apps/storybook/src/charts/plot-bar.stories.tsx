import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, MONTH, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta('Bars for each value of the first column, side by side or stacked.', {
    stacked: 'Piles the series up.',
    horizontal: 'Lays the bars on their side.',
  }),
  title: 'Chart types/Bar',
  args: {
    type: 'bar',
    title: 'Revenue by segment',
    query: { columns: ['segment', 'channel'], metrics: ['revenue'] },
    stacked: false,
    horizontal: false,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Grouped: Story = { play: drawn(0.1, 'Web') };

export const Stacked: Story = {
  args: {
    title: 'Revenue by channel',
    query: { columns: [MONTH, 'channel'], metrics: ['revenue'] },
    stacked: true,
  },
  play: drawn(0.2, 'Web'),
};

export const Horizontal: Story = {
  args: {
    title: 'Revenue by category',
    query: { columns: ['category'], metrics: ['revenue'], orderby: [['revenue', false]] },
    horizontal: true,
  },
  play: drawn(0.1),
};

export const Selected: Story = { args: { selected: { channel: 'Web' } }, play: drawn(0.1, 'Web') };

export const RightToLeft: Story = {
  args: {
    title: 'Revenue by category',
    query: { columns: ['category'], metrics: ['revenue'], orderby: [['revenue', false]] },
    horizontal: true,
    dir: 'rtl',
  },
  play: drawn(0.1),
};

export const TimeComparison: Story = {
  args: {
    title: 'Revenue against last year',
    query: { columns: [MONTH], metrics: ['revenue'], time_offsets: ['1 year ago'] },
  },
  play: drawn(0.1, 'Revenue (1 year ago)'),
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.05)();
    await expectNarrow(canvasElement);
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expectNarrow } from '../play.ts';
import { drawn, during, MONTH, plotMeta, type PlotArgs } from './plot-story.ts';

export default {
  ...plotMeta('The first column is the x axis, and further ones split each metric into lines.', {
    fromZero: 'Starts the axis at zero.',
  }),
  title: 'Chart types/Line',
  args: {
    type: 'line',
    title: 'Revenue by channel',
    query: { columns: [MONTH, 'channel'], metrics: ['revenue'] },
    fromZero: true,
  },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

export const Lines: Story = { play: drawn(0.005, 'Web') };

export const TimeComparison: Story = {
  args: {
    title: 'Revenue against last year',
    query: { columns: [MONTH], metrics: ['revenue'], time_offsets: ['1 year ago'] },
  },
  play: drawn(0.004, 'Revenue (1 year ago)'),
};

export const Forecast: Story = {
  args: {
    title: 'Weekly revenue',
    query: {
      columns: [{ ...MONTH, timeGrain: 'P1W' }],
      metrics: ['revenue'],
      ...during('2025-01-06 : 2025-10-06'),
      post_processing: [
        {
          operation: 'prophet',
          options: {
            time_grain: 'P1W',
            periods: 10,
            confidence_interval: 0.9,
            index: 'ordered_at',
          },
        },
      ],
    },
  },
  play: drawn(0.02, 'Forecast'),
};

export const Annotations: Story = {
  args: {
    title: 'Revenue',
    query: {
      columns: [MONTH],
      metrics: ['revenue'],
      annotation_layers: [
        { name: 'Launches', annotationType: 'EVENT', sourceType: 'NATIVE', value: 1 },
        { name: 'Campaigns', annotationType: 'INTERVAL', sourceType: 'NATIVE', value: 2 },
        { name: 'Target', annotationType: 'FORMULA', value: '400000' },
      ],
    },
  },
  play: drawn(0.002, 'Launches', 'Campaigns', 'Target'),
};

export const FlattenedPivot: Story = {
  args: {
    query: {
      columns: [MONTH, 'channel'],
      metrics: ['revenue'],
      time_offsets: ['1 year ago'],
      post_processing: [
        {
          operation: 'pivot',
          options: {
            index: ['ordered_at'],
            columns: ['channel'],
            aggregates: {
              revenue: { operator: 'sum' },
              'revenue__1 year ago': { operator: 'sum' },
            },
          },
        },
        { operation: 'flatten' },
      ],
    },
  },
  play: drawn(0.005, 'Web', 'Web (1 year ago)'),
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await drawn(0.0025)();
    await expectNarrow(canvasElement);
  },
};

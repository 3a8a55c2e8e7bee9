import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { expectNarrow, expectText } from '../play.ts';
import { MONTH, type PlotArgs } from './plot-story.ts';
import { tableMeta } from './table-story.ts';

const COMPARED = { columns: [MONTH], metrics: ['revenue'], time_offsets: ['1 year ago'] };

const meta = tableMeta('One metric. A time axis adds its trend, and an offset its change.', {
  lowerIsBetter: 'Colours a fall as good news.',
});

export default {
  ...meta,
  title: 'Chart types/Big number',
  args: { type: 'big_number', title: 'Revenue', query: COMPARED },
  parameters: { ...meta.parameters, width: 360 },
} satisfies Meta<PlotArgs>;
type Story = StoryObj<PlotArgs>;

async function expectNumber(parts: { tone?: string; hasTrend: boolean }): Promise<void> {
  await expectText(/^\$[\d,]+$/);
  await expect({
    tone: document.querySelector<HTMLElement>('.ph-big-change')?.dataset.tone,
    hasTrend: document.querySelector('.ph-sparkline') !== null,
  }).toEqual(parts);
}

export const Alone: Story = {
  args: { query: { metrics: ['revenue'] } },
  play: () => expectNumber({ hasTrend: false }),
};

export const TrendAndComparison: Story = {
  play: () => expectNumber({ tone: 'good', hasTrend: true }),
};

export const LowerIsBetter: Story = {
  args: { lowerIsBetter: true },
  play: () => expectNumber({ tone: 'bad', hasTrend: true }),
};

export const Narrow: Story = {
  parameters: { width: 160 },
  async play({ canvasElement }) {
    await expectNumber({ tone: 'good', hasTrend: true });
    await expectNarrow(canvasElement);
  },
};

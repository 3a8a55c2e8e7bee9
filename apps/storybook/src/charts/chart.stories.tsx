import { Chart, type ChartDefinition, type ChartOptions, type QueryObject } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { answering, REGIONS, revenue } from '../backend/chart-routes.ts';
import { failure, never } from '../backend/fake-fetch.ts';
import { expectDark, expectNarrow, expectText } from '../play.ts';

const COLUMNS = { month: 'time', region: 'text', revenue: 'number' } as const;
const MONTH = { sqlExpression: 'month', columnType: 'BASE_AXIS', timeGrain: 'P1M' } as const;
const DATA = 'POST /v1/chart/data';

function definition(
  type: ChartDefinition['type'],
  options?: ChartOptions,
  columns: QueryObject['columns'] = [MONTH, 'region'],
): ChartDefinition {
  const numberFormat = { style: 'currency', currency: 'USD', maximumFractionDigits: 0 } as const;
  const query = { columns, metrics: ['revenue'] };
  return { datasetId: 1, type, query, options: { numberFormat, ...options } };
}

export default {
  title: 'Chart',
  component: Chart,
  args: { title: 'Revenue by region', definition: definition('line') },
  parameters: { width: 880, routes: answering(COLUMNS, revenue) },
} satisfies Meta<typeof Chart>;
type Story = StoryObj<typeof Chart>;

/** The share of the plot that is painted: lines leave most of it clear, and bars do not. */
function inkShare(): number {
  const canvas = document.querySelector('canvas');
  const pixels = canvas?.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data;
  if (!pixels) return 0;
  return pixels.filter((value, at) => at % 4 === 3 && value > 200).length / (pixels.length / 4);
}

async function expectPlot(kind: 'lines' | 'bars'): Promise<void> {
  await waitFor(() => expect(inkShare()).toBeGreaterThan(kind === 'bars' ? 0.07 : 0.01));
  if (kind === 'lines') await expect(inkShare()).toBeLessThan(0.07);
}

export const Line: Story = {
  async play() {
    await expectPlot('lines');
    for (const name of REGIONS) await expect(screen.getByRole('button', { name })).toBeVisible();
  },
};

export const Bar: Story = {
  args: { definition: definition('bar', {}, ['region']) },
  parameters: { routes: answering({ region: 'text', revenue: 'number' }, revenue.slice(-3)) },
  play: () => expectPlot('bars'),
};

export const StackedBar: Story = {
  args: { definition: definition('bar', { stacked: true }) },
  async play() {
    await expectPlot('bars');
    await expect(screen.getByRole('button', { name: 'Europe' })).toBeVisible();
  },
};

export const Table: Story = {
  args: { definition: definition('table') },
  async play() {
    await expect(await screen.findByRole('cell', { name: '$82,000' })).toBeVisible();
    await expect(document.querySelector('canvas')).toBeNull();
  },
};

export const Loading: Story = {
  parameters: { routes: { [DATA]: never } },
  play: () => expectText('Loading chart…'),
};

export const NoData: Story = {
  parameters: { routes: answering(COLUMNS, []) },
  play: () => expectText('No data'),
};

export const Failed: Story = {
  parameters: { routes: { [DATA]: () => failure(400, 'The dataset has no column "region".') } },
  async play() {
    await expect(await screen.findByRole('alert')).toHaveTextContent('no column "region"');
    await expect(screen.getByRole('button', { name: 'Try again' })).toBeVisible();
  },
};

export const Truncated: Story = {
  parameters: { routes: answering(COLUMNS, revenue.slice(0, 18), { truncated: true }) },
  async play() {
    await expectPlot('lines');
    await expectText(/Showing the first 18 rows/);
  },
};

export const FilterNotApplied: Story = {
  args: { filters: [{ col: 'channel', op: '==', val: 'Web' }] },
  parameters: {
    routes: answering(COLUMNS, revenue, {
      rejected_filters: [{ column: 'channel', reason: 'not_in_datasource' }],
    }),
  },
  async play() {
    await expectPlot('lines');
    await expectText(/Filters not applied.*channel/);
  },
};

export const Dark: Story = {
  globals: { theme: 'dark' },
  async play({ canvasElement }) {
    await expectPlot('lines');
    await expectDark(canvasElement);
  },
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await expectPlot('lines');
    await expectNarrow(canvasElement);
  },
};

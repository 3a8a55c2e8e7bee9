import { Explorer, type ChartDefinition, type QueryObject } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, userEvent, waitFor } from 'storybook/test';
import { failure, never, type Routes } from '../backend/fake-fetch.ts';
import { recordedRoutes } from '../backend/recorded.ts';
import {
  choose,
  combobox,
  expectDark,
  expectNarrow,
  expectOptions,
  expectStatus,
  expectText,
  press,
} from '../play.ts';

const MONTH = {
  sqlExpression: 'ordered_at',
  label: 'ordered_at',
  columnType: 'BASE_AXIS',
  timeGrain: 'P1M',
} as const;

function chart(type: string, query: QueryObject): ChartDefinition {
  const filters = [
    { col: 'ordered_at', op: 'TEMPORAL_RANGE' as const, val: '2025-01-01 : 2026-01-01' },
  ];
  return { datasetId: 1, type, query: { metrics: ['revenue'], filters, ...query } };
}

const withRoutes = (routes: Routes): object => ({ routes: { ...recordedRoutes, ...routes } });

async function expectPreview(): Promise<void> {
  await waitFor(() => expect(screen.getByRole('figure')).toHaveAttribute('data-status', 'ready'));
}

export default {
  title: 'Explorer',
  component: Explorer,
  args: { datasetId: 1, onChange: fn(), onSaved: fn() },
  argTypes: {
    datasetId: { control: 'number', description: 'With neither id, the user chooses a dataset.' },
    chartId: { control: 'number', description: 'A saved chart to edit.' },
    defaultValue: { control: 'object', description: 'The chart to start with.' },
    strings: { control: 'object', description: 'Replacements for its texts.' },
    theme: { control: 'inline-radio', options: ['light', 'dark', 'auto'] },
  },
  parameters: {
    width: 1120,
    routes: recordedRoutes,
    docs: {
      story: { height: '820px' },
      description: {
        component:
          'Builds a chart without SQL, previews it and saves it. Answers are recorded here, so most other choices have no preview.',
      },
    },
  },
  play: expectPreview,
} satisfies Meta<typeof Explorer>;
type Story = StoryObj<typeof Explorer>;

export const NewChart: Story = {};

export const ChoosingADataset: Story = {
  args: { datasetId: undefined },
  play: () => expectStatus('Dataset', /1 option/),
};

export const SavedChart: Story = {
  args: { datasetId: undefined, chartId: 7 },
  async play() {
    await expectPreview();
    await expect(screen.getByLabelText('Chart name')).toHaveValue('Revenue by category');
  },
};

export const Filtering: Story = {
  async play() {
    await press('Add filter');
    await choose('Column', 'Channel');
    await expectStatus('Values', /\d options/);
    await choose('Values', 'Web');
    await press('Done');
    await expectText('Channel is Web');
    await expectPreview();
  },
};

export const ConditionsOfATime: Story = {
  async play() {
    await expectPreview();
    await press('Add filter');
    await choose('Column', 'Order date');
    await userEvent.click(await combobox('Condition'));
    await expectOptions(['is on or after', 'is before', 'has no value', 'has a value']);
    await userEvent.keyboard('{Escape}');
  },
};

export const TopSeries: Story = {
  args: {
    defaultValue: chart('area', {
      columns: [MONTH, 'nation'],
      series_columns: ['nation'],
      series_limit: 3,
      group_others_when_limit_reached: true,
    }),
  },
  async play() {
    await expect(await screen.findByRole('button', { name: 'Others' })).toBeVisible();
  },
};

export const Comparison: Story = {
  args: { defaultValue: chart('line', { columns: [MONTH], time_offsets: ['1 year ago'] }) },
  async play() {
    await expectPreview();
    await expectText('A year earlier');
  },
};

export const Forecast: Story = {
  args: {
    defaultValue: chart('line', {
      columns: [MONTH],
      post_processing: [
        {
          operation: 'prophet',
          options: { index: 'ordered_at', time_grain: 'P1M', periods: 3, confidence_interval: 0.8 },
        },
      ],
    }),
  },
  async play() {
    await expectPreview();
    await expect(screen.getByLabelText('Periods to forecast')).toHaveDisplayValue('3');
  },
};

export const NeedsMore: Story = {
  args: { defaultValue: chart('heatmap', { columns: ['region'] }) },
  play: () => expectText('Add 1 dimension.'),
};

export const UnreadableRange: Story = {
  async play() {
    await expectPreview();
    await userEvent.clear(await combobox('Time range'));
    await userEvent.keyboard('soon{Enter}');
    await expectStatus('Time range', /Accepted forms/);
  },
};

export const Viewer: Story = {
  parameters: withRoutes({ 'GET /v1/me': () => ({ result: { kind: 'user', roles: ['viewer'] } }) }),
  async play() {
    await expectPreview();
    await expect(screen.queryByRole('button', { name: 'Save' })).toBeNull();
  },
};

export const SaveFailed: Story = {
  parameters: withRoutes({ 'POST /v1/chart': () => failure(503, 'The server is restarting.') }),
  async play() {
    await expectPreview();
    await press('Save');
    await expectText('The chart was not saved');
  },
};

export const Loading: Story = {
  parameters: withRoutes({ 'GET /v1/dataset/1': never }),
  play: () => expectText('Loading the dataset…'),
};

export const Failed: Story = {
  args: { datasetId: 404 },
  play: () => expectText('The explorer could not be opened'),
};

export const Dark: Story = {
  globals: { theme: 'dark' },
  async play({ canvasElement }) {
    await expectPreview();
    await expectDark(canvasElement);
  },
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await expectPreview();
    await expectNarrow(canvasElement);
  },
};

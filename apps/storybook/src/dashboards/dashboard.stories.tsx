import { Dashboard, type DashboardData } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, userEvent, waitFor, within } from 'storybook/test';
import { never, type FakeRequest, type Routes } from '../backend/fake-fetch.ts';
import { recordedRoutes, replay } from '../backend/recorded.ts';
import { expectNarrow, expectText, press } from '../play.ts';

const SAMPLE = 'GET /v1/dashboard/sample';

export default {
  title: 'Dashboard',
  component: Dashboard,
  args: { id: 'sample', editable: false, print: false },
  parameters: { width: 1200, routes: recordedRoutes, docs: { story: { height: '720px' } } },
} satisfies Meta<typeof Dashboard>;
type Story = StoryObj<typeof Dashboard>;

/** So many charts are shown, and none is still loading or has failed. */
async function expectCharts(count: number): Promise<void> {
  await waitFor(() =>
    expect(
      [...document.querySelectorAll<HTMLElement>('.ph-chart')].map(({ dataset }) => dataset.status),
    ).toEqual(Array(count).fill('ready')),
  );
}

const orders = (): number =>
  Number(
    document.querySelector('[aria-label=Orders] .ph-big-value')?.textContent.replace(/\D/g, ''),
  );

function withRows(rows: DashboardData['dashboard']['layout']['tabs'][number]['rows']): Routes {
  return {
    async [SAMPLE](request: FakeRequest) {
      const { result } = (await (await replay(request)).json()) as { result: object };
      return { result: { ...result, filters: [], layout: { tabs: [{ id: 'main', rows }] } } };
    },
  };
}

export const View: Story = { play: () => expectCharts(8) };

export const Tabs: Story = {
  args: { defaultState: { tab: 'orders' } },
  async play() {
    await userEvent.click(await screen.findByRole('tab', { name: 'Markets' }));
    await expectText('Average order by market and channel');
    await expectCharts(3);
  },
};

/** The nations on offer depend on the region. */
export const Filters: Story = {
  args: { defaultState: { filters: { region: ['Europe'] } } },
  async play() {
    await expectCharts(8);
    await press('Nation All');
    const panel = within(await screen.findByRole('dialog', { name: 'Nation' }));
    await expect(await panel.findByRole('checkbox', { name: 'France' })).toBeVisible();
    await expect(panel.queryByRole('checkbox', { name: 'Japan' })).toBeNull();
  },
};

export const CrossFilter: Story = {
  async play() {
    await expectCharts(8);
    const all = orders();
    await userEvent.click(screen.getByText('France'));
    await waitFor(() => expect(orders()).toBeLessThan(all));
    await expectCharts(8);
    await expect(screen.getByRole('button', { name: /^Remove the filter.*France/ })).toBeVisible();
  },
};

export const Text: Story = {
  parameters: {
    routes: withRows([
      {
        id: 'row',
        height: 180,
        items: [
          { id: 'note', type: 'text', width: 8, text: '## This year\nRevenue is **before tax**.' },
          { id: 'revenue', type: 'chart', width: 4, chart_id: 1 },
        ],
      },
    ]),
  },
  async play() {
    await expect(await screen.findByRole('heading', { name: 'This year' })).toBeVisible();
    await expectCharts(1);
  },
};

export const Edit: Story = {
  args: { editable: true },
  async play() {
    await press('Edit');
    await expect(await screen.findByLabelText('Dashboard title')).toBeVisible();
    await expectCharts(8);
    await expect(screen.getByLabelText('Resize Nations')).toBeInTheDocument();
  },
};

export const SavedBySomeoneElse: Story = {
  args: { editable: true },
  parameters: {
    routes: {
      ...withRows([]),
      'PUT /v1/dashboard/1': () =>
        Response.json({ message: 'The dashboard has changed.', code: 'conflict' }, { status: 409 }),
    },
  },
  async play() {
    await press('Edit');
    await userEvent.type(await screen.findByLabelText('Dashboard title'), '!');
    await press('Save');
    await expectText('Someone else saved this dashboard meanwhile');
  },
};

export const Print: Story = {
  args: { print: true, onReady: fn() },
  async play({ args }) {
    await waitFor(() => expect(args.onReady).toHaveBeenCalled());
    await expectCharts(12);
  },
};

export const Loading: Story = {
  parameters: { routes: { [SAMPLE]: never } },
  play: () => expectText('Loading dashboard…'),
};

export const Failed: Story = {
  args: { id: 404 },
  async play() {
    await expect(await screen.findByRole('alert')).toHaveTextContent('could not be shown');
    await expect(screen.getByRole('button', { name: 'Try again' })).toBeVisible();
  },
};

export const Empty: Story = {
  parameters: { routes: withRows([]) },
  play: () => expectText('Nothing here yet.'),
};

export const Narrow: Story = {
  parameters: { width: 320 },
  async play({ canvasElement }) {
    await expectCharts(8);
    await expectNarrow(canvasElement);
  },
};

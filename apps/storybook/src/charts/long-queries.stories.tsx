import { Chart } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { screen, userEvent } from 'storybook/test';
import { never, type FakeRequest, type Routes } from '../backend/fake-fetch.ts';
import { recordedRoutes, replay } from '../backend/recorded.ts';
import { expectDark, expectText, press } from '../play.ts';

const DATA = 'POST /v1/chart/data';
const JOB = { id: 'long', elapsed_ms: 42_000, done: 1, total: 3 };

function asJob(isLong: (request: FakeRequest) => unknown): Routes {
  return {
    [DATA]: (request) =>
      isLong(request) ? Response.json({ job: JOB }, { status: 202 }) : replay(request),
    'GET /v1/job/long': never,
    'DELETE /v1/job/long': () => ({ message: 'OK' }),
  };
}

/** The recorded numbers, as if they had come another way. */
function marked(change: Record<string, string>): Routes {
  return {
    async [DATA](request) {
      const answer = (await (await replay(request)).json()) as {
        result: { acceleration: object }[];
      };
      for (const { acceleration } of answer.result) Object.assign(acceleration, change);
      return answer;
    },
  };
}

const routed = (routes: Routes): object => ({ routes: { ...recordedRoutes, ...routes } });

async function refresh(): Promise<void> {
  await press('Actions for Revenue by category');
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Refresh data' }));
  await expectText(/1 of 3 queries done/);
}

export default {
  title: 'Long queries',
  component: Chart,
  args: { id: 7, title: 'Revenue by category' },
  parameters: { width: 640, ...routed(asJob(({ body }) => body.force)) },
} satisfies Meta<typeof Chart>;
type Story = StoryObj<typeof Chart>;

export const Running: Story = {
  parameters: routed(asJob(() => true)),
  play: () => expectText(/1 of 3 queries done/),
};

export const RunningWithOldPicture: Story = { play: refresh };

export const Cancelled: Story = {
  parameters: { width: 296 },
  async play() {
    await refresh();
    await press('Cancel');
    await expectText('Cancelled. This is the earlier result.');
  },
};

export const Sampled: Story = {
  parameters: routed(marked({ approximate: 'sample' })),
  play: () => expectText('Approximate: from a sample'),
};

export const EstimatedByRollup: Story = {
  globals: { theme: 'dark' },
  parameters: routed(marked({ source: 'rollup', approximate: 'distinct_count' })),
  async play({ canvasElement }) {
    await expectText('Approximate distinct count');
    await expectDark(canvasElement);
    await press('Actions for Revenue by category');
    await expectText(/from a rollup$/);
  },
};

import { Ask } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { expect, fn, screen, userEvent, waitFor } from 'storybook/test';
import { failure, never, type Routes } from '../backend/fake-fetch.ts';
import { recordedRoutes } from '../backend/recorded.ts';
import { expectDark, expectNarrow, expectText, press } from '../play.ts';

const MONTHLY = 'Revenue by month in 2025';

const answering = (answer: Routes[string]): object => ({
  routes: { ...recordedRoutes, 'POST /v1/ask': answer },
});

async function ask(question: string, expected: string | RegExp): Promise<void> {
  await screen.findByRole('combobox', { name: 'Database' });
  await userEvent.click(screen.getByRole('textbox', { name: 'Question' }));
  await userEvent.paste(question);
  await userEvent.keyboard('{Enter}');
  await expectText(expected);
}

async function expectChart(page: HTMLElement): Promise<void> {
  await ask(MONTHLY, /^12 rows/);
  await waitFor(() => expect(page.querySelector('[data-type=line] canvas')).toBeVisible());
}

export default {
  title: 'Ask',
  component: Ask,
  args: { onAnswer: fn() },
  argTypes: {
    connectionId: { control: 'number', description: 'Without it, the user chooses a database.' },
    transport: { control: false, description: '`rest`, or `mcp`.' },
    theme: { control: 'inline-radio', options: ['light', 'dark', 'auto'] },
  },
  parameters: { width: 860, routes: recordedRoutes, docs: { story: { height: '820px' } } },
  decorators: [
    (Story): ReactElement => (
      <>
        <p style={{ color: '#333', background: '#fff', padding: 8, font: '13px system-ui' }}>
          No language model wrote these replies. The SQL, the words and the token counts come from a
          scripted stand-in. The rows are the real server&rsquo;s.
        </p>
        <Story />
      </>
    ),
  ],
} satisfies Meta<typeof Ask>;

type Story = StoryObj<typeof Ask>;

export const AnswerWithChart: Story = { play: ({ canvasElement }) => expectChart(canvasElement) };

export const Empty: Story = { play: () => expectText('Ask about your data') };

export const AnswerWithTable: Story = {
  async play() {
    await ask('List the nations', 'Every nation.');
    await expect(screen.getByRole('tab', { selected: true })).toHaveTextContent('Table');
  },
};

export const FollowUp: Story = {
  async play({ canvasElement }) {
    await expectChart(canvasElement);
    await ask('And by channel?', /for each channel/);
  },
};

export const Clarification: Story = {
  play: () => ask('Who is our best customer?', 'One question first'),
};

export const Unanswerable: Story = {
  play: () => ask('Did rain affect sales?', 'This data cannot answer that'),
};

export const Waiting: Story = {
  parameters: answering(never),
  play: () => ask(MONTHLY, 'Working on it…'),
};

export const Cancelled: Story = {
  ...Waiting,
  async play() {
    await ask(MONTHLY, 'Working on it…');
    await press('Cancel');
    await expectText('Cancelled.');
  },
};

export const Failed: Story = {
  parameters: answering(() => failure(502, 'The model did not answer.')),
  play: () => ask(MONTHLY, 'The question was not answered'),
};

export const NoModel: Story = {
  parameters: answering(() => {
    const message =
      'No language model is configured. Set PORTHOLE_MODEL_PROVIDER (anthropic or openai), PORTHOLE_MODEL and PORTHOLE_MODEL_API_KEY, or the model option of createPorthole().';
    return Response.json({ message, code: 'model_not_configured' }, { status: 400 });
  }),
  play: () => ask(MONTHLY, 'Questions need a language model'),
};

export const Dark: Story = {
  globals: { theme: 'dark' },
  async play({ canvasElement }) {
    await expectChart(canvasElement);
    await expectDark(canvasElement);
  },
};

export const Narrow: Story = {
  parameters: { width: 320 },
  async play({ canvasElement }) {
    await expectChart(canvasElement);
    await expectNarrow(canvasElement);
  },
};

import { ConnectionForm } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen } from 'storybook/test';
import { connection, connectionRoutes } from '../backend/connection-routes.ts';
import { failure, never } from '../backend/fake-fetch.ts';
import { combobox, expectDark, expectNarrow, expectText, press } from '../play.ts';

export default {
  title: 'ConnectionForm',
  component: ConnectionForm,
  args: { connectionId: 1, onSaved: fn(), onCancel: fn() },
  parameters: { routes: connectionRoutes },
} satisfies Meta<typeof ConnectionForm>;
type Story = StoryObj<typeof ConnectionForm>;

const TEST = 'POST /v1/connection/test';

export const ChooseType: Story = {
  args: { connectionId: undefined },
  async play() {
    await expect(await screen.findByRole('button', { name: /Snowflake/ })).toBeVisible();
    await expectText('Which warehouse do you use?');
  },
};

export const New: Story = {
  args: { connectionId: undefined },
  async play({ userEvent }) {
    await userEvent.click(await screen.findByRole('button', { name: /Snowflake/ }));
    await expect(await screen.findByLabelText('Account')).toHaveValue('');
  },
};

export const Edit: Story = {
  async play() {
    await expect(await screen.findByLabelText('Connection name')).toHaveValue('Sales warehouse');
    await expect(await combobox('Schema')).toHaveValue('ORDERS');
  },
};

export const Testing: Story = {
  parameters: { routes: { [TEST]: never } },
  async play() {
    await press('Test connection');
    await expectText('Testing…');
  },
};

export const TestPassed: Story = {
  async play() {
    await press('Test connection');
    await expectText(/The connection works/);
  },
};

export const TestFailed: Story = {
  parameters: {
    routes: { [TEST]: () => failure(400, 'This user may not use the database SALES.', 'database') },
  },
  async play() {
    await press('Test connection');
    await expectText('The connection does not work');
    await expect(await combobox('Database')).toBeInvalid();
  },
};

export const Saved: Story = {
  async play({ args }) {
    await press('Save connection');
    await expectText('The connection is saved.');
    await expect(args.onSaved).toHaveBeenCalledWith(connection);
  },
};

export const ReadOnly: Story = {
  parameters: {
    routes: { 'GET /v1/connection/1': () => ({ result: { ...connection, can_edit: false } }) },
  },
  async play() {
    await expect(await screen.findByLabelText('Account')).toBeDisabled();
    await expect(screen.queryByRole('button', { name: 'Save connection' })).toBeNull();
  },
};

export const NotFound: Story = {
  parameters: {
    routes: { 'GET /v1/connection/1': () => failure(404, 'There is no connection 1.') },
  },
  play: () => expectText('There is no connection 1.'),
};

export const Dark: Story = {
  ...TestFailed,
  globals: { theme: 'dark' },
  async play(context) {
    await TestFailed.play?.(context);
    await expectDark(context.canvasElement);
  },
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play(context) {
    await Edit.play?.(context);
    await expectNarrow(context.canvasElement);
  },
};

import { RuntimeForm } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { connectionRoutes } from '../backend/connection-routes.ts';
import { choose, expectStatus, expectText } from '../play.ts';

export default {
  title: 'RuntimeForm',
  component: RuntimeForm,
  args: { connectionId: 1, onChange: fn() },
  parameters: { routes: connectionRoutes },
} satisfies Meta<typeof RuntimeForm>;
type Story = StoryObj<typeof RuntimeForm>;

export const NothingChosen: Story = {
  async play() {
    await expectStatus('Database', /3 options/);
    await expectStatus('Schema', /Fill in Database first/);
  },
};

export const Chosen: Story = {
  async play({ args }) {
    await choose('Database', 'FINANCE');
    await choose('Schema', 'LEDGER');
    await expect(args.onChange).toHaveBeenLastCalledWith(
      { database: 'FINANCE', schema: 'LEDGER' },
      expect.objectContaining({ valid: true }),
    );
  },
};

export const NothingToChoose: Story = {
  parameters: { routes: { 'POST /schema/runtime': () => ({ type: 'object', properties: {} }) } },
  play: () => expectText(/There is nothing to choose/),
};

import { DynamicForm } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent } from 'storybook/test';
import { backend } from '../backend/look-ups.ts';
import { signedIn, stored } from '../backend/warehouse-schema.ts';
import { expectStatus, expectText } from '../play.ts';

export default {
  title: 'DynamicForm/Sign-in',
  component: DynamicForm,
  args: { loadSchema: backend(), defaultValue: signedIn },
} satisfies Meta<typeof DynamicForm>;
type Story = StoryObj<typeof DynamicForm>;

const password = () => screen.findByLabelText('Password', { selector: '.ph-input' });

export const Password: Story = {
  async play() {
    await expect(await password()).toHaveAttribute('type', 'password');
    await expect(screen.getByRole('radio', { name: 'Password' })).toBeChecked();
  },
};

export const KeyPair: Story = {
  async play() {
    await userEvent.click(await screen.findByRole('radio', { name: 'Key pair' }));
    await expect(await screen.findByLabelText('Private key')).toBeInstanceOf(HTMLTextAreaElement);
    await expectText('Choose a file…');
  },
};

export const AccessToken: Story = {
  async play() {
    await userEvent.click(await screen.findByRole('radio', { name: 'Access token' }));
    await expect(await screen.findByLabelText('Token')).toHaveAttribute('type', 'password');
    await expect(screen.queryByLabelText('Username')).toBeNull();
  },
};

export const MaskedSecret: Story = {
  args: { defaultValue: stored },
  async play() {
    await expect(await password()).toHaveValue('');
    await expect(await password()).toHaveAttribute('placeholder', 'Saved. Type to replace it.');
    await expectStatus('Schema', /3 options/);
  },
};

export const SecretAskedAgain: Story = {
  args: { defaultValue: stored },
  async play() {
    await userEvent.type(await screen.findByLabelText('Account'), '-eu{Tab}');
    await expectText(/Enter this again/);
  },
};

import { DynamicForm, type FormSchema } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent } from 'storybook/test';
import { never } from '../backend/fake-fetch.ts';
import { backend, customerDatabases } from '../backend/look-ups.ts';
import { signedIn } from '../backend/warehouse-schema.ts';
import { choose, combobox, expectOptions, expectStatus, expectText, press } from '../play.ts';

export default {
  title: 'DynamicForm/Look-ups',
  component: DynamicForm,
  args: { loadSchema: backend(), defaultValue: signedIn },
} satisfies Meta<typeof DynamicForm>;
type Story = StoryObj<typeof DynamicForm>;

const timedOut: FormSchema = {
  'x-error': { code: 'timeout', message: 'The warehouse did not answer within 10 seconds.' },
};

export const Empty: Story = {
  args: { defaultValue: {} },
  async play() {
    await expect(await screen.findByLabelText('Account')).toHaveValue('');
    await expectStatus('Database', /Fill in Account/);
    await expect(screen.queryByRole('alert')).toBeNull();
  },
};

export const Waiting: Story = {
  async play() {
    await expectStatus('Database', /3 options/);
    await expectStatus('Schema', /Fill in Database first/);
  },
};

export const Loading: Story = {
  args: { loadSchema: backend({ schema: never }) },
  async play() {
    await choose('Database', 'SALES');
    await expectStatus('Schema', /Loading options/);
  },
};

export const OptionsLoaded: Story = {
  async play() {
    await choose('Database', 'SALES');
    await userEvent.click(await combobox('Schema'));
    await expectOptions(['CUSTOMERS', 'FORECASTS', 'ORDERS']);
  },
};

export const NoOptions: Story = {
  args: { loadSchema: backend({ database: () => ({ enum: [] }) }) },
  play: () => expectStatus('Database', /Nothing was found/),
};

export const Failed: Story = {
  args: { loadSchema: backend({ database: () => timedOut }) },
  async play() {
    await expectStatus('Database', /did not answer/);
    await expect(screen.getByRole('button', { name: 'Retry' })).toBeVisible();
  },
};

export const FailedThenRetried: Story = {
  args: {
    loadSchema: backend({
      database: (_, { refresh }) => (refresh ? { enum: ['SALES'] } : timedOut),
    }),
  },
  async play() {
    await press('Retry');
    await expectStatus('Database', /1 option/);
  },
};

export const FailedWithManualEntry: Story = {
  args: Failed.args,
  async play() {
    await expectStatus('Database', /did not answer/);
    await userEvent.type(await combobox('Database'), 'SALES{Enter}');
    await expectStatus('Schema', /3 options/);
  },
};

export const WrongPassword: Story = {
  args: {
    loadSchema: backend({
      database: () => ({
        'x-error': {
          code: 'auth',
          message: 'The username or password is wrong.',
          field: 'auth.password',
        },
      }),
    }),
  },
  async play() {
    await expectText(/password is wrong/);
    await expect(screen.getByLabelText('Password', { selector: '.ph-input' })).toBeInvalid();
  },
};

export const Truncated: Story = {
  args: {
    loadSchema: backend({
      database(_, { search = '' }) {
        const found = customerDatabases(25_000).filter((name) =>
          name.includes(search.toUpperCase()),
        );
        return { enum: found.slice(0, 100), 'x-truncated': found.length > 100 };
      },
    }),
  },
  play: () => expectStatus('Database', /The first 100 options/),
};

export const TruncatedWithSearch: Story = {
  args: Truncated.args,
  async play() {
    await expectStatus('Database', /The first 100 options/);
    await userEvent.type(await combobox('Database'), '_2499');
    await expect(await screen.findByRole('option', { name: 'CUSTOMER_24999' })).toBeVisible();
  },
};

export const TenThousandOptions: Story = {
  args: { loadSchema: backend({ database: () => ({ enum: customerDatabases(10_000) }) }) },
  async play() {
    await userEvent.click(await combobox('Database'));
    const [first] = await screen.findAllByRole('option');
    await expect(first).toHaveAttribute('aria-setsize', '10000');
  },
};

export const FormLoading: Story = {
  args: { loadSchema: never },
  play: () => expectText('Loading the form…'),
};

export const FormFailed: Story = {
  args: { loadSchema: () => Promise.reject(new Error('The server could not be reached.')) },
  play: () => expectText('The form could not be loaded'),
};

import { DynamicForm } from '@porthole/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, userEvent } from 'storybook/test';
import { fixed } from '../backend/look-ups.ts';
import { combobox, expectText, press } from '../play.ts';
import pydanticSchema from './pydantic-schema.json';

export default {
  title: 'DynamicForm/Schemas',
  component: DynamicForm,
} satisfies Meta<typeof DynamicForm>;
type Story = StoryObj<typeof DynamicForm>;

const onSubmit = fn();

export const ValidationErrors: Story = {
  args: {
    loadSchema: fixed({
      type: 'object',
      properties: {
        host: { type: 'string', title: 'Host' },
        port: { type: 'integer', title: 'Port', minimum: 1, maximum: 65_535 },
        contact: { type: 'string', title: 'Contact', format: 'email' },
      },
      required: ['host', 'port'],
    }),
    defaultValue: { port: 70_000, contact: 'data team' },
    onSubmit,
    children: (
      <button type="submit" className="story-button">
        Save
      </button>
    ),
  },
  async play() {
    const host = await screen.findByLabelText('Host');
    await press('Save');
    await expectText('This field is required.');
    await expectText('Enter 65535 or less.');
    await expectText('Enter a valid email.');
    await expect(host).toHaveFocus();
    await expect(onSubmit).not.toHaveBeenCalled();
  },
};

export const BackendErrors: Story = {
  args: {
    loadSchema: fixed({ type: 'object', properties: { name: { type: 'string', title: 'Name' } } }),
    defaultValue: { name: 'Sales' },
    errors: [{ loc: ['name'], msg: 'This name is taken.', type: 'conflict' }],
  },
  async play() {
    await expectText('This name is taken.');
    await expect(screen.getByLabelText('Name')).toBeInvalid();
  },
};

/** The output of Pydantic 2.13's `model_json_schema()`, unchanged. */
export const Pydantic: Story = {
  args: { loadSchema: fixed(pydanticSchema) },
  async play() {
    await expect(await combobox('Region')).toHaveValue('eu-west-1');
    await expect(screen.getByRole('radio', { name: 'API key' })).toBeChecked();
    await expect(screen.getByLabelText('Key')).toHaveAttribute('type', 'password');
    await expect(screen.getByLabelText('Timeout')).toHaveValue('');
    await expect(screen.getByLabelText('Attempts')).toHaveValue('3');
  },
};

export const Arrays: Story = {
  args: {
    loadSchema: fixed({
      type: 'object',
      properties: {
        replicas: {
          type: 'array',
          title: 'Replicas',
          items: {
            type: 'object',
            title: 'Replica',
            properties: {
              host: { type: 'string', title: 'Host' },
              port: { type: 'integer', title: 'Port', default: 5432 },
            },
            required: ['host'],
          },
        },
        tags: { type: 'array', title: 'Tags', items: { type: 'string' } },
      },
    }),
    defaultValue: { replicas: [{ host: 'eu.db.example.com' }], tags: ['production', 'finance'] },
  },
  async play() {
    await press('Add to Replicas');
    await expect(screen.getAllByLabelText('Host')).toHaveLength(2);
    await expect(screen.getByDisplayValue('finance')).toBeVisible();
  },
};

export const MultiSelect: Story = {
  args: {
    loadSchema: fixed({
      type: 'object',
      properties: {
        regions: {
          type: 'array',
          title: 'Regions',
          uniqueItems: true,
          items: {
            type: 'string',
            enum: ['amer', 'apac', 'emea'],
            'x-enumNames': ['Americas', 'Asia Pacific', 'Europe'],
          },
        },
      },
    }),
    defaultValue: { regions: ['amer'] },
  },
  async play() {
    await userEvent.click(await combobox('Regions'));
    await userEvent.click(await screen.findByRole('option', { name: 'Europe' }));
    const chosen = screen.getAllByRole('option', { selected: true });
    await expect(chosen.map((option) => option.textContent)).toEqual(['Americas', 'Europe']);
  },
};

export const UnknownConstruct: Story = {
  args: {
    loadSchema: fixed({
      type: 'object',
      properties: {
        name: { type: 'string', title: 'Name' },
        area: { type: 'geometry', title: 'Area' },
      },
    }),
  },
  async play() {
    await expectText(/Area uses schema features that cannot be shown/);
    await expect(screen.getByLabelText('Name')).toBeVisible();
  },
};

import {
  DynamicForm,
  rankWith,
  schemaMatches,
  withJsonFormsControlProps,
  type ControlProps,
} from '@porthole/react/forms';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, screen } from 'storybook/test';
import { backend, fixed } from '../backend/look-ups.ts';
import { signedIn } from '../backend/warehouse-schema.ts';
import {
  combobox,
  expectDark,
  expectNarrow,
  expectOptions,
  expectStatus,
  expectText,
} from '../play.ts';

export default {
  title: 'DynamicForm/Customizing',
  component: DynamicForm,
  args: { loadSchema: backend(), defaultValue: signedIn },
} satisfies Meta<typeof DynamicForm>;
type Story = StoryObj<typeof DynamicForm>;

function Slider({ label, data, path, handleChange }: ControlProps) {
  return (
    <label className="story-slider">
      {label}: {data}%
      <input
        type="range"
        value={data as number}
        onChange={({ target }) => handleChange(path, target.valueAsNumber)}
      />
    </label>
  );
}

export const CustomRenderer: Story = {
  args: {
    loadSchema: fixed({
      type: 'object',
      properties: {
        table: { type: 'string', title: 'Table' },
        sample: { type: 'integer', title: 'Sample', format: 'percent' },
      },
    }),
    defaultValue: { table: 'ORDERS', sample: 10 },
    renderers: [
      {
        tester: rankWith(
          2,
          schemaMatches(({ format }) => format === 'percent'),
        ),
        renderer: withJsonFormsControlProps(Slider),
      },
    ],
  },
  async play() {
    await fireEvent.change(await screen.findByRole('slider'), { target: { value: '40' } });
    await expectText('Sample: 40%');
  },
};

const GERMAN: Record<string, string> = {
  Account: 'Konto',
  Authentication: 'Anmeldung',
  Password: 'Passwort',
  'Key pair': 'Schlüsselpaar',
  'Access token': 'Zugriffstoken',
  Username: 'Benutzername',
  Database: 'Datenbank',
};

export const Translated: Story = {
  args: {
    strings: {
      'form.schemaText': (text: string) => GERMAN[text] ?? text,
      'form.optional': 'Freiwillig',
      'form.choose': 'Auswählen …',
      'form.refresh': 'Aktualisieren',
      'form.show': (label: string) => `${label} anzeigen`,
      'form.hide': (label: string) => `${label} verbergen`,
      'form.optionCount': (count: number) => `${count} Einträge`,
      'form.waiting': (labels: string[]) => `Zuerst ${labels.join(', ')} ausfüllen.`,
    },
  },
  async play() {
    await expectStatus('Datenbank', /3 Einträge/);
    await expectStatus('Schema', /Zuerst Datenbank ausfüllen/);
  },
};

export const Dark: Story = {
  globals: { theme: 'dark' },
  async play({ canvasElement, userEvent }) {
    await userEvent.click(await combobox('Database'));
    await expectOptions(['FINANCE', 'MARKETING', 'SALES']);
    await expectDark(canvasElement);
  },
};

export const Narrow: Story = {
  parameters: { width: 296 },
  async play({ canvasElement }) {
    await expect(await combobox('Database')).toBeVisible();
    await expectNarrow(canvasElement);
  },
};

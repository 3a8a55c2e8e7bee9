import type { Dataset, DatasetUpdate, FormSchema } from '@porthole/protocol';

export interface DatasetSectionProps {
  dataset: Dataset;
  /** The change is worked out from the dataset as it is now, so that another's edit is not undone. */
  update: (change: (latest: Dataset) => DatasetUpdate) => Promise<void>;
}

export function sourceOf({ database, schema }: Dataset): string {
  return [database.database_name, schema].filter(Boolean).join(' / ');
}

export const NAME_FIELD: FormSchema = { type: 'string', title: 'Name', maxLength: 250 };

export const SELECT_FIELD: FormSchema = {
  type: 'string',
  title: 'SQL',
  description: 'One SELECT. It is tried on the warehouse before it is saved.',
  'x-multiline': true,
};

/** What columns and metrics have in common. */
export const PRESENTATION_FIELDS: Record<string, FormSchema> = {
  verbose_name: { type: 'string', title: 'Label', maxLength: 250 },
  d3format: {
    type: 'string',
    title: 'Number format',
    description: 'A d3 format: $,.2f writes $1,234.50, and .1% writes 12.3%.',
    maxLength: 100,
  },
  description: { type: 'string', title: 'Description' },
};

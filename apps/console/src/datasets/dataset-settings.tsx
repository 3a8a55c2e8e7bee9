import type { DatasetUpdate, FormSchema } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { FormButton } from '../ui/form-button.tsx';
import { NAME_FIELD, SELECT_FIELD, type DatasetSectionProps } from './dataset-parts.ts';

export function DatasetSettings({ dataset, update }: DatasetSectionProps): ReactNode {
  const isVirtual = dataset.sql !== null;
  const times = dataset.columns.filter((one) => one.is_dttm).map((one) => one.column_name);
  const fields: Record<string, FormSchema> = {
    ...(isVirtual && { table_name: NAME_FIELD, sql: SELECT_FIELD }),
    description: { type: 'string', title: 'Description' },
    ...(times.length > 0 && {
      main_dttm_col: { type: 'string', title: 'Main time column', enum: times },
    }),
    cache_timeout: {
      type: 'integer',
      title: 'Seconds to keep results',
      description: 'Empty uses the server’s setting, and -1 keeps nothing.',
      minimum: -1,
    },
  };
  return (
    <FormButton
      label="Settings"
      icon="edit"
      fields={fields}
      required={isVirtual ? ['table_name', 'sql'] : []}
      initial={dataset}
      onSave={(values: DatasetUpdate) => update(() => values)}
    />
  );
}

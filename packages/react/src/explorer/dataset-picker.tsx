import { listDatasets, type LoadSchema } from '@porthole/client';
import { useState, type ReactElement } from 'react';
import { usePorthole } from '../provider/context.ts';
import { formOf, listOf } from './schemas.ts';
import { SettingsForm } from './settings-form.tsx';
import { useExplorerStrings } from './strings.ts';
import type { UseExplorerResult } from './use-explorer.ts';

export function DatasetPicker({ explorer }: { explorer: UseExplorerResult }): ReactElement {
  const { transport } = usePorthole();
  const title = useExplorerStrings()['explorer.dataset'];
  // The explorer has no dataset while it loads the one that was picked.
  const [picked, setPicked] = useState<number>();

  const loadSchema: LoadSchema = async (_values, options) => {
    const { result, count } = await listDatasets(transport, options);
    const names = result.map((one) => one.table_name);
    const list = listOf(
      result.map(({ id, table_name: name, schema, database }) => {
        const isAlone = names.indexOf(name) === names.lastIndexOf(name);
        return [
          id,
          isAlone
            ? name
            : `${name} (${[database.database_name, schema].filter(Boolean).join(', ')})`,
        ];
      }),
    );
    return formOf(
      {
        id: {
          title,
          type: 'integer',
          ...list,
          'x-dynamic': true,
          'x-truncated': count > result.length,
        },
      },
      'id',
    );
  };

  return (
    <SettingsForm
      schema={{ title }}
      loadSchema={loadSchema}
      values={{ id: explorer.dataset?.id ?? picked }}
      onChange={({ id }) => {
        setPicked(id);
        if (id !== undefined) void explorer.chooseDataset(id);
      }}
    />
  );
}

import type { DatabaseState, SqlDefaults } from '@porthole/client';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { Button, Notice } from '../ui/index.ts';
import { Select } from './select.tsx';
import { resultStrings } from './strings.ts';

const DefaultsDialog = lazy(() =>
  // A failed download must not take the host's page, and the SQL in it, down.
  import('./defaults-dialog.tsx').catch((error: unknown) => ({
    default: (): ReactElement => <Notice tone="error">{String(error)}</Notice>,
  })),
);

interface DatabasePickerProps extends DatabaseState {
  chooseConnection: (id: number, defaults?: SqlDefaults) => Promise<void>;
}

export function DatabasePicker({
  databases,
  connection,
  defaults,
  chooseConnection,
}: DatabasePickerProps): ReactElement | null {
  const strings = useStrings(resultStrings);
  const [isOpen, setIsOpen] = useState(false);
  if (databases.length === 0) return null;
  const options = databases.map(({ id, name }): [string, string] => [String(id), name]);
  return (
    <>
      <Select
        label={strings['sql.database']}
        value={String(connection?.id ?? '')}
        options={connection ? options : [['', ''], ...options]}
        onChange={(id) => void chooseConnection(Number(id))}
      />
      {connection?.is_whole && (
        <Button
          variant="ghost"
          size="small"
          title={strings['sql.defaultsTitle']}
          onClick={() => setIsOpen(true)}
        >
          {[defaults.database, defaults.schema].filter(Boolean).join(' / ') ||
            strings['sql.defaults']}
        </Button>
      )}
      {connection && isOpen && (
        <Suspense>
          <DefaultsDialog
            connectionId={connection.id}
            defaults={defaults}
            onClose={(chosen) => {
              setIsOpen(false);
              if (chosen) void chooseConnection(connection.id, chosen);
            }}
          />
        </Suspense>
      )}
    </>
  );
}

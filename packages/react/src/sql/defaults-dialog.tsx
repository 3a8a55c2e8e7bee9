import type { SqlDefaults } from '@porthole/client';
import type { FormValues } from '@porthole/protocol';
import { useState, type ReactElement } from 'react';
import { RuntimeForm } from '../connection/runtime-form.tsx';
import { useStrings } from '../strings/index.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Button } from '../ui/index.ts';
import { resultStrings } from './strings.ts';

interface DefaultsDialogProps {
  connectionId: number;
  defaults: SqlDefaults;
  /** With nothing, when it was dismissed. */
  onClose: (chosen?: SqlDefaults) => void;
}

const textOf = (value: unknown): string | undefined =>
  (typeof value === 'string' && value) || undefined;

/** Chooses the database and schema that a connection leaves open. */
export default function DefaultsDialog({
  connectionId,
  defaults,
  onClose,
}: DefaultsDialogProps): ReactElement {
  const strings = useStrings(resultStrings);
  const [values, setValues] = useState<FormValues>(() =>
    Object.fromEntries(Object.entries(defaults).filter(([, value]) => value)),
  );
  return (
    <Dialog title={strings['sql.defaultsTitle']} onClose={() => onClose()}>
      <div className="ph-sql-save">
        <RuntimeForm connectionId={connectionId} defaultValue={values} onChange={setValues} />
        <Button
          variant="primary"
          onClick={() =>
            onClose({ database: textOf(values.database), schema: textOf(values.schema) })
          }
        >
          {strings['sql.apply']}
        </Button>
      </div>
    </Dialog>
  );
}

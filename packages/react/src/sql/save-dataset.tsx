import { toPortholeError } from '@porthole/client';
import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Button, Notice } from '../ui/index.ts';
import { sqlStrings } from './strings.ts';

interface SaveDatasetProps {
  sql: string;
  save: (name: string) => Promise<unknown>;
}

function SaveForm({ sql, save }: SaveDatasetProps): ReactElement {
  const strings = useStrings(sqlStrings);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [name, setName] = useState('');
  const [{ isBusy, error }, setProgress] = useState<{ isBusy?: boolean; error?: Error }>({});
  useEffect(() => input.current?.focus(), []);

  function submit(): void {
    if (isBusy || !name.trim()) return;
    setProgress({ isBusy: true });
    save(name.trim()).catch((cause: unknown) => setProgress({ error: toPortholeError(cause) }));
  }

  // No <form>, as the host's page may have put the editor in one.
  return (
    <div className="ph-sql-save">
      <label className="ph-label" htmlFor={id}>
        {strings['sql.datasetName']}
      </label>
      <input
        ref={input}
        id={id}
        className="ph-input"
        maxLength={250}
        value={name}
        onChange={(event) => setName(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          event.preventDefault();
          submit();
        }}
      />
      <pre className="ph-sql-text" dir="ltr" tabIndex={0}>
        {sql}
      </pre>
      {error && <Notice tone="error">{error.message}</Notice>}
      <Button variant="primary" busy={isBusy} disabled={!name.trim()} onClick={submit}>
        {strings['sql.save']}
      </Button>
    </div>
  );
}

/** Names the SQL of a result, and makes a virtual dataset of it. */
export function SaveDataset({ sql, save }: SaveDatasetProps): ReactElement {
  const strings = useStrings(sqlStrings);
  const [isOpen, setIsOpen] = useState(false);
  const [saved, setSaved] = useState<{ name: string; sql: string }>();

  async function saveAndClose(name: string): Promise<void> {
    await save(name);
    setSaved({ name, sql });
    setIsOpen(false);
  }

  return (
    <>
      <p className="ph-hint" role="status">
        {saved?.sql === sql && strings['sql.saved'](saved.name)}
      </p>
      <Button size="small" onClick={() => setIsOpen(true)}>
        {strings['sql.saveDataset']}
      </Button>
      {isOpen && (
        <Dialog title={strings['sql.saveDataset']} onClose={() => setIsOpen(false)}>
          <SaveForm sql={sql} save={saveAndClose} />
        </Dialog>
      )}
    </>
  );
}

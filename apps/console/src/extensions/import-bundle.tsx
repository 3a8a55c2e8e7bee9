import type { InstalledExtension } from '@porthole/protocol';
import { useRef, useState, type ReactNode } from 'react';
import { request } from '../api/request.ts';
import { useAction } from '../api/use-api.ts';
import { Failure } from '../ui/feedback.tsx';
import { Icon } from '../ui/icon.tsx';
import { titleOf } from './describe.ts';

const MAX_BYTES = 20 * 1024 * 1024;

interface ImportProps {
  installed: InstalledExtension[];
  onImported: () => Promise<void>;
}

export function ImportBundle({ installed, onImported }: ImportProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [dragging, setDragging] = useState(false);
  const [outcome, setOutcome] = useState('');

  const importing = useAction(async ([file, ...others]: File[]) => {
    if (!file) return;
    setOutcome('');
    if (others.length > 0) throw new Error('Import one bundle at a time.');
    if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than 20 MiB.`);
    const body = new FormData();
    body.set('bundle', file);
    const { result } = await request<{ result: InstalledExtension }>(
      '/v1/extensions/import',
      'POST',
      body,
    );
    await onImported();
    const old = installed.find(({ id }) => id === result.id)?.manifest.version;
    const now = `${titleOf(result)} ${result.manifest.version}`;
    setOutcome(old ? `Replaced version ${old} with ${now}.` : `Installed ${now}.`);
  });

  return (
    <>
      <div
        className="drop-zone"
        data-dragging={dragging}
        onDragOver={(event) => {
          event.preventDefault();
          setDragging(true);
        }}
        onDragLeave={() => setDragging(false)}
        onDrop={(event) => {
          event.preventDefault();
          setDragging(false);
          importing.run([...event.dataTransfer.files]);
        }}
      >
        <button
          type="button"
          className="button primary"
          aria-disabled={importing.pending}
          onClick={() => importing.pending || picker.current?.click()}
        >
          <Icon name="upload" />
          Import a bundle
        </button>
        <p className="muted">
          Or drop a <code>.supx</code> file here. To upgrade, import the new version: its stored
          data stays.
        </p>
        <p role="status">{importing.pending ? 'Importing…' : outcome}</p>
        <input
          ref={picker}
          type="file"
          accept=".supx,.zip"
          hidden
          onChange={({ target }) => {
            importing.run([...(target.files ?? [])]);
            // So that the same file, built again, can be chosen again.
            target.value = '';
          }}
        />
      </div>
      {importing.error && <Failure error={importing.error} />}
    </>
  );
}

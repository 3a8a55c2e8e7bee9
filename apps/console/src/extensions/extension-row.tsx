import type { InstalledExtension } from '@porthole/protocol';
import { useState, type ReactNode } from 'react';
import { request, withQuery } from '../api/request.ts';
import { useAction } from '../api/use-api.ts';
import { DeleteButton } from '../ui/delete-button.tsx';
import { Failure } from '../ui/feedback.tsx';
import { Icon } from '../ui/icon.tsx';
import { describeStorage, titleOf } from './describe.ts';
import { ExtensionDetails } from './extension-details.tsx';

interface RowProps {
  extension: InstalledExtension;
  /** Whether the server has extensions turned on. */
  allowed: boolean;
  onChange: () => Promise<void>;
}

export function ExtensionRow({ extension, allowed, onChange }: RowProps): ReactNode {
  const { id, manifest, source, enabled, error, storage } = extension;
  const [open, setOpen] = useState(false);
  const title = titleOf(extension);
  const path = `/v1/extensions/${manifest.publisher}/${manifest.name}`;
  const toggle = useAction(() => request<void>(path, 'PUT', { enabled: !enabled }).then(onChange));
  const hasData = storage.entries > 0;

  return (
    <li className="extension">
      <div className="row">
        <span className="tile">
          <Icon name="puzzle" />
        </span>
        <div className="row-text">
          <button
            type="button"
            className="row-link"
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            {title}
            <Icon name="forward" />
          </button>
          <span className="muted">
            {[`${id} ${manifest.version}`, manifest.description].filter(Boolean).join(' · ')}
          </span>
        </div>
        {source === 'folder' && <span className="badge">Local folder</span>}
        {source === 'bundle' && allowed && (
          <div className="row-actions">
            <button
              type="button"
              role="switch"
              className="button quiet switch"
              aria-label={`${title} enabled`}
              aria-checked={enabled}
              aria-disabled={toggle.pending}
              onClick={() => toggle.run()}
            />
            <DeleteButton
              name={title}
              consequence={
                hasData
                  ? `Its stored data goes too, for every user and tenant: ${describeStorage(storage)}. This cannot be undone. To keep the data, disable it instead.`
                  : 'Its code and all that it adds are removed. It has stored no data.'
              }
              // Data stored since the page loaded makes the server refuse, and the warning appear.
              onDelete={() =>
                request<void>(withQuery(path, { delete_data: hasData || null }), 'DELETE').finally(
                  onChange,
                )
              }
            />
          </div>
        )}
        {error && <Failure error={new Error(`Its server module is not running: ${error}`)} />}
        {toggle.error && <Failure error={toggle.error} />}
      </div>
      {open && <ExtensionDetails extension={extension} />}
    </li>
  );
}

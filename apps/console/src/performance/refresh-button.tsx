import { useState, type ReactNode } from 'react';
import { request } from '../api/request.ts';
import { useAction } from '../api/use-api.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Failure } from '../ui/feedback.tsx';
import { Icon } from '../ui/icon.tsx';

interface RefreshButtonProps {
  datasetId: number;
  /** The dataset's name, where a page lists several. The button is then an icon. */
  name?: string;
  onStarted: () => Promise<unknown>;
}

/** Says that a dataset has new data, which rebuilds its rollups and clears its cached results. */
export function RefreshButton({ datasetId, name, onStarted }: RefreshButtonProps): ReactNode {
  const refresh = useAction(async () => {
    await request(`/v1/dataset/${datasetId}/rollups/refresh`, 'POST', {});
    await onStarted();
  });
  const [dismissed, dismiss] = useState<Error>();
  const label = name && `Refresh the rollups of ${name}`;
  return (
    <>
      <button
        type="button"
        className={name ? 'button quiet square' : 'button'}
        aria-label={label}
        title={label}
        aria-disabled={refresh.pending}
        onClick={() => refresh.run()}
      >
        <Icon name="refresh" />
        {!name && 'Refresh rollups'}
      </button>
      {refresh.error && refresh.error !== dismissed && (
        <Dialog title="The refresh did not start" onClose={() => dismiss(refresh.error)}>
          <Failure error={refresh.error} />
          <form method="dialog" className="actions">
            <button className="button">Close</button>
          </form>
        </Dialog>
      )}
    </>
  );
}

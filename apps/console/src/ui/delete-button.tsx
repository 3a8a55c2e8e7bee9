import { useState, type ReactNode } from 'react';
import { useAction } from '../api/use-api.ts';
import { Dialog } from './dialog.tsx';
import { Failure } from './feedback.tsx';
import { Icon } from './icon.tsx';

interface DeleteProps {
  name: string;
  /** Says what will be lost. */
  consequence: string;
  onDelete: () => Promise<void>;
}

export function DeleteButton(props: DeleteProps): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button
        type="button"
        className="button quiet square"
        aria-label={`Delete ${props.name}`}
        title="Delete"
        onClick={() => setAsking(true)}
      >
        <Icon name="trash" />
      </button>
      {asking && <Confirmation {...props} onClose={() => setAsking(false)} />}
    </>
  );
}

function Confirmation({
  name,
  consequence,
  onDelete,
  onClose,
}: DeleteProps & { onClose: () => void }): ReactNode {
  const deletion = useAction(() => onDelete().then(onClose));
  return (
    <Dialog title={`Delete “${name}”?`} onClose={onClose}>
      <p className="muted">{consequence}</p>
      {deletion.error && <Failure error={deletion.error} />}
      <form method="dialog" className="actions">
        <button className="button">Cancel</button>
        <button
          type="button"
          className="button danger"
          aria-disabled={deletion.pending}
          onClick={() => deletion.run()}
        >
          Delete
        </button>
      </form>
    </Dialog>
  );
}

import { Explorer, type SavedChart } from '@porthole/react';
import { useState, type ReactNode } from 'react';
import type { Session } from '../server/host-app.ts';

export default function Explore({ session }: { session: Session }): ReactNode {
  const [saved, setSaved] = useState<SavedChart>();
  return (
    <>
      {saved && (
        <p className="note" role="status">
          <strong>{saved.slice_name}</strong> is saved. Edit <a href="/board">your board</a> to add
          it.
        </p>
      )}
      <Explorer datasetId={session.ordersId} onSaved={setSaved} />
    </>
  );
}

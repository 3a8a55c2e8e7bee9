import { ConnectionForm, PortholeProvider, type Connection } from '@porthole/react/forms';
import { useState, type ReactNode } from 'react';
import type { Session } from '../server/host-app.ts';
import { getTenantToken } from './backend.ts';

export function Warehouse({ session }: { session: Session }): ReactNode {
  const [saved, setSaved] = useState<Connection>();
  return (
    <PortholeProvider url={session.portholeUrl} getToken={getTenantToken} theme="auto">
      <p className="quiet">
        Connect your own warehouse. The connection belongs to your tenant, and no other can see it.
      </p>
      <div className="panel">
        {saved ? (
          <p role="status">
            <strong>{saved.name}</strong> is connected. <a href="/warehouse">Connect another</a>
          </p>
        ) : (
          <ConnectionForm onSaved={setSaved} />
        )}
      </div>
    </PortholeProvider>
  );
}

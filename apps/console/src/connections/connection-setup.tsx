'use client';

import { ConnectionForm, RuntimeForm, type ConnectionDraft } from '@porthole/react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSWRConfig } from 'swr';
import { PageHeader } from '../ui/page-header.tsx';

export function ConnectionSetup({ connectionId }: { connectionId?: number }): ReactNode {
  const router = useRouter();
  const { mutate } = useSWRConfig();
  const [draft, setDraft] = useState<ConnectionDraft>();

  function openTables({ id }: { id: number }): void {
    // What was read through the old settings may no longer be true.
    void mutate((key) => key !== '/v1/me', undefined, { revalidate: false });
    router.push(`/connections/${id}`);
  }

  return (
    <>
      <PageHeader
        title={connectionId === undefined ? 'New connection' : 'Edit connection'}
        description="Credentials are encrypted on the server, and never sent back to a browser."
        back={{ href: '/connections', label: 'Connections' }}
      />
      <div className="split">
        <section className="card padded" aria-label="Connection settings">
          <ConnectionForm
            connectionId={connectionId}
            onChange={setDraft}
            onSaved={openTables}
            onCancel={() => router.push('/connections')}
          />
        </section>
        <section className="card padded aside" aria-labelledby="runtime-preview">
          <div>
            <h2 id="runtime-preview">Runtime choices</h2>
            <p className="muted">
              A preview of what people are asked when they pick a table: whatever these settings
              leave empty or allow changing.
            </p>
          </div>
          {draft?.valid ? (
            <RuntimeForm
              connectionId={connectionId}
              type={draft.type}
              configuration={draft.configuration}
            />
          ) : (
            <p className="placeholder">Appears once the required settings are filled in.</p>
          )}
        </section>
      </div>
    </>
  );
}

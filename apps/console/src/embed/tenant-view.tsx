import type { GuestTokenRequest, GuestTokenResponse } from '@porthole/protocol';
import { Chart, Dashboard, PortholeProvider } from '@porthole/react';
import type { ReactNode } from 'react';
import { API_URL, request } from '../api/request.ts';
import { resourceOf, type Embedded } from './snippets.ts';

/** Draws with a real guest token, so that it shows exactly what that tenant's visitors get. */
export function TenantView({
  embedded,
  tenant,
}: {
  embedded: Embedded;
  tenant: string;
}): ReactNode {
  const grant: GuestTokenRequest = {
    user: { username: 'visitor' },
    resources: [resourceOf(embedded)],
    rls: [],
    tenant_id: tenant,
  };
  const getToken = async (): Promise<string> =>
    (await request<GuestTokenResponse>('/v1/security/guest_token', 'POST', grant)).token;

  return (
    <section className="tenant-view" aria-label={`As ${tenant} sees it`}>
      <p className="muted">
        As <strong>{tenant}</strong> sees it. A tenant reaches only what is its own, shared or
        granted.
      </p>
      <PortholeProvider key={JSON.stringify(grant)} url={API_URL} getToken={getToken}>
        {embedded.type === 'dashboard' ? (
          <Dashboard id={embedded.id} title="" />
        ) : (
          <div className="tenant-chart">
            {'id' in embedded ? (
              <Chart id={embedded.id} />
            ) : (
              <Chart definition={embedded.definition} />
            )}
          </div>
        )}
      </PortholeProvider>
    </section>
  );
}

import { Chart, PortholeProvider } from '@porthole/react';
import type { ReactNode } from 'react';
import type { Session } from '../server/host-app.ts';
import { getGuestToken } from './backend.ts';

export function Overview({ session }: { session: Session }): ReactNode {
  return (
    <PortholeProvider url={session.portholeUrl} getToken={getGuestToken} theme="auto">
      <p className="quiet">
        Synthetic sales of the whole shop, drawn with a guest token that opens these charts and
        nothing else.
      </p>
      <div className="charts">
        {session.chartIds.map((id) => (
          <div key={id}>
            <Chart id={id} />
          </div>
        ))}
      </div>
    </PortholeProvider>
  );
}

// A TypeScript host of the widgets. It is compiled, and never run.
import { Chart, PortholeProvider } from '@porthole/react';
import { ConnectionForm } from '@porthole/react/forms';
import type { ReactElement } from 'react';

export * as extensions from '@porthole/react/extensions';
export * as server from '@porthole/react/server';

export const page: ReactElement = (
  <PortholeProvider url="/api">
    <ConnectionForm onSaved={(connection) => connection.id.toFixed()} />
    {/* @ts-expect-error A chart has no such prop. */}
    <Chart id={5} colour="red" />
  </PortholeProvider>
);

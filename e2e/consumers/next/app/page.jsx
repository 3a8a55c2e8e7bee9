import { Chart, ConnectionForm, PortholeProvider } from '@porthole/react';

export default function Page() {
  return (
    <PortholeProvider url="/api">
      <Chart id={5} />
      <ConnectionForm type="postgres" />
    </PortholeProvider>
  );
}

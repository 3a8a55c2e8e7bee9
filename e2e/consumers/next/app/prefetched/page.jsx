// For the tests alone: a server component that prefetches, with no client component of its own.
import { Dashboard, PortholeProvider } from '@porthole/react';
import { prefetchDashboard } from '@porthole/react/server';
import { headers } from 'next/headers';

export default async function Page() {
  const url = `http://${(await headers()).get('host')}/api`;
  const data = await prefetchDashboard({ url }, { id: 'sample' });
  return (
    <PortholeProvider url="/api" theme="dark">
      <Dashboard id="sample" initialData={data} />
    </PortholeProvider>
  );
}

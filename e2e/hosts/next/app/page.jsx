// A server component, with no client component of its own.
import { Dashboard, PortholeProvider } from '@porthole/react';
import { prefetchDashboard } from '@porthole/react/server';

export const dynamic = 'force-dynamic';

export default async function Page() {
  const { HOST_API: url, HOST_TOKEN: token } = process.env;
  const data = await prefetchDashboard({ url, getToken: () => token }, { id: 'sample' });
  return (
    <PortholeProvider url={url} tokenUrl="/token/acme" theme="dark">
      <Dashboard id="sample" initialData={data} />
    </PortholeProvider>
  );
}

'use client';

import type { SavedDashboard } from '@porthole/protocol';
import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { useRead } from '../api/use-api.ts';
import { SAMPLE_SLUG, useIsNewUser } from '../connections/sample.ts';
import { Loading } from '../ui/feedback.tsx';

/** Sends a new user to the sample dashboard, and everyone else to their own. */
export function Home(): ReactNode {
  const router = useRouter();
  const isNew = useIsNewUser();
  const sample = useRead<SavedDashboard>(isNew ? `/v1/dashboard/${SAMPLE_SLUG}` : null);
  let destination: string | undefined;
  if (isNew === false) destination = '/dashboards';
  else if (sample.error) destination = '/connections';
  else if (sample.data && !sample.isValidating) destination = `/dashboards/${sample.data.id}`;

  useEffect(() => {
    if (destination) router.replace(destination);
  }, [destination, router]);
  return <Loading />;
}

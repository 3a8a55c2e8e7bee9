import type { ComponentProps, ReactNode } from 'react';
import { Failure, Loading } from './feedback.tsx';
import { PageHeader } from './page-header.tsx';

interface PendingPageProps extends Pick<ComponentProps<typeof PageHeader>, 'title' | 'back'> {
  read: { error: Error | undefined; mutate: () => unknown };
}

/** Stands in for a page whose subject is loading, or could not be read. */
export function PendingPage({ read, ...header }: PendingPageProps): ReactNode {
  return (
    <>
      <PageHeader {...header} />
      {read.error ? <Failure error={read.error} onRetry={() => void read.mutate()} /> : <Loading />}
    </>
  );
}

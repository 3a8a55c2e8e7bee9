'use client';

import type { ReactNode } from 'react';
import { Failure } from '../ui/feedback.tsx';
import { PageHeader } from '../ui/page-header.tsx';

export default function PageError({
  error,
  reset,
}: {
  error: Error;
  reset: () => void;
}): ReactNode {
  return (
    <>
      <PageHeader title="This page could not be shown" />
      <Failure error={error} onRetry={reset} />
    </>
  );
}

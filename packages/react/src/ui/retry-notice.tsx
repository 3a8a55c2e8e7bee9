import type { ReactElement, ReactNode } from 'react';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';

interface RetryNoticeProps {
  title: string;
  retryLabel: string;
  onRetry: () => unknown;
  children: ReactNode;
}

/** A failure, with a button to try again. */
export function RetryNotice({
  title,
  retryLabel,
  onRetry,
  children,
}: RetryNoticeProps): ReactElement {
  const retry = (
    <Button size="small" onClick={() => onRetry()}>
      {retryLabel}
    </Button>
  );
  return (
    <Notice tone="error" title={title} action={retry}>
      {children}
    </Notice>
  );
}

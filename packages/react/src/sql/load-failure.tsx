import type { ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { RetryNotice } from '../ui/index.ts';
import { resultStrings } from './strings.ts';

export function LoadFailure(props: {
  title?: string;
  error: Error;
  onRetry: () => unknown;
}): ReactElement {
  const strings = useStrings(resultStrings);
  return (
    <RetryNotice
      title={props.title ?? strings['sql.loadFailed']}
      retryLabel={strings['sql.retry']}
      onRetry={props.onRetry}
    >
      {props.error.message}
    </RetryNotice>
  );
}

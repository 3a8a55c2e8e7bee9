import type { ConnectionActivity } from '@porthole/client';
import type { ReactElement } from 'react';
import { usePorthole } from '../provider/context.ts';
import { useStrings } from '../strings/index.ts';
import { Notice } from '../ui/index.ts';
import { connectionStrings } from './strings.ts';

/** How the latest test or save ended. */
export function ActivityNotice({
  activity,
}: {
  activity: ConnectionActivity;
}): ReactElement | null {
  const strings = useStrings(connectionStrings);
  const { locale } = usePorthole();
  switch (activity.status) {
    case 'tested': {
      const milliseconds = Math.max(1, Math.round(activity.durationMs)).toLocaleString(locale);
      return <Notice tone="success">{strings['connection.tested'](milliseconds)}</Notice>;
    }
    case 'saved':
      return <Notice tone="success">{strings['connection.saved']}</Notice>;
    case 'test-failed':
    case 'save-failed': {
      const isTest = activity.status === 'test-failed';
      return (
        <Notice
          tone="error"
          title={strings[isTest ? 'connection.testFailed' : 'connection.saveFailed']}
        >
          {activity.error.message}
        </Notice>
      );
    }
    default:
      return null;
  }
}

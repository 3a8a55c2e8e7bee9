import { Dashboard } from '@porthole/react';
import type { ReactNode } from 'react';
import type { Session } from '../server/host-app.ts';

export default function Overview({ session }: { session: Session }): ReactNode {
  return <Dashboard id={session.overviewId} title="" />;
}

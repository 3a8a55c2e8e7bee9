import { Dashboard } from '@porthole/react';
import type { ReactNode } from 'react';
import type { Session } from '../server/host-app.ts';

export default function Board({ session }: { session: Session }): ReactNode {
  return <Dashboard id={session.boardId} editable />;
}

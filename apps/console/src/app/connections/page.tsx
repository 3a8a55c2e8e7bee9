import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ConnectionList } from '../../connections/connection-list.tsx';

export const metadata: Metadata = { title: 'Connections' };

export default function Page(): ReactNode {
  return <ConnectionList />;
}

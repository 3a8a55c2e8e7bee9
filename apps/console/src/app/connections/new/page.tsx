import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ConnectionSetup } from '../../../connections/connection-setup.tsx';

export const metadata: Metadata = { title: 'New connection' };

export default function Page(): ReactNode {
  return <ConnectionSetup />;
}

import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Home } from '../shell/home.tsx';

export const metadata: Metadata = { title: 'Porthole' };

export default function Page(): ReactNode {
  return <Home />;
}

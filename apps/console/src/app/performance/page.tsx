import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PerformancePage } from '../../performance/performance-page.tsx';

export const metadata: Metadata = { title: 'Performance' };

export default function Page(): ReactNode {
  return <PerformancePage />;
}

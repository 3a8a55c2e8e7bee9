import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ChartList } from '../../charts/chart-list.tsx';

export const metadata: Metadata = { title: 'Charts' };

export default function Page(): ReactNode {
  return <ChartList />;
}

import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SavedChartPage } from '../../../charts/saved-chart-page.tsx';
import { idOrNotFound, type RouteProps } from '../../route-params.ts';

export const metadata: Metadata = { title: 'Chart' };

export default async function Page({ params }: RouteProps): Promise<ReactNode> {
  const id = idOrNotFound((await params).id);
  return <SavedChartPage key={id} chartId={id} />;
}

import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { DashboardPrint } from '../../../../dashboards/dashboard-print.tsx';
import { idOrNotFound, type RouteProps } from '../../../route-params.ts';

export const metadata: Metadata = { title: 'Print dashboard' };

export default async function Page({ params }: RouteProps): Promise<ReactNode> {
  const id = idOrNotFound((await params).id);
  return <DashboardPrint key={id} id={id} />;
}

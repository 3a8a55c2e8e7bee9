import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { DashboardPage } from '../../../dashboards/dashboard-page.tsx';
import { idOrNotFound, type RouteProps } from '../../route-params.ts';

export const metadata: Metadata = { title: 'Dashboard' };

export default async function Page({ params }: RouteProps): Promise<ReactNode> {
  const id = idOrNotFound((await params).id);
  return <DashboardPage key={id} id={id} />;
}

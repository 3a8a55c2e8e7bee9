import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { DashboardEmbed } from '../../../../dashboards/dashboard-embed.tsx';
import { idOrNotFound, type RouteProps } from '../../../route-params.ts';

export const metadata: Metadata = { title: 'Embed dashboard' };

export default async function Page({ params }: RouteProps): Promise<ReactNode> {
  const id = idOrNotFound((await params).id);
  return <DashboardEmbed key={id} id={id} />;
}

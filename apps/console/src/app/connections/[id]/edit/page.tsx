import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ConnectionSetup } from '../../../../connections/connection-setup.tsx';
import { idOrNotFound, type RouteProps } from '../../../route-params.ts';

export const metadata: Metadata = { title: 'Edit connection' };

export default async function Page({ params }: RouteProps): Promise<ReactNode> {
  return <ConnectionSetup connectionId={idOrNotFound((await params).id)} />;
}

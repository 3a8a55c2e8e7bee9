import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { DatasetPage } from '../../../datasets/dataset-page.tsx';
import { idOrNotFound, type RouteProps } from '../../route-params.ts';

export const metadata: Metadata = { title: 'Dataset' };

export default async function Page({ params }: RouteProps): Promise<ReactNode> {
  const id = idOrNotFound((await params).id);
  return <DatasetPage key={id} id={id} />;
}

import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewChart } from '../../../charts/new-chart.tsx';
import { idOrNotFound, type RouteProps } from '../../route-params.ts';

export const metadata: Metadata = { title: 'New chart' };

export default async function Page({ searchParams }: RouteProps): Promise<ReactNode> {
  const { dataset, definition } = await searchParams;
  const datasetId = dataset === undefined ? undefined : idOrNotFound(dataset);
  const text = [definition].flat()[0];
  return <NewChart key={`${datasetId} ${text}`} datasetId={datasetId} definition={text} />;
}

import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { DatasetList } from '../../datasets/dataset-list.tsx';

export const metadata: Metadata = { title: 'Datasets' };

export default function Page(): ReactNode {
  return <DatasetList />;
}

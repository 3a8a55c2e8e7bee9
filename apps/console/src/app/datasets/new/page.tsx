import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewVirtualDataset } from '../../../datasets/new-virtual-dataset.tsx';

export const metadata: Metadata = { title: 'New virtual dataset' };

export default function Page(): ReactNode {
  return <NewVirtualDataset />;
}

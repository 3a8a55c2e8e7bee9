import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { TablePicker } from '../../../tables/table-picker.tsx';
import { idOrNotFound, type RouteProps } from '../../route-params.ts';

export const metadata: Metadata = { title: 'Tables' };

export default async function Page({ params }: RouteProps): Promise<ReactNode> {
  return <TablePicker connectionId={idOrNotFound((await params).id)} />;
}

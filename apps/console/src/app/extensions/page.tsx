import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ExtensionsPage } from '../../extensions/extensions-page.tsx';

export const metadata: Metadata = { title: 'Extensions' };

export default function Page(): ReactNode {
  return <ExtensionsPage />;
}

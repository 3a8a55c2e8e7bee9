import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AskPage } from '../../sql/ask-page.tsx';

export const metadata: Metadata = { title: 'Ask' };

export default function Page(): ReactNode {
  return <AskPage />;
}

import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AiClients } from '../../sql/ai-clients.tsx';

export const metadata: Metadata = { title: 'AI clients' };

export default function Page(): ReactNode {
  return <AiClients />;
}

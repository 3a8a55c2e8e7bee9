'use client';

import type { SavedDashboard } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { useRead } from '../api/use-api.ts';
import { EmbedPanel } from '../embed/embed-panel.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { PendingPage } from '../ui/pending-page.tsx';

export function DashboardEmbed({ id }: { id: number }): ReactNode {
  const read = useRead<SavedDashboard>(`/v1/dashboard/${id}`);
  const back = { href: `/dashboards/${id}`, label: 'Dashboard' };
  if (!read.data) return <PendingPage title="Embed" back={back} read={read} />;
  return (
    <>
      <PageHeader title={read.data.dashboard_title} back={back} />
      <EmbedPanel embedded={{ type: 'dashboard', id }} />
    </>
  );
}

'use client';

import type { SavedDashboard } from '@porthole/protocol';
import { Dashboard } from '@porthole/react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/use-api.ts';
import { SAMPLE_SLUG } from '../connections/sample.ts';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { PendingPage } from '../ui/pending-page.tsx';
import { ShareButton } from '../ui/share-button.tsx';
import { DeleteDashboard } from './delete-dashboard.tsx';
import { SampleInvitation } from './sample-invitation.tsx';
import { readState, writeState } from './url-state.ts';

const BACK = { href: '/dashboards', label: 'Dashboards' };

export function DashboardPage({ id }: { id: number }): ReactNode {
  const router = useRouter();
  const query = useSearchParams();
  const [state, setState] = useState(() => readState(query));
  const read = useRead<SavedDashboard>(`/v1/dashboard/${id}`);
  const dashboard = read.data;
  if (!dashboard) return <PendingPage title="Dashboard" back={BACK} read={read} />;

  const path = `/dashboards/${id}`;
  return (
    <>
      <h1 className="visually-hidden">Dashboard</h1>
      {dashboard.slug === SAMPLE_SLUG && <SampleInvitation />}
      <div className="toolbar">
        <Link className="back" href={BACK.href}>
          <Icon name="back" />
          {BACK.label}
        </Link>
        <div className="actions">
          <ShareButton type="dashboard" object={dashboard} />
          <Link className="button" href={`${path}/embed`}>
            <Icon name="code" />
            Embed
          </Link>
          <Link className="button" href={`${path}/print${writeState(state)}`}>
            <Icon name="print" />
            Print
          </Link>
          <DeleteDashboard dashboard={dashboard} onDeleted={() => router.replace(BACK.href)} />
        </div>
      </div>
      <Dashboard
        // Sharing makes a new version, which the next edit must start from.
        key={`${dashboard.shared} ${dashboard.published}`}
        id={id}
        editable
        state={state}
        onStateChange={(next) => {
          setState(next);
          history.replaceState(null, '', path + writeState(next));
        }}
        onSaved={() => void read.mutate()}
      />
    </>
  );
}

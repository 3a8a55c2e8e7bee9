'use client';

import { Dashboard } from '@porthole/react';
import { useSearchParams } from 'next/navigation';
import { useMemo, useState, type ReactNode } from 'react';
import { Icon } from '../ui/icon.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { readState, writeState } from './url-state.ts';

export function DashboardPrint({ id }: { id: number }): ReactNode {
  const query = useSearchParams();
  const state = useMemo(() => readState(query), [query]);
  const [isReady, setReady] = useState(false);
  return (
    <>
      <PageHeader
        title="Print preview"
        description="Every tab, under the filters that you chose."
        back={{ href: `/dashboards/${id}${writeState(state)}`, label: 'Dashboard' }}
      >
        <button
          type="button"
          className="button primary"
          disabled={!isReady}
          onClick={() => print()}
        >
          <Icon name="print" />
          {isReady ? 'Print or save as PDF' : 'Loading charts…'}
        </button>
      </PageHeader>
      <div className="card paper">
        <Dashboard id={id} print theme="light" state={state} onReady={() => setReady(true)} />
      </div>
    </>
  );
}

'use client';

import type { SavedChart } from '@porthole/protocol';
import { Explorer } from '@porthole/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useRead } from '../api/use-api.ts';
import { EmbedPanel } from '../embed/embed-panel.tsx';
import { describeStored } from '../ui/describe-stored.ts';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { PendingPage } from '../ui/pending-page.tsx';
import { ShareButton } from '../ui/share-button.tsx';

const BACK = { href: '/charts', label: 'Charts' };

export function SavedChartPage({ chartId }: { chartId: number }): ReactNode {
  const router = useRouter();
  const read = useRead<SavedChart>(`/v1/chart/${chartId}`);
  const chart = read.data;
  if (!chart) return <PendingPage title="Chart" back={BACK} read={read} />;
  return (
    <>
      <PageHeader title={chart.slice_name} description={describeStored(chart)} back={BACK}>
        <Link className="button" href={`/datasets/${chart.datasource_id}`}>
          <Icon name="table" />
          Open dataset
        </Link>
        <ShareButton type="chart" object={chart} />
      </PageHeader>
      <Explorer
        chartId={chartId}
        onSaved={({ id }) => (id === chartId ? void read.mutate() : router.push(`/charts/${id}`))}
      />
      <EmbedPanel embedded={{ type: 'chart', id: chartId }} savedOn={chart.changed_on} />
    </>
  );
}

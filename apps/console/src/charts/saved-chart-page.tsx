'use client';

import type { Dataset, SavedChart } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { useRead } from '../api/use-api.ts';
import { Failure, Loading } from '../ui/feedback.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { ChartEditor } from './chart-editor.tsx';
import { draftOf } from './saved-chart.ts';

export function SavedChartPage({ chartId }: { chartId: number }): ReactNode {
  const chart = useRead<SavedChart>(`/v1/chart/${chartId}`);
  const dataset = useRead<Dataset>(chart.data ? `/v1/dataset/${chart.data.datasource_id}` : null);
  if (chart.data && dataset.data) {
    return (
      <ChartEditor
        key={chartId}
        dataset={dataset.data}
        original={draftOf(chart.data)}
        saved={chart.data}
      />
    );
  }
  const failed = [chart, dataset].find(({ error }) => error);
  return (
    <>
      <PageHeader title="Chart" back={{ href: '/charts', label: 'Charts' }} />
      {failed?.error ? (
        <Failure error={failed.error} onRetry={() => void failed.mutate()} />
      ) : (
        <Loading />
      )}
    </>
  );
}

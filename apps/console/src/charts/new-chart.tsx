'use client';

import type { ChartDataResponse, Dataset, ReadResponse } from '@porthole/protocol';
import type { ChartDefinition } from '@porthole/react';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import { request } from '../api/request.ts';
import { Failure, Loading } from '../ui/feedback.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { ChartEditor } from './chart-editor.tsx';
import { suggestChart } from './suggest-chart.ts';

async function loadFirstChart(id: number): Promise<{ dataset: Dataset; draft: ChartDefinition }> {
  const { result: dataset } = await request<ReadResponse<Dataset>>(`/v1/dataset/${id}`);
  const draft = await suggestChart(dataset, async (query) => {
    const body = { datasource: { id, type: 'table' }, queries: [query] };
    const { result } = await request<ChartDataResponse>('/v1/chart/data', 'POST', body);
    return result[0]?.data[0] ?? {};
  });
  return { dataset, draft };
}

export function NewChart({ datasetId }: { datasetId: number }): ReactNode {
  const { data, error, mutate } = useSWR(['first chart', datasetId], () =>
    loadFirstChart(datasetId),
  );
  if (data) return <ChartEditor key={datasetId} dataset={data.dataset} original={data.draft} />;
  return (
    <>
      <PageHeader title="New chart" back={{ href: '/connections', label: 'Connections' }} />
      {error ? (
        <Failure error={error} onRetry={() => void mutate()} />
      ) : (
        <Loading>Looking at the table…</Loading>
      )}
    </>
  );
}

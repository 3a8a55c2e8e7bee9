'use client';

import type { ChartDataResponse, Dataset, ReadResponse } from '@porthole/protocol';
import { Explorer, type ChartDefinition } from '@porthole/react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import useSWR from 'swr';
import { request } from '../api/request.ts';
import { EmbedPanel } from '../embed/embed-panel.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { PendingPage } from '../ui/pending-page.tsx';
import { readDefinition } from './read-definition.ts';
import { suggestChart } from './suggest-chart.ts';

interface NewChartProps {
  datasetId: number | undefined;
  /** JSON, from the address. */
  definition: string | undefined;
}

const HEADER = { title: 'New chart', back: { href: '/charts', label: 'Charts' } };

/** Null when the user has yet to choose a dataset. */
async function firstChart({
  datasetId: id,
  definition,
}: NewChartProps): Promise<ChartDefinition | null> {
  if (definition !== undefined) return readDefinition(definition, id);
  if (id === undefined) return null;
  const { result: dataset } = await request<ReadResponse<Dataset>>(`/v1/dataset/${id}`);
  return suggestChart(dataset, async (query) => {
    const body = { datasource: { id, type: 'table' }, queries: [query] };
    const { result } = await request<ChartDataResponse>('/v1/chart/data', 'POST', body);
    return result[0]?.data[0] ?? {};
  });
}

export function NewChart(props: NewChartProps): ReactNode {
  const router = useRouter();
  const first = useSWR<ChartDefinition | null, Error>(['first chart', props], () =>
    firstChart(props),
  );
  const [edited, setEdited] = useState<ChartDefinition>();
  if (first.data === undefined) return <PendingPage {...HEADER} read={first} />;

  const definition = edited ?? first.data;
  return (
    <>
      <PageHeader {...HEADER} />
      <Explorer
        datasetId={first.data?.datasetId}
        defaultValue={first.data ?? undefined}
        onChange={setEdited}
        onSaved={({ id }) => router.replace(`/charts/${id}`, { scroll: false })}
      />
      {definition && <EmbedPanel embedded={{ type: 'chart', definition }} />}
    </>
  );
}

'use client';

import type { Dataset, ReadResponse } from '@porthole/protocol';
import { useState, type ReactNode } from 'react';
import { request } from '../api/request.ts';
import { useAction, useRead } from '../api/use-api.ts';
import { CodeBlock } from '../embed/code-block.tsx';
import { DatasetAccelerationCards } from '../performance/dataset-acceleration.tsx';
import { Failure } from '../ui/feedback.tsx';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { PendingPage } from '../ui/pending-page.tsx';
import { ShareButton } from '../ui/share-button.tsx';
import { Columns } from './columns.tsx';
import { sourceOf, type DatasetSectionProps } from './dataset-parts.ts';
import { DatasetSettings } from './dataset-settings.tsx';
import { Grants } from './grants.tsx';
import { Metrics } from './metrics.tsx';
import { RowRules } from './row-rules.tsx';

const BACK = { href: '/datasets', label: 'Datasets' };

export function DatasetPage({ id }: { id: number }): ReactNode {
  const path = `/v1/dataset/${id}`;
  const read = useRead<Dataset>(path);
  const [isRefreshed, setRefreshed] = useState(false);
  const refresh = useAction(async () => {
    setRefreshed(false);
    await request(`${path}/refresh`, 'PUT');
    await read.mutate();
    setRefreshed(true);
  });
  const dataset = read.data;
  if (!dataset) return <PendingPage title="Dataset" back={BACK} read={read} />;

  const update: DatasetSectionProps['update'] = async (change) => {
    const { result: latest } = await request<ReadResponse<Dataset>>(path);
    await request(path, 'PUT', change(latest));
    await read.mutate();
  };
  const facts = [
    sourceOf(dataset),
    dataset.shared && 'Shared with every tenant',
    dataset.description,
  ];

  return (
    <>
      <PageHeader
        title={dataset.table_name}
        description={facts.filter(Boolean).join(' · ')}
        back={BACK}
      >
        {dataset.can_edit && (
          <>
            <button
              type="button"
              className="button"
              aria-live="polite"
              aria-disabled={refresh.pending}
              onClick={() => refresh.run()}
              onBlur={() => setRefreshed(false)}
            >
              <Icon name={isRefreshed ? 'check' : 'refresh'} />
              {isRefreshed ? 'Columns are current' : 'Refresh columns'}
            </button>
            <DatasetSettings dataset={dataset} update={update} />
          </>
        )}
        <ShareButton type="dataset" object={dataset} />
        <Link className="button primary" href={`/charts/new?dataset=${id}`}>
          <Icon name="plus" />
          New chart
        </Link>
      </PageHeader>
      {refresh.error && <Failure error={refresh.error} />}
      {dataset.sql !== null && (
        <section aria-labelledby="query">
          <h2 id="query" className="visually-hidden">
            Query
          </h2>
          <CodeBlock title="SQL" hint="What this dataset reads" code={dataset.sql} />
        </section>
      )}
      <Metrics dataset={dataset} update={update} />
      <Columns dataset={dataset} update={update} />
      <RowRules datasetId={id} />
      <Grants dataset={dataset} />
      {dataset.can_edit && <DatasetAccelerationCards dataset={dataset} update={update} />}
    </>
  );
}

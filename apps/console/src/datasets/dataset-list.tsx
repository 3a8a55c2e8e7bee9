'use client';

import type { Dataset } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import { usePagedList } from '../api/use-api.ts';
import { DeleteButton } from '../ui/delete-button.tsx';
import { describeStored } from '../ui/describe-stored.ts';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { ListCard } from '../ui/list-card.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { sourceOf } from './dataset-parts.ts';

export function DatasetList(): ReactNode {
  const list = usePagedList<Dataset>('/v1/dataset');
  return (
    <>
      <PageHeader
        title="Datasets"
        description="Tables and queries, with their metrics and who may see which rows."
      >
        <Link className="button" href="/datasets/new">
          <Icon name="code" />
          New virtual dataset
        </Link>
        <Link className="button primary" href="/connections">
          <Icon name="plus" />
          Add a table
        </Link>
      </PageHeader>
      <ListCard
        list={list}
        noun="datasets"
        empty="No datasets yet. Open a connection and pick a table."
      >
        {(dataset) => (
          <li className="row" key={dataset.id}>
            <span className="tile">
              <Icon name={dataset.sql === null ? 'table' : 'code'} />
            </span>
            <div className="row-text">
              <Link className="row-link" href={`/datasets/${dataset.id}`}>
                {dataset.table_name}
              </Link>
              <span className="muted">
                {sourceOf(dataset)} · {describeStored(dataset)}
              </span>
            </div>
            {dataset.sql !== null && <span className="badge">Virtual</span>}
            {dataset.shared && <span className="badge">Shared</span>}
            {dataset.can_edit && (
              <div className="row-actions">
                <DeleteButton
                  name={dataset.table_name}
                  consequence="Its metrics, calculated columns and grants go with it. Nothing in the warehouse changes."
                  onDelete={() => request(`/v1/dataset/${dataset.id}`, 'DELETE').then(list.reload)}
                />
              </div>
            )}
          </li>
        )}
      </ListCard>
    </>
  );
}

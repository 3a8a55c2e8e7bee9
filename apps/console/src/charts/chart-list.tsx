'use client';

import type { SavedChart } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import { usePagedList } from '../api/use-api.ts';
import { DeleteButton } from '../ui/delete-button.tsx';
import { describeStored } from '../ui/describe-stored.ts';
import { Icon, type IconName } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { ListCard } from '../ui/list-card.tsx';
import { PageHeader } from '../ui/page-header.tsx';

const ICONS = new Map<string, IconName>([
  ['line', 'line'],
  ['area', 'line'],
  ['pie', 'pie'],
  ['big_number', 'number'],
  ['table', 'table'],
  ['pivot_table', 'table'],
]);

export function ChartList(): ReactNode {
  const list = usePagedList<SavedChart>('/v1/chart');
  return (
    <>
      <PageHeader title="Charts" description="Saved charts, each ready to embed by its id.">
        <Link className="button primary" href="/charts/new">
          <Icon name="plus" />
          New chart
        </Link>
      </PageHeader>
      <ListCard
        list={list}
        noun="charts"
        empty="No charts yet. Open a connection, pick a table and save its chart."
      >
        {(chart) => (
          <li className="row" key={chart.id}>
            <span className="tile">
              <Icon name={ICONS.get(chart.viz_type) ?? 'bar'} />
            </span>
            <div className="row-text">
              <Link className="row-link" href={`/charts/${chart.id}`}>
                {chart.slice_name}
              </Link>
              <span className="muted">
                Id {chart.id} · {describeStored(chart)}
              </span>
            </div>
            {chart.shared && <span className="badge">Shared</span>}
            {chart.can_edit && (
              <div className="row-actions">
                <DeleteButton
                  name={chart.slice_name}
                  consequence="Dashboards and pages that hold this chart will show an error in its place."
                  onDelete={() => request(`/v1/chart/${chart.id}`, 'DELETE').then(list.reload)}
                />
              </div>
            )}
          </li>
        )}
      </ListCard>
    </>
  );
}

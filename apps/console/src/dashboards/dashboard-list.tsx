'use client';

import type { CreateResponse, DashboardInput, SavedDashboard } from '@porthole/protocol';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import { usePagedList } from '../api/use-api.ts';
import { counted } from '../ui/amounts.ts';
import { describeStored } from '../ui/describe-stored.ts';
import { FormButton } from '../ui/form-button.tsx';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { ListCard } from '../ui/list-card.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { DeleteDashboard } from './delete-dashboard.tsx';

export function DashboardList(): ReactNode {
  const router = useRouter();
  const list = usePagedList<SavedDashboard>('/v1/dashboard');

  async function create(input: DashboardInput): Promise<void> {
    const { id } = await request<CreateResponse<SavedDashboard>>('/v1/dashboard', 'POST', input);
    router.push(`/dashboards/${id}`);
  }

  return (
    <>
      <PageHeader title="Dashboards" description="Charts side by side, under one set of filters.">
        <FormButton
          label="New dashboard"
          icon="plus"
          look="primary"
          fields={{
            dashboard_title: { type: 'string', title: 'Title', maxLength: 250 },
            description: { type: 'string', title: 'Description' },
          }}
          required={['dashboard_title']}
          submit="Create"
          onSave={create}
        />
      </PageHeader>
      <ListCard
        list={list}
        noun="dashboards"
        empty="No dashboards yet. Make one, and add your saved charts to it."
      >
        {(dashboard) => (
          <li className="row" key={dashboard.id}>
            <span className="tile">
              <Icon name="dashboard" />
            </span>
            <div className="row-text">
              <Link className="row-link" href={`/dashboards/${dashboard.id}`}>
                {dashboard.dashboard_title}
              </Link>
              <span className="muted">
                {counted(dashboard.charts.length, 'chart')} · {describeStored(dashboard)}
              </span>
            </div>
            {!dashboard.published && <span className="badge">Draft</span>}
            {dashboard.shared && <span className="badge">Shared</span>}
            <div className="row-actions">
              <DeleteDashboard dashboard={dashboard} onDeleted={list.reload} />
            </div>
          </li>
        )}
      </ListCard>
    </>
  );
}

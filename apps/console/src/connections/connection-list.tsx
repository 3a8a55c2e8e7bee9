'use client';

import type { Connection, ConnectorSummary } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { usePagedList, useRead } from '../api/use-api.ts';
import { DeleteButton } from '../ui/delete-button.tsx';
import { describeStored } from '../ui/describe-stored.ts';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { ListCard } from '../ui/list-card.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { deleteConnection } from './delete-connection.ts';
import { isSample } from './sample.ts';
import { Welcome } from './welcome.tsx';

export function ConnectionList(): ReactNode {
  const list = usePagedList<Connection>('/v1/connection');
  const { data: connectors } = useRead<ConnectorSummary[]>('/v1/connector');
  const all = list.searched === '' && list.page === 0 ? list.data?.result : undefined;

  return (
    <>
      <PageHeader title="Connections" description="The warehouses that your charts read from.">
        <Link className="button primary" href="/connections/new">
          <Icon name="plus" />
          New connection
        </Link>
      </PageHeader>
      {all?.every(isSample) && <Welcome sample={all[0]} />}
      <ListCard list={list} noun="connections" empty="No connections yet.">
        {(connection) => (
          <li className="row" key={connection.id}>
            <span className="tile">
              <Icon name="database" />
            </span>
            <div className="row-text">
              <Link className="row-link" href={`/connections/${connection.id}`}>
                {connection.name}
              </Link>
              <span className="muted">
                {connectors?.find(({ type }) => type === connection.type)?.name ?? connection.type}
                {' · '}
                {describeStored(connection)}
              </span>
            </div>
            {isSample(connection) && <span className="badge">Synthetic data</span>}
            {connection.can_edit && (
              <div className="row-actions">
                <Link
                  className="button quiet square"
                  href={`/connections/${connection.id}/edit`}
                  aria-label={`Edit ${connection.name}`}
                  title="Edit"
                >
                  <Icon name="edit" />
                </Link>
                <DeleteButton
                  name={connection.name}
                  consequence="Porthole forgets its settings, its credentials and its datasets. Nothing in the warehouse changes."
                  onDelete={() => deleteConnection(connection.id).finally(list.reload)}
                />
              </div>
            )}
          </li>
        )}
      </ListCard>
    </>
  );
}

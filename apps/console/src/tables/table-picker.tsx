'use client';

import type { Connection, FormSchema, FormValues } from '@porthole/protocol';
import { RuntimeForm } from '@porthole/react';
import { useState, type ReactNode } from 'react';
import useSWR from 'swr';
import { request } from '../api/request.ts';
import { useRead } from '../api/use-api.ts';
import { isSample } from '../connections/sample.ts';
import { Failure, Loading } from '../ui/feedback.tsx';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { TableList } from './table-list.tsx';

export function TablePicker({ connectionId }: { connectionId: number }): ReactNode {
  const { data: connection } = useRead<Connection>(`/v1/connection/${connectionId}`);
  return (
    <>
      <PageHeader
        title={connection?.name ?? 'Connection'}
        description={`Pick a table to chart.${connection && isSample(connection) ? ' This data is synthetic.' : ''}`}
        back={{ href: '/connections', label: 'Connections' }}
      >
        {connection?.can_edit && (
          <Link className="button" href={`/connections/${connectionId}/edit`}>
            <Icon name="edit" />
            Edit connection
          </Link>
        )}
      </PageHeader>
      <Tables key={connectionId} connectionId={connectionId} />
    </>
  );
}

function Tables({ connectionId }: { connectionId: number }): ReactNode {
  const [runtime, setRuntime] = useState<FormValues>({});
  const {
    data: choices,
    error,
    mutate,
  } = useSWR<FormSchema, Error>(['runtime', connectionId], () =>
    request<FormSchema>('/schema/runtime', 'POST', { connection_id: connectionId }),
  );
  if (error) return <Failure error={error} onRetry={() => void mutate()} />;
  if (!choices) return <Loading>Loading tables…</Loading>;

  // Without a schema, the tables of every schema are listed.
  const missing = choices.required?.find((field) => field !== 'schema' && !runtime[field]);
  const tables = missing ? (
    <p className="placeholder">Choose a {missing} to see its tables.</p>
  ) : (
    <TableList key={JSON.stringify(runtime)} connectionId={connectionId} runtime={runtime} />
  );
  if (Object.keys(choices.properties ?? {}).length === 0) return tables;

  return (
    <div className="split reversed">
      <section className="card padded aside" aria-labelledby="location">
        <h2 id="location">Where to look</h2>
        <RuntimeForm
          connectionId={connectionId}
          onChange={(values, { committed }) => committed && setRuntime(values)}
        />
      </section>
      {tables}
    </div>
  );
}

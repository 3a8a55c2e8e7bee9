'use client';

import type { Connection, CreateResponse, Dataset, FormValues } from '@porthole/protocol';
import { RuntimeForm } from '@porthole/react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import useSWR from 'swr';
import { listAll, request } from '../api/request.ts';
import { Link } from '../ui/link.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { PendingPage } from '../ui/pending-page.tsx';
import { SchemaForm } from '../ui/schema-form.tsx';
import { NAME_FIELD, SELECT_FIELD } from './dataset-parts.ts';

const HEADER = { title: 'New virtual dataset', back: { href: '/datasets', label: 'Datasets' } };

export function NewVirtualDataset(): ReactNode {
  const router = useRouter();
  const read = useSWR<Connection[], Error>('all connections', () =>
    listAll<Connection>('/v1/connection', {}),
  );
  const [source, setSource] = useState<{ id: number; runtime: FormValues }>();
  if (!read.data) return <PendingPage {...HEADER} read={read} />;
  const id = source?.id ?? read.data[0]?.id;

  async function create(values: object): Promise<void> {
    const input = {
      ...values,
      connection_id: id,
      runtime_data: source?.runtime,
      schema: source?.runtime.schema || undefined,
    };
    const made = await request<CreateResponse<Dataset>>('/v1/dataset', 'POST', input);
    router.push(`/datasets/${made.id}`);
  }

  return (
    <>
      <PageHeader {...HEADER} description="A query that charts can use as if it were a table." />
      {id === undefined ? (
        <p className="placeholder">
          <Link className="button primary" href="/connections/new">
            Connect a warehouse first
          </Link>
        </p>
      ) : (
        <div className="split reversed">
          <section className="card padded aside" aria-label="Where it runs">
            <label className="field">
              Connection
              <select
                className="input"
                value={id}
                onChange={({ target }) => setSource({ id: Number(target.value), runtime: {} })}
              >
                {read.data.map((connection) => (
                  <option key={connection.id} value={connection.id}>
                    {connection.name}
                  </option>
                ))}
              </select>
            </label>
            <RuntimeForm
              key={id}
              connectionId={id}
              onChange={(runtime) => setSource({ id, runtime })}
            />
          </section>
          <section className="card padded query-form" aria-label="Query">
            <SchemaForm
              fields={{ table_name: NAME_FIELD, sql: SELECT_FIELD }}
              required={['table_name', 'sql']}
              submit="Create dataset"
              onSave={create}
            />
          </section>
        </div>
      )}
    </>
  );
}

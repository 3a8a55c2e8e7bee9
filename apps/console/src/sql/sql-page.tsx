'use client';

import type { Dataset } from '@porthole/protocol';
import { SqlEditor } from '@porthole/react';
import { useState, type ReactNode } from 'react';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { PageHeader } from '../ui/page-header.tsx';

interface SqlPageProps {
  connectionId: number | undefined;
  /** From the address, so it waits for the user to run it. */
  sql: string | undefined;
  database: string | undefined;
  schema: string | undefined;
}

export function SqlPage({ connectionId, sql, database, schema }: SqlPageProps): ReactNode {
  const [saved, setSaved] = useState<Dataset>();
  return (
    <>
      <PageHeader title="SQL" description="One read-only SELECT at a time, under your row rules.">
        {saved && (
          <Link className="button" href={`/datasets/${saved.id}`}>
            <Icon name="table" />
            Open {saved.table_name}
          </Link>
        )}
      </PageHeader>
      <div className="workbench">
        <SqlEditor
          defaultConnectionId={connectionId}
          defaultValue={sql}
          database={database}
          schema={schema}
          onSaved={setSaved}
        />
      </div>
    </>
  );
}

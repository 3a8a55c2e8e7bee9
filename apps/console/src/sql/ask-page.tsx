'use client';

import { Ask } from '@porthole/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { PageHeader } from '../ui/page-header.tsx';

export function AskPage(): ReactNode {
  const router = useRouter();
  return (
    <>
      <PageHeader
        title="Ask"
        description="The model sees your schema and your questions, and never the rows of an answer."
      />
      <div className="workbench">
        <Ask
          onOpenSql={({ sql, connectionId, database, schema }) =>
            router.push(
              `/sql?${new URLSearchParams({ connection: String(connectionId), sql, ...(database && { database }), ...(schema && { schema }) })}`,
            )
          }
        />
      </div>
    </>
  );
}

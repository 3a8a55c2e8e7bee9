import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SqlPage } from '../../sql/sql-page.tsx';
import { idOrNotFound, type RouteProps } from '../route-params.ts';

export const metadata: Metadata = { title: 'SQL' };

export default async function Page({ searchParams }: RouteProps): Promise<ReactNode> {
  const query = await searchParams;
  const [sql, database, schema] = [query.sql, query.database, query.schema].map(
    (text) => [text].flat()[0] || undefined,
  );
  const connectionId = query.connection === undefined ? undefined : idOrNotFound(query.connection);
  const start = { connectionId, sql, database, schema };
  return <SqlPage key={JSON.stringify(start)} {...start} />;
}

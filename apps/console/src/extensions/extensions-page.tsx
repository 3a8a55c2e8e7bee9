'use client';

import type { InstalledExtension, ListResponse } from '@porthole/protocol';
import { useExtensions } from '@porthole/react/extensions';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import { request } from '../api/request.ts';
import { Icon } from '../ui/icon.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { PendingPage } from '../ui/pending-page.tsx';
import { ExtensionRow } from './extension-row.tsx';
import { ImportBundle } from './import-bundle.tsx';

type Installed = ListResponse<InstalledExtension> & { enabled: boolean };

export function ExtensionsPage(): ReactNode {
  const read = useSWR<Installed, Error>('/v1/extensions', (path: string) =>
    request<Installed>(path),
  );
  const { refresh } = useExtensions();
  if (!read.data || read.error) return <PendingPage title="Extensions" read={read} />;
  const { enabled, result } = read.data;

  async function reload(): Promise<void> {
    await Promise.all([read.mutate(), refresh()]);
  }

  function section(title: string, extensions: InstalledExtension[]): ReactNode {
    if (extensions.length === 0) return null;
    return (
      <section className="card list" aria-label={title}>
        <div className="section-bar">
          <h2>{title}</h2>
        </div>
        <ul>
          {extensions.map((extension) => (
            <ExtensionRow
              key={extension.id}
              extension={extension}
              allowed={enabled}
              onChange={reload}
            />
          ))}
        </ul>
      </section>
    );
  }

  return (
    <>
      <PageHeader
        title="Extensions"
        description="Add chart types, panels, connectors and MCP tools, with no restart."
      />
      <p className="trust-note">
        <Icon name="alert" />
        <span>
          <strong>Extensions are trusted code.</strong> They run with no sandbox, on this server and
          in your users’ pages, and can reach all that Porthole can. Import only what you would
          deploy yourself.
        </span>
      </p>
      {enabled ? (
        <ImportBundle installed={result} onImported={reload} />
      ) : (
        <div className="card padded">
          <h2>Extensions are turned off</h2>
          <p className="muted">
            To turn them on, start Porthole with <code>PORTHOLE_ENABLE_EXTENSIONS=true</code>. The
            built-in ones work either way.
          </p>
        </div>
      )}
      {section(
        'Installed',
        result.filter(({ source }) => source !== 'built_in'),
      )}
      {section(
        'Built in',
        result.filter(({ source }) => source === 'built_in'),
      )}
    </>
  );
}

'use client';

import type { ReactNode } from 'react';
import { API_URL } from '../api/request.ts';
import { CodeBlock } from '../embed/code-block.tsx';
import { useIdentity } from '../shell/session-gate.tsx';
import { PageHeader } from '../ui/page-header.tsx';

const configOf = (porthole: object): string =>
  JSON.stringify({ mcpServers: { porthole } }, null, 2);

function curl(url: string, body: object, token?: string): string {
  const headers = ['Content-Type: application/json', ...(token ? [`Authorization: ${token}`] : [])];
  return [
    `curl ${url}`,
    ...headers.map((header) => `-H '${header}'`),
    `-d '${JSON.stringify(body)}'`,
  ].join(' \\\n  ');
}

export function AiClients(): ReactNode {
  const { local_mode: isLocal } = useIdentity();
  const api = location.origin + API_URL;
  const token = isLocal ? undefined : 'Bearer YOUR_TOKEN';
  const http = { type: 'http', url: `${api}/mcp`, headers: token && { Authorization: token } };
  const stdio = {
    command: '/path/to/node_modules/.bin/porthole',
    args: ['mcp'],
    env: { PORTHOLE_DATA_DIR: '/path/to/.porthole', PORTHOLE_PUBLIC_URL: location.origin },
  };
  return (
    <>
      <PageHeader
        title="AI clients"
        description="Any MCP client can query your data and make charts, under the same row rules as here. It brings its own model."
      />
      <section className="embed" aria-labelledby="over-http">
        <h2 id="over-http">Over HTTP</h2>
        <p className="muted">
          {isLocal ? (
            <>
              In local mode a client on this machine needs no token. With sign-in on, add the header{' '}
              <code>Authorization: Bearer YOUR_TOKEN</code>.
            </>
          ) : (
            <>
              Replace <code>YOUR_TOKEN</code> with a token that the API accepts. The client sees
              what that token&rsquo;s user sees.
            </>
          )}{' '}
          A JWT with <code>&quot;scope&quot;: &quot;read sql&quot;</code> can query, and change
          nothing.
        </p>
        <div className="snippets">
          <CodeBlock title="HTTP configuration" hint="mcp.json" code={configOf(http)} />
          <CodeBlock
            title="Test"
            hint="Lists the tools"
            code={curl(http.url, { jsonrpc: '2.0', id: 1, method: 'tools/list' }, token)}
          />
          {!isLocal && (
            <CodeBlock
              title="Admin token"
              hint="Gives an access_token, which expires"
              code={curl(`${api}/v1/security/login`, { password: 'YOUR_PASSWORD' })}
            />
          )}
        </div>
      </section>
      <section className="embed" aria-labelledby="over-stdio">
        <h2 id="over-stdio">Over standard input and output</h2>
        <p className="muted">
          The client starts <code>porthole mcp</code> itself, on the machine that holds the data
          folder. Put in your two paths, and any other <code>PORTHOLE_</code> settings of this
          server. It acts as the admin unless <code>PORTHOLE_TOKEN</code> holds a token.
        </p>
        <CodeBlock title="Stdio configuration" hint="mcp.json" code={configOf(stdio)} />
      </section>
    </>
  );
}

import type { ActiveExtension } from '@porthole/protocol';
import { useState, type ReactNode } from 'react';
import { API_URL } from '../api/request.ts';
import { useRead } from '../api/use-api.ts';
import { useIdentity } from '../shell/session-gate.tsx';
import { CodeBlock } from './code-block.tsx';
import { scriptSnippet } from './script-snippet.ts';
import { backendSnippet, reactSnippet, type Embedded } from './snippets.ts';
import { TenantView } from './tenant-view.tsx';

const FLAVOURS = ['React', 'Script tag'] as const;

function explain(embedded: Embedded): string {
  return 'id' in embedded
    ? `Visitors get a token for this ${embedded.type} alone, as it was last saved. What you save reaches your pages without a release.`
    : 'Until it is saved, the chart is written out in the code and its token opens the whole dataset. Save it for a token that opens only this chart.';
}

interface EmbedPanelProps {
  embedded: Embedded;
  /** When it changes, the tenant's view is read again. */
  savedOn?: string;
}

export function EmbedPanel({ embedded, savedOn }: EmbedPanelProps): ReactNode {
  const localMode = useIdentity().local_mode;
  const { data: extensions } = useRead<ActiveExtension[]>('/v1/extensions/active');
  const apiUrl = location.origin + API_URL;
  const [flavour, setFlavour] = useState<(typeof FLAVOURS)[number]>('React');
  const [typed, setTyped] = useState('');
  const [tenant, setTenant] = useState('');

  return (
    <section className="embed" aria-labelledby="embed">
      <div>
        <h2 id="embed">Embed this {embedded.type}</h2>
        <p className="muted">{explain(embedded)}</p>
      </div>
      <div className="embed-options">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setTenant(typed.trim());
          }}
        >
          <label className="field">
            Tenant
            <input
              className="input"
              maxLength={250}
              placeholder="Its id, such as acme"
              value={typed}
              onChange={({ target }) => {
                setTyped(target.value);
                if (target.value === '') setTenant('');
              }}
            />
          </label>
          <button className="button">View as this tenant</button>
        </form>
        <div className="segmented" role="group" aria-label="Kind of page">
          {FLAVOURS.map((one) => (
            <button
              key={one}
              type="button"
              aria-pressed={one === flavour}
              onClick={() => setFlavour(one)}
            >
              {one}
            </button>
          ))}
        </div>
      </div>
      {tenant ? (
        <TenantView key={savedOn} embedded={embedded} tenant={tenant} />
      ) : (
        <p className="muted">With no tenant, the token shows visitors every row that you see.</p>
      )}
      <div className="snippets">
        {flavour === 'React' ? (
          <CodeBlock
            title="React component"
            hint={`embedded-${embedded.type}.tsx`}
            code={reactSnippet(apiUrl, embedded)}
          />
        ) : (
          <CodeBlock title="HTML" hint="Any page" code={scriptSnippet(apiUrl, embedded)} />
        )}
        <CodeBlock
          title="Token endpoint"
          hint="app/api/porthole-token/route.ts"
          code={backendSnippet(apiUrl, embedded, tenant)}
        />
      </div>
      <p className="muted">
        The endpoint is a Next.js route handler, and fits any server that speaks{' '}
        <code>Request</code> and <code>Response</code>.{' '}
        {localMode
          ? 'In local mode, pages on localhost work as they are. For any other page,'
          : 'Give it the admin password in its environment. To let your pages call the API,'}{' '}
        start Porthole with their origin:{' '}
        <code>PORTHOLE_ALLOWED_ORIGINS=https://app.example.com</code>
      </p>
      {extensions?.some(({ entry_path }) => entry_path) && (
        <p className="muted">
          Chart types and views that extensions add show only in React pages, inside{' '}
          <code>{'<PortholeExtensions>'}</code> from <code>@porthole/react/extensions</code>.
        </p>
      )}
    </section>
  );
}

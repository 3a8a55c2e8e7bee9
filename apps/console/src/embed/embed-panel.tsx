import type { ReactNode } from 'react';
import { API_URL } from '../api/request.ts';
import { useIdentity } from '../shell/session-gate.tsx';
import { CodeBlock } from './code-block.tsx';
import { backendSnippet, reactSnippet, type Embedded } from './snippets.ts';

interface EmbedPanelProps {
  chart: Embedded;
  /** The saved chart is not the one on screen. */
  outdated: boolean;
}

function explain({ chart, outdated }: EmbedPanelProps): string {
  if (outdated) return 'Your pages show the saved chart. Save it to give them these changes.';
  return 'id' in chart
    ? 'Visitors get a token for this chart alone. Changes that you save reach your pages without a release.'
    : 'Until it is saved, the chart is written out in the code and its token opens the whole table. Save it for a token that opens only this chart.';
}

export function EmbedPanel(props: EmbedPanelProps): ReactNode {
  const localMode = useIdentity().local_mode;
  const apiUrl = location.origin + API_URL;
  return (
    <section className="embed" aria-labelledby="embed">
      <div>
        <h2 id="embed">Embed this chart</h2>
        <p className="muted">{explain(props)}</p>
      </div>
      <div className="snippets">
        <CodeBlock
          title="React component"
          hint="embedded-chart.tsx"
          code={reactSnippet(apiUrl, props.chart)}
        />
        <CodeBlock
          title="Token endpoint"
          hint="app/api/porthole-token/route.ts"
          code={backendSnippet(apiUrl, props.chart)}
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
    </section>
  );
}

import type { Connection } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { Link } from '../ui/link.tsx';

const STEPS = [
  ['Connect', 'Type your credentials once. Databases and schemas fill themselves in.'],
  ['Pick a table', 'A first chart is drawn from its columns, ready to adjust.'],
  ['Embed', 'Paste two snippets into your product. There is no iframe.'],
];

/** The invitation for someone who has connected nothing of their own yet. */
export function Welcome({ sample }: { sample: Connection | undefined }): ReactNode {
  return (
    <section className="card welcome" aria-labelledby="welcome">
      <div>
        <h2 id="welcome">Put your first chart in your product</h2>
        <p className="muted">
          Connect Snowflake, PostgreSQL, MySQL, ClickHouse, Trino or DuckDB.
          {sample && ' With no warehouse at hand, start on the sample: a small, made-up shop.'}
        </p>
        <div className="actions">
          <Link className="button primary" href="/connections/new">
            Connect a warehouse
          </Link>
          {sample && (
            <Link className="button" href={`/connections/${sample.id}`}>
              Try the sample
            </Link>
          )}
        </div>
      </div>
      <ol className="steps">
        {STEPS.map(([title, text]) => (
          <li key={title}>
            <strong>{title}</strong>
            <span className="muted">{text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

import type { ReactNode } from 'react';
import { useIsNewUser } from '../connections/sample.ts';
import { Icon } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';

/** The way on from the sample, until a warehouse is connected. */
export function SampleInvitation(): ReactNode {
  if (useIsNewUser() === false) return null;
  return (
    <section className="card invitation" aria-label="Get started">
      <p>
        <strong>This is a sample.</strong>{' '}
        <span className="muted">
          Filter it, click a chart or edit it. Then put your own data here.
        </span>
      </p>
      <Link className="button primary" href="/connections/new">
        Connect a warehouse
        <Icon name="forward" />
      </Link>
    </section>
  );
}

import type { ReactNode } from 'react';
import { Link } from '../ui/link.tsx';
import { PageHeader } from '../ui/page-header.tsx';

export default function NotFound(): ReactNode {
  return (
    <PageHeader title="Page not found" description="Nothing lives at this address.">
      <Link className="button" href="/dashboards">
        Go to dashboards
      </Link>
    </PageHeader>
  );
}

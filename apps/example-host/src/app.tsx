import type { ReactNode } from 'react';
import type { Session } from '../server/host-app.ts';
import { Overview } from './overview.tsx';
import { Warehouse } from './warehouse.tsx';

const PAGES = [
  { path: '/', name: 'Overview', Page: Overview },
  { path: '/warehouse', name: 'Your warehouse', Page: Warehouse },
] as const;

export function App({ session }: { session: Session }): ReactNode {
  const current = PAGES.find(({ path }) => path === location.pathname) ?? PAGES[0];
  return (
    <>
      <header className="top">
        <strong>
          <img src="/icon.svg" alt="" width={28} height={28} />
          Example Shop
        </strong>
        <nav>
          {PAGES.map((page) => (
            <a
              key={page.path}
              href={page.path}
              aria-current={page === current ? 'page' : undefined}
            >
              {page.name}
            </a>
          ))}
        </nav>
        <span className="quiet">Tenant: {session.tenant}</span>
      </header>
      <main>
        <h1>{current.name}</h1>
        <current.Page session={session} />
      </main>
    </>
  );
}

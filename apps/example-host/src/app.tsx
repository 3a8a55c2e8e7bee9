import { PortholeProvider } from '@porthole/react';
import { lazy, Suspense, type ReactNode } from 'react';
import type { Session } from '../server/host-app.ts';
import { getGuestToken, getTenantToken, switchAccount } from './backend.ts';

const PAGES = [
  {
    path: '/',
    name: 'Sales',
    about: 'How your store is doing, in every market and channel.',
    getToken: getGuestToken,
    Page: lazy(() => import('./overview.tsx')),
  },
  {
    path: '/board',
    name: 'Your board',
    about: 'The charts that your team chose, arranged your way.',
    getToken: getTenantToken,
    Page: lazy(() => import('./board.tsx')),
  },
  {
    path: '/explore',
    name: 'Explore',
    about: 'Ask your own questions of your orders, and save the answers.',
    getToken: getTenantToken,
    Page: lazy(() => import('./explore.tsx')),
  },
  {
    path: '/warehouse',
    name: 'Warehouse',
    about: 'Connect your own warehouse. No other store can see it.',
    getToken: getTenantToken,
    Page: lazy(() => import('./warehouse.tsx')),
  },
] as const;

export function App({ session }: { session: Session }): ReactNode {
  const current = PAGES.find(({ path }) => path === location.pathname) ?? PAGES[0];
  return (
    <>
      <header className="top">
        <strong>
          <img src="/icon.svg" alt="" width={28} height={28} />
          Shopfloor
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
        <select
          aria-label="Store"
          value={session.visitor.tenant}
          onChange={({ target }) => void switchAccount(target.value)}
        >
          {session.accounts.map(({ tenant, company }) => (
            <option key={tenant} value={tenant}>
              {company}
            </option>
          ))}
        </select>
      </header>
      <main>
        <h1>{current.name}</h1>
        <p className="quiet">{current.about}</p>
        <PortholeProvider url={session.portholeUrl} getToken={current.getToken} theme="auto">
          <Suspense>
            <current.Page session={session} />
          </Suspense>
        </PortholeProvider>
      </main>
      <footer className="quiet">
        Shopfloor is a made-up product with synthetic data. Its analytics are Porthole widgets.
      </footer>
    </>
  );
}

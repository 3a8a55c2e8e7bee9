import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { guestToken, tenantToken, type PortholeAccess, type Visitor } from './porthole-tokens.ts';

/** What the page needs to know. */
export interface Session {
  tenant: string;
  portholeUrl: string;
  chartIds: number[];
}

/** A real product reads this from its own sign-in, on every request. */
const visitor: Visitor = { id: 'demo-user', tenant: 'acme' };

const pages = join(import.meta.dirname, '../dist');

/** The product's backend: its pages, and the two endpoints that give them Porthole tokens. */
export function createHostApp(origin: string, porthole: PortholeAccess, chartIds: number[]): Hono {
  const session: Session = { tenant: visitor.tenant, portholeUrl: porthole.url, chartIds };
  const contentSecurityPolicy = {
    defaultSrc: ["'self'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'"],
    connectSrc: ["'self'", new URL(porthole.url).origin],
    frameAncestors: ["'none'"],
  };

  return (
    new Hono()
      .use(secureHeaders({ contentSecurityPolicy, strictTransportSecurity: false }))
      // With no sign-in here, tokens must not go to another site whose name points at this machine.
      .use(async (c, next) =>
        c.req.header('host') === new URL(origin).host ? next() : c.redirect(origin),
      )
      .get('/api/session', (c) => c.json(session))
      .post('/api/guest-token', async (c) =>
        c.json({ token: await guestToken(porthole, visitor, chartIds) }),
      )
      .post('/api/tenant-token', async (c) =>
        c.json({ token: await tenantToken(porthole, visitor) }),
      )
      .get('/warehouse', serveStatic({ root: pages, path: 'index.html' }))
      .get('*', serveStatic({ root: pages }))
  );
}

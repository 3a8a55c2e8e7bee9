import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { csrf } from 'hono/csrf';
import { secureHeaders } from 'hono/secure-headers';
import { ACCOUNTS, visitorOf, type Visitor } from './accounts.ts';
import { prepareContent, type Content } from './content.ts';
import { guestToken, tenantToken, type PortholeAccess } from './porthole-tokens.ts';

/** What the page needs to know. */
export interface Session extends Content {
  visitor: Visitor;
  accounts: Visitor[];
  portholeUrl: string;
}

const COOKIE = 'example_account';
const pages = join(import.meta.dirname, '../dist');

/** The product's backend: its pages, and the two endpoints that give them Porthole tokens. */
export async function createHostApp(origin: string, porthole: PortholeAccess): Promise<Hono> {
  const sessions = new Map<Visitor, Session>();
  for (const visitor of ACCOUNTS) {
    const content = await prepareContent(porthole, visitor);
    sessions.set(visitor, { ...content, visitor, accounts: ACCOUNTS, portholeUrl: porthole.url });
  }
  const sessionOf = (c: Context): Session =>
    sessions.get(visitorOf(getCookie(c, COOKIE))) as Session;

  const contentSecurityPolicy = {
    defaultSrc: ["'self'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'"],
    connectSrc: ["'self'", new URL(porthole.url).origin],
    frameAncestors: ["'none'"],
  };

  return (
    new Hono()
      .use(secureHeaders({ contentSecurityPolicy, strictTransportSecurity: false }), csrf())
      // With no sign-in here, tokens must not go to another site whose name points at this machine.
      .use(async (c, next) =>
        c.req.header('host') === new URL(origin).host ? next() : c.redirect(origin),
      )
      .get('/api/session', (c) => c.json(sessionOf(c)))
      .post('/api/session/:tenant', (c) => {
        const { tenant } = visitorOf(c.req.param('tenant'));
        setCookie(c, COOKIE, tenant, { httpOnly: true, sameSite: 'Lax' });
        return c.json({ tenant });
      })
      .post('/api/guest-token', async (c) => {
        const { visitor, overviewId, ordersId } = sessionOf(c);
        const token = await guestToken(porthole, visitor, [
          { type: 'dashboard', id: overviewId },
          // So that a visitor may open the rows behind a chart.
          { type: 'dataset', id: ordersId },
        ]);
        return c.json({ token });
      })
      .post('/api/tenant-token', async (c) =>
        c.json({ token: await tenantToken(porthole, sessionOf(c).visitor) }),
      )
      .on(
        'GET',
        ['/board', '/explore', '/warehouse'],
        serveStatic({ root: pages, path: 'index.html' }),
      )
      .get('*', serveStatic({ root: pages }))
  );
}

import { createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import type { Page } from '@playwright/test';
import { Hono } from 'hono';
import { startApp } from './app-process.ts';
import { test as base } from './fixtures.ts';

export const hostsFolder = join(import.meta.dirname, '../hosts');

function sign(secret: string, claims: object) {
  const text = [{ alg: 'HS256' }, { ...claims, exp: Math.floor(Date.now() / 1000) + 600 }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${text}.${createHmac('sha256', secret).update(text).digest('base64url')}`;
}

/** A site with a strict policy and a token route, and on another origin the API with the sample. */
async function startSite() {
  let app = new Hono();
  const listener = getRequestListener((request) => app.fetch(request), {
    overrideGlobalObjects: false,
  });
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const secret = randomBytes(32).toString('base64url');
  const porthole = await startApp(
    ['packages/server/bin/porthole.js', 'serve'],
    /running at (\S+)\n/,
    {
      PORTHOLE_JWT_SECRET: secret,
      PORTHOLE_ALLOWED_ORIGINS: url,
    },
  );
  const api = `${porthole.url}/api`;
  const tokenOf = (tenant: string) =>
    sign(secret, { sub: 'visitor', tenant_id: tenant, roles: ['admin'] });
  const { result: charts } = await fetch(`${api}/v1/dashboard/sample/charts`, {
    // A build blocks this process for longer than the server keeps an idle connection.
    headers: { Authorization: `Bearer ${tokenOf('acme')}`, Connection: 'close' },
  }).then((response) => response.json());

  return {
    url,
    api,
    tokenOf,
    operatorToken: () => sign(secret, { sub: 'operator', operator: true, roles: ['admin'] }),
    chart: (name: string) => charts.find((chart) => chart.slice_name === name),
    /** Starts the site afresh, and gives it for adding pages. */
    routes({ policy = "default-src 'self'" } = {}) {
      app = new Hono()
        .use(async (context, next) => {
          context.header(
            'Content-Security-Policy',
            `${policy}; connect-src 'self' ${porthole.url}`,
          );
          await next();
        })
        .get('/favicon.ico', (context) => context.body(null, 204))
        .get('/token/:tenant', (context) =>
          context.json({ token: tokenOf(context.req.param('tenant')) }),
        );
      return app;
    },
    async stop() {
      server.close().closeAllConnections();
      await porthole.stop();
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;

export const test = base.extend<object, { site: Site }>({
  site: [
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],
});

/** The paths that a page asks for from now on. */
export function watchRequests(page: Page) {
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  return (pattern: RegExp) => paths.filter((path) => pattern.test(path));
}

/** The warnings and errors that a page prints from now on. */
export function watchConsole(page: Page) {
  const lines: string[] = [];
  page.on('console', (message) => {
    // The tests' own reading of pixels brings this hint.
    if (/warning|error/.test(message.type()) && !message.text().includes('willReadFrequently'))
      lines.push(message.text());
  });
  return lines;
}

import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import type { Bundle } from './bundle.ts';

type Handler = (request: Request) => Response | Promise<Response>;

/** Serves a bundle as a page on loopback, and hands `/api` to `api`. */
export async function serveBundle(
  files: Bundle,
  api?: Handler,
): Promise<{ url: string } & Disposable> {
  const styles = files.has('style.css') ? '<link rel="stylesheet" href="/style.css">' : '';
  const page = `<!doctype html><meta charset="utf-8">${styles}<div id="root"></div><script type="module" src="/main.js"></script>`;

  const fetch: Handler = (request) => {
    const path = new URL(request.url).pathname.slice(1);
    if (api && path.startsWith('api/')) return api(request);
    const body = path === '' ? page : files.get(path);
    if (body === undefined) return new Response(null, { status: 404 });
    const type = path === '' ? 'html' : path.endsWith('.css') ? 'css' : 'javascript';
    return new Response(body as BodyInit, { headers: { 'content-type': `text/${type}` } });
  };

  const server = serve({ fetch, hostname: '127.0.0.1', port: 0 }) as Server;
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}

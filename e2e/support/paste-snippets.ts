import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { expect, type Page } from '@playwright/test';
import { Hono } from 'hono';
import { build } from 'vite';
import { root } from './app-process.ts';

async function copy(page: Page, snippet: string) {
  await page.getByRole('button', { name: `Copy ${snippet}` }).click();
  await expect(page.getByRole('button', { name: `Copied ${snippet}` })).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function buildPage(folder: string, component: string) {
  const files = {
    'embedded.tsx': component,
    'index.html':
      '<!doctype html><div id="root"></div><script type="module" src="main.tsx"></script>',
    'main.tsx': `import { createRoot } from 'react-dom/client';
      import * as embedded from './embedded.tsx';
      const [Embedded] = Object.values(embedded);
      createRoot(document.getElementById('root')).render(<Embedded />);`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: { minify: false, reportCompressedSize: false },
  });
}

/** A new user's own product: nothing but the console's two snippets, on an origin of its own. */
export async function startProduct() {
  // Inside this package, so that the snippets' imports resolve to the built packages.
  const cache = join(import.meta.dirname, '../.cache');
  mkdirSync(cache, { recursive: true });
  const home = mkdtempSync(join(cache, 'product-'));

  let app = new Hono();
  const listener = getRequestListener((request) => app.fetch(request), {
    overrideGlobalObjects: false,
  });
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,

    /** Copies the snippets from the console's page, builds them unchanged and opens the result. */
    async paste(consolePage: Page, snippet: 'React component' | 'HTML' = 'React component') {
      const folder = mkdtempSync(join(home, 'paste-'));
      const code = await copy(consolePage, snippet);
      writeFileSync(join(folder, 'route.ts'), await copy(consolePage, 'Token endpoint'));
      const { GET } = await import(pathToFileURL(join(folder, 'route.ts')).href);
      app = new Hono().get('/api/porthole-token', () => GET());

      if (snippet === 'HTML') {
        const elements = serveStatic({
          root: join(root, 'packages/elements/dist'),
          rewriteRequestPath: (path) => path.replace('/porthole', ''),
        });
        app.get('/', (c) => c.html(`<!doctype html>${code}`)).get('/porthole/*', elements);
      } else {
        await buildPage(folder, code);
        app.get('*', serveStatic({ root: join(folder, 'dist') }));
      }

      const page = await consolePage.context().newPage();
      await page.goto(url);
      return page;
    },

    stop() {
      server.close().closeAllConnections();
      rmSync(home, { recursive: true });
    },
  };
}

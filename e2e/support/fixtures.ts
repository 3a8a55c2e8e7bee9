import { test as base, expect } from '@playwright/test';
import { startConsole, type RunningApp } from './app-process.ts';
import { startProduct } from './paste-snippets.ts';

interface Fixtures {
  /** The console in local mode, as on a first start. */
  porthole: RunningApp;
  product: Awaited<ReturnType<typeof startProduct>>;
  /** The body of every answer that the API has given the browser so far. */
  apiAnswers: () => Promise<string[]>;
  watchPages: void;
}

export const test = base.extend<Fixtures, { shared: RunningApp }>({
  // One console for the tests that add no connection and leave the sample as it is.
  shared: [
    async ({}, use) => {
      const shared = await startConsole();
      await use(shared);
      await shared.stop();
    },
    { scope: 'worker' },
  ],

  async porthole({}, use) {
    const porthole = await startConsole();
    await use(porthole);
    await porthole.stop();
  },

  async product({}, use) {
    const product = await startProduct();
    await use(product);
    product.stop();
  },

  async apiAnswers({ context }, use) {
    const bodies: Promise<string>[] = [];
    context.on('response', (response) => {
      // A request that the page gave up on has no body.
      if (response.url().includes('/api/')) bodies.push(response.text().catch(() => ''));
    });
    await use(() => Promise.all(bodies));
  },

  // Every test also fails on an uncaught error, a CSP violation or a request to another machine.
  watchPages: [
    async ({ context }, use) => {
      const faults: string[] = [];
      await context.exposeFunction('reportFault', (fault: string) => faults.push(fault));
      await context.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
        reportFault(event.violatedDirective + ' blocked ' + event.blockedURI + ' in ' + event.sourceFile))`);
      context.on('weberror', (error) => faults.push(String(error.error().stack)));
      context.on('request', (request) => {
        if (/^https?:\/\/(?!(localhost|127\.0\.0\.1):)/.test(request.url()))
          faults.push(request.url());
      });
      await use();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

import { findBrowser, quietBrowserFlags } from '@porthole/test-support/browser';
import { chromium } from 'playwright';
import { expect, it, onTestFinished } from 'vitest';

it('switches off every feature that Playwright does, as some of them call home', async () => {
  const server = await chromium.launchServer({
    executablePath: findBrowser(),
    args: quietBrowserFlags,
    host: '127.0.0.1',
  });
  onTestFinished(() => server.close());
  const [playwrights, ours] = server
    .process()
    .spawnargs.filter((flag) => flag.startsWith('--disable-features='))
    .map((flag) => flag.split(/[=,]/));
  expect(ours).toEqual(expect.arrayContaining(playwrights));
});

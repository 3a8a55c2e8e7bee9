import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { proxy } from 'hono/proxy';
import { root, startApp } from '../support/app-process.ts';
import { expectPainted } from '../support/chart.ts';
import { expect } from '../support/fixtures.ts';
import { hostsFolder, test, watchConsole, watchRequests } from '../support/host-site.ts';
import { chooseRegion, countOf, figure, orders } from '../support/widgets.ts';

const next = join(root, 'e2e/node_modules/next/dist/bin/next');

test('a server component of Next.js uses the built package with no wrapper', async ({
  page,
  site,
}) => {
  test.slow();
  const folder = join(hostsFolder, 'next');
  await promisify(execFile)(process.execPath, [next, 'build', folder], {
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
  });
  const server = await startApp(
    [next, 'start', folder, '--hostname', '127.0.0.1', '--port', '0'],
    /Local:.*(http:[\d./:]+)[^]*Ready/,
    { HOST_API: site.api, HOST_TOKEN: site.tokenOf('acme') },
  );
  try {
    // The inline scripts are Next's own.
    site
      .routes({ policy: "default-src 'self'; script-src 'self' 'unsafe-inline'" })
      .get('*', async (context) => {
        const answer = await proxy(server.url + context.req.url.slice(site.url.length));
        return context.newResponse(answer.body, answer);
      });

    const printed = watchConsole(page);
    const asked = watchRequests(page);
    const markup = await (await page.goto(site.url))!.text();
    expect(markup).toMatch(/data-theme="dark".*<td[^>]*>\$\d/s);
    const dashboard = page.locator('.ph-dashboard');
    await expectPainted(figure(dashboard, 'Revenue by channel'));
    const all = await countOf(dashboard);
    expect(asked(/^\/(api|token)/)).toEqual([]);

    await chooseRegion(dashboard);
    await expect(orders(dashboard)).not.toHaveText(all);
    expect(printed).toEqual([]);
  } finally {
    await server.stop('SIGKILL');
  }
});

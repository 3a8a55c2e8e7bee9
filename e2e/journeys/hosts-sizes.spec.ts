import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveStatic } from '@hono/node-server/serve-static';
import type { Page } from '@playwright/test';
import { build } from 'vite';
import { expectPainted } from '../support/chart.ts';
import { expect } from '../support/fixtures.ts';
import { test, watchRequests, type Site } from '../support/host-site.ts';

/** Text that survives minifying. Each is expected in one case, so none can go stale unseen. */
const PARTS = {
  chart: 'ph-chart-body',
  echarts: '_echarts_instance_',
  form: 'ph-field-head',
  dashboard: 'ph-dashboard-blank',
  explorer: 'ph-explorer',
  sql: 'ph-sql-code',
  codemirror: 'cm-content',
  ask: 'ph-ask-log',
  extensionHost: 'extension_failed',
  extensionRuntime: '/v1/extensions/active',
  federation: '__FEDERATION__',
};

/** Builds a page as a host would, and opens it. The result weighs what the browser has fetched. */
async function open(
  page: Page,
  site: Site,
  from: string,
  widget: string,
  props: object,
  optsIn?: { policy: string },
) {
  const folder = test.info().outputPath();
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><div id="root"></div><script type="module" src="main.js"></script>',
  );
  // A page of forms is charged for all that their entry exports.
  const keep = from.endsWith('/forms') ? `import * as all from '${from}'; window.all = all;` : '';
  writeFileSync(
    join(folder, 'main.js'),
    `import { createElement as h } from 'react';
    import { createRoot } from 'react-dom/client';
    import { PortholeProvider, ${widget} } from '${from}';
    import '@porthole/react/styles.css';
    ${optsIn ? "import { PortholeExtensions as Around } from '@porthole/react/extensions';" : "import { Fragment as Around } from 'react';"}
    ${keep}
    createRoot(document.querySelector('#root')).render(
      h(PortholeProvider, { url: '${site.api}', tokenUrl: '/token/acme' }, h(Around, null, h(${widget}, ${JSON.stringify(props)}))));`,
  );
  const react = { name: 'react-itself', test: /node_modules\/(react|react-dom|scheduler)\// };
  await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      reportCompressedSize: false,
      rolldownOptions: { output: { codeSplitting: { groups: [react] } } },
    },
  });
  site.routes(optsIn).get('*', serveStatic({ root: join(folder, 'dist') }));
  const asked = watchRequests(page);
  await page.goto(site.url);

  return () => {
    const paths = [...new Set(asked(/^\/assets\/(?!react-itself)/))];
    const read = (path: string) => readFileSync(join(folder, 'dist', path), 'utf8');
    const weigh = (kind: string) =>
      paths
        .filter((path) => path.endsWith(kind))
        .reduce((sum, path) => sum + gzipSync(read(path)).length, 0) / 1000;
    const code = paths
      .filter((path) => path.endsWith('.js'))
      .map(read)
      .join('\n');
    expect(weigh('.css'), 'the stylesheet is counted').toBeGreaterThan(1);
    console.log(
      `${test.info().title}: ${weigh('').toFixed(1)} kB, of which CSS ${weigh('.css').toFixed(1)}`,
    );
    return {
      kB: weigh(''),
      parts: Object.keys(PARTS).filter((part) => code.includes(PARTS[part])),
    };
  };
}

test('the provider and a chart, before a type loads', async ({ page, site }) => {
  await page.route('**/v1/chart/1*', () => {});
  const weigh = await open(page, site, '@porthole/react', 'Chart', { id: 1 });
  await expect(page.getByText('Loading chart…')).toBeVisible();
  const { kB, parts } = weigh();
  expect(parts).toEqual(['chart']);
  expect(kB).toBeLessThanOrEqual(30);
});

test('a big number with its trend', async ({ page, site }) => {
  const weigh = await open(page, site, '@porthole/react', 'Chart', { id: site.chart('Orders').id });
  await expect(page.locator('.ph-big-value')).toHaveText(/\d/);
  const { kB, parts } = weigh();
  expect(parts).toEqual(['chart']);
  expect(kB).toBeLessThanOrEqual(40);
});

test('a first line chart', async ({ page, site }) => {
  const { id } = site.chart('Average order by segment');
  const weigh = await open(page, site, '@porthole/react', 'Chart', { id });
  await expectPainted(page.locator('[data-type=line]'));
  const { kB, parts } = weigh();
  expect(parts).toEqual(['chart', 'echarts']);
  expect(kB).toBeLessThanOrEqual(210);
});

for (const from of ['@porthole/react/forms', '@porthole/react']) {
  test(`a connection form from ${from}`, async ({ page, site }) => {
    const weigh = await open(page, site, from, 'ConnectionForm', { type: 'postgres' });
    await expect(page.getByLabel(/^Host/)).toBeVisible();
    const { kB, parts } = weigh();
    expect(parts).toEqual(['form']);
    expect(kB).toBeLessThanOrEqual(75);
  });
}

test('a dashboard', async ({ page, site }) => {
  const weigh = await open(page, site, '@porthole/react', 'Dashboard', { id: 'sample' });
  await expectPainted(page.locator('[data-type=area]'));
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  expect(weigh().parts).toEqual(['chart', 'echarts', 'dashboard']);
});

test('an explorer', async ({ page, site }) => {
  const weigh = await open(page, site, '@porthole/react', 'Explorer', {
    chartId: site.chart('Orders').id,
  });
  await expect(page.locator('.ph-big-value')).toHaveText(/\d/);
  expect(weigh().parts).toEqual(['chart', 'form', 'explorer']);
});

test('a SQL editor', async ({ page, site }) => {
  const weigh = await open(page, site, '@porthole/react', 'SqlEditor', {});
  await expect(page.locator('.cm-content')).toBeVisible();
  await expect(page.getByLabel('Search tables and columns')).toBeVisible();
  const { kB, parts } = weigh();
  expect(parts).toEqual(['chart', 'sql', 'codemirror', 'extensionHost']);
  expect(kB).toBeLessThanOrEqual(170);
});

test('a chart that opts in to extensions, before and after one is needed', async ({
  page,
  site,
}) => {
  const manifest = {
    activationEvents: ['onCommand:go'],
    contributes: { commands: [{ command: 'go', title: 'Go' }] },
  };
  await page.route('**/v1/extensions/active', (route) =>
    route.fulfill({
      headers: { 'access-control-allow-origin': site.url },
      json: { result: [{ id: 'acme.tool', revision: '1', manifest, entry_path: '/tool.js' }] },
    }),
  );
  await page.route('**/tool.js', () => {});
  const policy = `default-src 'self'; script-src 'self' ${new URL(site.api).origin}`;
  const { id } = site.chart('Orders');
  const weigh = await open(page, site, '@porthole/react', 'Chart', { id }, { policy });
  await expect(page.locator('.ph-big-value')).toHaveText(/\d/);
  expect(weigh().parts).toEqual(['chart', 'form', 'extensionHost', 'extensionRuntime']);
  await page.keyboard.press('Control+k');
  await Promise.all([page.waitForRequest('**/tool.js'), page.getByRole('option').click()]);
  expect(weigh().parts).toContain('federation');
});

test('a question box', async ({ page, site }) => {
  const weigh = await open(page, site, '@porthole/react', 'Ask', {});
  await expect(page.getByLabel('Question', { exact: true })).toBeVisible();
  const { kB, parts } = weigh();
  expect(parts).toEqual(['chart', 'ask']);
  expect(kB).toBeLessThanOrEqual(40);
});

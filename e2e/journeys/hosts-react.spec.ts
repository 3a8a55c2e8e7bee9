import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serveStatic } from '@hono/node-server/serve-static';
import type { Page } from '@playwright/test';
import { html, raw } from 'hono/html';
import { build } from 'vite';
import { root } from '../support/app-process.ts';
import { expectPainted } from '../support/chart.ts';
import { expect } from '../support/fixtures.ts';
import { hostsFolder, test, watchConsole, watchRequests, type Site } from '../support/host-site.ts';
import {
  chooseRegion,
  countOf,
  differences,
  figure,
  orders,
  stylesOf,
} from '../support/widgets.ts';

const REACTS = { 18: 'test-support/react-18/node_modules', 19: 'e2e/node_modules' };
const DARK = 'rgb(21, 24, 30)';

/** The built package under React's development build, which is the one that warns. */
async function buildHost(major: string) {
  const outDir = join(root, 'e2e/.cache', `react-${major}-${test.info().parallelIndex}`);
  for (const side of ['client', 'server']) {
    await build({
      root: join(root, REACTS[major], '..'),
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"development"' },
      oxc: { jsx: { development: false } },
      resolve: { dedupe: ['react', 'react-dom'] },
      ssr: { noExternal: true },
      build: {
        ssr: side === 'server',
        outDir: join(outDir, side),
        emptyOutDir: true,
        minify: false,
        reportCompressedSize: false,
        chunkSizeWarningLimit: Infinity,
        rolldownOptions: {
          input: join(hostsFolder, `react/${side}.jsx`),
          output: { entryFileNames: '[name].mjs' },
          onwarn: () => {},
        },
      },
    });
  }
  const { render } = await import(pathToFileURL(join(outDir, 'server/server.mjs')).href);
  return { render, assets: join(outDir, 'client') };
}

async function serve(site: Site, major: string) {
  const { render, assets } = await buildHost(major);
  const warnings: unknown[] = [];
  const { error } = console;
  console.error = (...line) => warnings.push(line);
  const { props, markup } = await render({
    api: site.api,
    token: site.tokenOf('acme'),
    chartId: site.chart('Average order by segment').id,
  }).finally(() => (console.error = error));
  expect(warnings, 'on the server').toEqual([]);

  const sheet = (path: string) => (context) =>
    context.body(readFileSync(path, 'utf8'), 200, { 'Content-Type': 'text/css' });
  site
    .routes()
    .get('/', (context) =>
      context.html(
        html`<!doctype html>
          <html lang="en">
            <meta charset="utf-8" />
            <link id="ours" rel="stylesheet" href="/ours.css" />
            <div id="root" data-props="${JSON.stringify(props)}">${raw(markup)}</div>
            <script type="module" src="/client.mjs"></script>
          </html>`,
      ),
    )
    .get('/ours.css', sheet(join(root, 'packages/react/dist/styles.css')))
    .get('/broad.css', sheet(join(hostsFolder, 'react/broad.css')))
    .get('*', serveStatic({ root: assets }));
}

async function open(page: Page, site: Site) {
  await page.goto(site.url);
  await expectPainted(page.locator('#chart'));
  await expectPainted(figure(page.locator('#acme'), 'Revenue by channel'));
  await expect(page.getByLabel(/^Host/)).toBeVisible();
  return page.locator('#acme');
}

const change = (page: Page, settings: object) =>
  page.evaluate((next) => window['change'](next), settings);

for (const major of Object.keys(REACTS)) {
  test.describe(`React ${major}`, () => {
    test.beforeAll(({ site }) => serve(site, major));

    test('is dark, with its numbers, before any script runs', async ({ page, site }) => {
      await page.route('**/client.mjs', (route) => route.abort());
      await page.goto(site.url);
      await expect(page.locator('#chart .ph-chart')).toHaveCSS('background-color', DARK);
      await expect(page.locator('#chart tbody tr').first()).toContainText(/\$\d/);
      await expect(figure(page.locator('#acme'), 'Orders')).toContainText(/\d/);
    });

    test('hydrates with no warning, and does not ask for prefetched data', async ({
      page,
      site,
    }) => {
      const printed = watchConsole(page);
      const asked = watchRequests(page);
      const dashboard = await open(page, site);
      await expect(page.locator('html')).toHaveAttribute('data-react', new RegExp(`^${major}\\.`));
      const all = await countOf(dashboard);
      expect(asked(/\/v1\/(chart|dashboard)/)).toEqual([]);

      await chooseRegion(dashboard);
      await expect(orders(dashboard)).not.toHaveText(all);
      expect(asked(/\/v1\/chart\/data/)).not.toEqual([]);
      expect(asked(/^\/token/)).toHaveLength(1);
      expect(printed).toEqual([]);
    });

    test('changes theme, texts, direction and states in place', async ({ page, site }) => {
      const dashboard = await open(page, site);
      const canvas = await page.locator('#chart canvas').first().elementHandle();
      await change(page, { theme: 'light', strings: { 'chart.refresh': 'تحديث' } });
      await expect(figure(dashboard, 'Orders')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
      await page.evaluate(() => {
        document.dir = 'rtl';
        document.body.style.setProperty('--porthole-surface', 'rgb(250, 240, 230)');
      });
      await expect(figure(dashboard, 'Orders')).toHaveCSS('background-color', 'rgb(250, 240, 230)');
      const first = (await figure(dashboard, 'Revenue').boundingBox())!;
      expect((await figure(dashboard, 'Orders').boundingBox())!.x).toBeLessThan(first.x);

      const actions = figure(dashboard, 'Revenue').getByRole('button', { name: /^Actions/ });
      expect((await actions.boundingBox())!.x).toBeLessThan(first.x + first.width / 2);
      await actions.click();
      await expect(page.getByRole('menuitem', { name: 'تحديث' })).toBeInViewport({ ratio: 1 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1360);
      expect(await canvas!.evaluate((element) => element.isConnected)).toBe(true);
      if (process.env.PORTHOLE_TEST_SCREENSHOTS)
        await page.screenshot({
          path: `${process.env.PORTHOLE_TEST_SCREENSHOTS}/right-to-left.png`,
        });

      await change(page, { isEmpty: true });
      await expect(page.locator('#chart').getByText('Nothing sold')).toBeVisible();
    });

    if (major !== '19') return;

    test('two dashboards keep their filters, data and tokens apart', async ({ page, site }) => {
      const acme = await open(page, site);
      const globex = page.locator('#globex');
      await change(page, { hasSecond: true });
      await globex.scrollIntoViewIfNeeded();
      const [ofAcme, ofGlobex] = [await countOf(acme), await countOf(globex)];
      expect(ofGlobex).not.toBe(ofAcme);
      await chooseRegion(globex);
      await expect(orders(globex)).not.toHaveText(ofGlobex);
      await expect(orders(acme)).toHaveText(ofAcme);
      await expect(acme.getByRole('button', { name: /^Region/ })).not.toHaveText(
        (await globex.getByRole('button', { name: /^Region/ }).textContent())!,
      );
    });

    test('a refused token is renewed once, past one failure, with the filter kept', async ({
      page,
      site,
    }) => {
      const answers = [{ body: 'stale' }, { status: 503 }];
      let asked = 0;
      await page.route('**/token/acme', (route) =>
        answers[asked++] ? route.fulfill(answers[asked - 1]) : route.fallback(),
      );
      await page.goto(site.url);
      const dashboard = page.locator('#acme');
      const all = await countOf(dashboard);
      await chooseRegion(dashboard);
      await expect(orders(dashboard)).not.toHaveText(all);
      await expect(dashboard.getByRole('checkbox').first()).toBeChecked();
      await expect(dashboard.getByRole('alert')).toHaveCount(0);
      expect(asked).toBe(3);
    });

    for (const order of ['before', 'after'] as const) {
      test(`no style crosses over when the host's load ${order} ours`, async ({ page, site }) => {
        await page.emulateMedia({ reducedMotion: 'reduce' });
        const dashboard = await open(page, site);
        await dashboard.getByRole('button', { name: /^Region/ }).click();
        await expect(dashboard.getByRole('checkbox').first()).toBeVisible();
        await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
        const settle = () =>
          page.waitForFunction(() =>
            document.getAnimations().every((one) => one.playState !== 'running'),
          );
        // Charts are drawn again as the page's width changes, so only their frames are compared.
        const inside = page.locator('.ph-root, .ph-root *:not(svg *, .ph-chart-area *)');
        await settle();
        const plain = await stylesOf(inside);
        expect(plain.length).toBeGreaterThan(50);

        await page.locator('#ours').evaluate(
          (ours, where) =>
            new Promise((onload) =>
              ours[where](
                Object.assign(document.createElement('link'), {
                  rel: 'stylesheet',
                  href: '/broad.css',
                  onload,
                }),
              ),
            ),
          order,
        );
        await expect(page.locator('#own button')).toHaveCSS('color', 'rgb(0, 128, 0)');
        await settle();
        expect(differences(plain, await stylesOf(inside))).toEqual([]);

        const outside = page.locator('html, body, main, section:not(.ph-root *), #own, #own *');
        const withOurs = await stylesOf(outside);
        await page.locator('#ours').evaluate((ours) => ours.remove());
        expect(differences(withOurs, await stylesOf(outside))).toEqual([]);
      });
    }
  });
}

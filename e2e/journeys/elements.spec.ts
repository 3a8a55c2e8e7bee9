import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility.ts';
import { root } from '../support/app-process.ts';
import { expectPainted } from '../support/chart.ts';
import { saveChart } from '../support/explorer.ts';
import { expect } from '../support/fixtures.ts';
import { hostsFolder, test, watchRequests, type Site } from '../support/host-site.ts';
import {
  chooseRegion,
  countOf,
  differences,
  figure,
  orders,
  stylesOf,
} from '../support/widgets.ts';

const dist = join(root, 'packages/elements/dist');
const SCRIPT = '<script type="module" src="/porthole.js"></script>';

const as = (site: Site, tenant: string) => `url="${site.api}" token-url="/token/${tenant}"`;

/** Opens a plain page with hostile CSS. The result gives the details of an event that reached it. */
async function open(page: Page, site: Site, body: string, script = SCRIPT) {
  site
    .routes()
    .get('/', (context) =>
      context.html(`<!doctype html><html lang="en"><title>Plain</title>
        <link rel="stylesheet" href="/hostile.css">${script}<main><h1>Sales</h1>${body}</main>`),
    )
    .get('/hostile.css', serveStatic({ root: join(hostsFolder, 'plain') }))
    .get('*', serveStatic({ root: dist }));
  await page.addInitScript(() => {
    window['heard'] = [];
    for (const name of ['select', 'state-change', 'change', 'saved', 'ready', 'cancel', 'error'])
      document.addEventListener(`porthole-${name}`, ({ detail }: CustomEventInit) =>
        window['heard'].push([name, detail instanceof Error ? detail['code'] : detail]),
      );
  });
  await page.goto(site.url);
  return async (name: string) =>
    (await page.evaluate(() => window['heard'])).flatMap(([one, detail]) =>
      one === name ? [detail] : [],
    );
}

test('a dashboard works under hostile CSS, and its state can be restored', async ({
  page,
  site,
}) => {
  const heard = await open(
    page,
    site,
    `<porthole-dashboard ${as(site, 'acme')} dashboard-id="sample" theme="auto"></porthole-dashboard>`,
  );
  const dashboard = page.locator('porthole-dashboard');
  const all = await countOf(dashboard);
  await expectPainted(figure(dashboard, 'Revenue by channel'));
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await expect(page.locator('h1')).toHaveCSS('text-transform', 'uppercase');
  // On its own surface, as the hostile page has no dark mode.
  await dashboard.evaluate((element) => {
    document.documentElement.style.colorScheme = 'light dark';
    document.querySelector('h1')!.style.setProperty('color', 'canvastext', 'important');
    element.style.background = 'canvas';
  });
  await expectAccessible(page, 'elements-dashboard');

  await figure(dashboard, 'Revenue by channel').locator('canvas').first().hover();
  await expect(dashboard.locator('.ph-tooltip')).toHaveCSS('text-transform', 'none');
  await expect(dashboard.locator('.ph-tooltip')).toBeVisible();

  await chooseRegion(dashboard);
  await expect(orders(dashboard)).not.toHaveText(all);
  const filtered = await countOf(dashboard);
  const [state] = await heard('state-change');
  expect(state.filters.region).toHaveLength(1);
  expect(await dashboard.evaluate((element) => element['state'])).toEqual(state);

  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  // The page shifts when its stylesheet goes, which would change what is hovered.
  await page.mouse.move(0, 0);
  const parts = dashboard.locator('.ph-popup, .ph-popup *, .ph-chart-title, .ph-big-value');
  await page.waitForFunction(() =>
    document
      .querySelector('porthole-dashboard')!
      .shadowRoot!.getAnimations()
      .every((one) => one.playState !== 'running'),
  );
  const hostile = await stylesOf(parts);
  await page.locator('link').evaluate((link) => link.remove());
  expect(differences(await stylesOf(parts), hostile)).toEqual([]);

  await page.reload();
  await expect(orders(dashboard)).toHaveText(all);
  await dashboard.evaluate((element, saved) => (element['state'] = saved), state);
  await expect(orders(dashboard)).toHaveText(filtered);
});

test('elements share a token only with those of the same source', async ({ page, site }) => {
  const asked = watchRequests(page);
  const chart = (tenant: string, name: string) =>
    `<porthole-chart ${as(site, tenant)} chart-id="${site.chart(name).id}"></porthole-chart>`;
  await open(
    page,
    site,
    chart('acme', 'Orders') + chart('acme', 'Revenue') + chart('globex', 'Orders'),
  );
  const values = page.locator('.ph-big-value');
  await expect(values).toHaveText([/\d/, /\d/, /\d/]);
  const [acme, , globex] = await values.allTextContents();
  expect(acme).not.toBe(globex);
  expect(asked(/^\/token/).toSorted()).toEqual(['/token/acme', '/token/globex']);
  const code = asked(/\.js$/)
    .map((path) => readFileSync(join(dist, path), 'utf8'))
    .join('');
  expect(code.match(/ph-big-value"|ph-big-value`/)).not.toBeNull();
  expect(code.match(/_echarts_instance_|["`]ph-field-head|["`]ph-dashboard-blank/)).toBeNull();

  const first = page.locator('porthole-chart').first();
  await first.evaluate((element) => element.setAttribute('token-url', '/token/globex'));
  await expect(values.first()).toHaveText(globex);
  expect(asked(/^\/token/)).toHaveLength(2);

  // With the last element goes the token, so the next visitor gets their own.
  await page
    .locator('main')
    .evaluate((main, markup) => (main.innerHTML = markup), chart('globex', 'Orders'));
  await expect(values).toHaveText([globex]);
  expect(asked(/^\/token/)).toHaveLength(3);
});

test('elements share one queue', async ({ page, site }) => {
  const held: (() => Promise<void>)[] = [];
  let isOpen = false;
  await page.route('**/chart/data*', (route) =>
    isOpen ? route.fallback() : void held.push(() => route.fallback()),
  );
  const charts = Array.from({ length: 8 }, (_, at) => {
    const filters = JSON.stringify([{ col: 'amount', op: '>', val: at }]);
    return `<porthole-chart ${as(site, 'acme')} chart-id="${site.chart('Orders').id}" filters='${filters}'></porthole-chart>`;
  });
  await open(page, site, charts.join(''));
  await expect.poll(() => held.length).toBe(6);
  await held[0]();
  await expect(page.locator('.ph-big-value')).toHaveCount(1);
  await expect.poll(() => held.length).toBe(7);
  isOpen = true;
  await Promise.all(held.slice(1).map((release) => release()));
  await expect(page.locator('.ph-big-value')).toHaveCount(8);
});

test('a chart takes early properties, tells of clicks, and survives a move', async ({
  page,
  site,
}) => {
  const heard = await open(
    page,
    site,
    `<porthole-chart url="${site.api}" heading="Late" selectable></porthole-chart>`,
    '',
  );
  const chart = page.locator('porthole-chart');
  await chart.evaluate(
    (element, { token, datasetId }) =>
      void Object.assign(element, {
        heading: 'Early',
        getToken: () => token,
        definition: {
          datasetId,
          type: 'table',
          query: { columns: ['channel'], metrics: ['count'] },
        },
      }),
    { token: site.tokenOf('acme'), datasetId: site.chart('Orders').datasource_id },
  );
  await page.addScriptTag({ type: 'module', url: '/porthole.js' });
  const cell = figure(chart, 'Early').locator('tbody').getByRole('button').first();
  await cell.click();
  expect(await heard('select')).toMatchObject([{ values: { channel: await cell.textContent() } }]);

  const table = await chart.locator('table').elementHandle();
  await chart.evaluate((element) => {
    document.body.append(element);
    element.setAttribute('heading', 'Moved');
    element['theme'] = 'dark';
    document.body.style.setProperty('--porthole-radius', '2px');
  });
  await expect(figure(chart, 'Moved')).toHaveCSS('background-color', 'rgb(21, 24, 30)');
  await expect(figure(chart, 'Moved')).toHaveCSS('border-radius', '3px');
  expect(await table!.evaluate((element) => element.isConnected)).toBe(true);
});

test('a bad attribute is named, and mending it is enough', async ({ page, site }) => {
  const heard = await open(
    page,
    site,
    `<porthole-chart ${as(site, 'acme')} chart-id="seven"></porthole-chart>
    <porthole-chart ${as(site, 'acme')} chart-id="1" filters="[{col}]"></porthole-chart>
    <porthole-chart chart-id="1"></porthole-chart>
    <porthole-dashboard ${as(site, 'acme')}></porthole-dashboard>`,
  );
  await expect(page.getByRole('alert')).toHaveText([
    '<porthole-chart>: chart-id must be a whole number above 0.',
    /filters must be valid JSON/,
    /url is missing/,
    /dashboard-id is missing/,
  ]);
  expect(await heard('error')).toEqual(Array(4).fill('invalid_attribute'));
  const first = page.locator('porthole-chart').first();
  await first.evaluate(
    (element, id) => element.setAttribute('chart-id', id),
    ` ${site.chart('Orders').id} `,
  );
  await countOf(first);
});

test('the connection form tells of changes and of Cancel', async ({ page, site }) => {
  const heard = await open(
    page,
    site,
    `<porthole-connection-form ${as(site, 'acme')} cancellable></porthole-connection-form>`,
  );
  await page.getByRole('button', { name: /^PostgreSQL/ }).click();
  await page.getByLabel(/^Host/).fill('localhost');
  await page.getByLabel(/^Host/).blur();
  await expect
    .poll(async () => (await heard('change')).at(-1))
    .toMatchObject({ type: 'postgres', configuration: { host: 'localhost' } });
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await heard('cancel')).toHaveLength(1);
});

test('the explorer previews, and tells of changes and saves', async ({ page, site }) => {
  const { id } = site.chart('Revenue by category');
  const heard = await open(
    page,
    site,
    `<porthole-explorer ${as(site, 'acme')} chart-id="${id}"></porthole-explorer>`,
  );
  await expectPainted(page.getByRole('figure'));
  await page.getByRole('radio', { name: 'Table', exact: true }).check({ force: true });
  await expect(page.getByRole('figure')).toHaveAttribute('data-type', 'table');
  expect((await heard('change')).at(-1)).toMatchObject({ type: 'table' });

  await saveChart(page, 'Ours', 'Save as new');
  await expect
    .poll(() => heard('saved'))
    .toMatchObject([{ slice_name: 'Ours', viz_type: 'table' }]);
  await saveChart(page, 'Renamed');
  await expect.poll(() => heard('saved')).toHaveLength(2);
  const [copy, renamed] = await heard('saved');
  expect(copy.id).not.toBe(id);
  expect(renamed).toMatchObject({ id: copy.id, slice_name: 'Renamed' });
});

test('a dashboard tells when it is ready to print', async ({ page, site }) => {
  const held = Promise.withResolvers<void>();
  await page.route('**/chart/data*', async (route) => {
    if (route.request().postDataJSON()?.form_data.slice_id === site.chart('Latest orders').id)
      await held.promise;
    await route.fallback();
  });
  const heard = await open(
    page,
    site,
    `<porthole-dashboard ${as(site, 'acme')} dashboard-id="sample" print></porthole-dashboard>`,
  );
  const ready = page.locator('.ph-chart[data-status=ready]');
  await expect(ready).toHaveCount(11);
  expect(await heard('ready')).toEqual([]);
  held.resolve();
  await expect.poll(() => heard('ready')).toHaveLength(1);
  expect(await ready.count()).toBe(12);
});

test('a dashboard tells of a save, and of an editor that cannot be downloaded', async ({
  page,
  site,
}) => {
  const created = await page.request.post(`${site.api}/v1/dashboard`, {
    headers: { Authorization: `Bearer ${site.tokenOf('acme')}` },
    data: { dashboard_title: 'Draft' },
  });
  const { id } = await created.json();
  const heard = await open(
    page,
    site,
    `<porthole-dashboard ${as(site, 'acme')} dashboard-id="${id}" editable></porthole-dashboard>`,
  );
  const edit = page.getByRole('button', { name: 'Edit', exact: true });
  await page.route('**/editor-*.js', (route) => route.abort(), { times: 1 });
  await edit.click();
  await expect(page.getByRole('alert')).toContainText('The editor could not be downloaded.');

  await page.reload();
  await edit.click();
  await page.getByLabel('Dashboard title').fill('Plan');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => heard('saved')).toMatchObject([{ id, dashboard_title: 'Plan' }]);
});

test('a menu that cannot be downloaded is said to be, and the chart stays', async ({
  page,
  site,
}) => {
  await page.route('**/chart-menu-*.js', (route) => route.abort());
  const heard = await open(
    page,
    site,
    `<porthole-chart ${as(site, 'acme')} chart-id="${site.chart('Orders').id}"></porthole-chart>`,
  );
  await page.getByRole('button', { name: 'Actions for Orders' }).click();
  await expect(page.getByRole('alert')).toContainText('The menu could not be downloaded.');
  await expect(page.locator('.ph-big-value')).toHaveText(/\d/);
  expect(await heard('error')).toEqual(['network_error']);
});

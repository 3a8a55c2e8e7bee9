import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { build } from 'vite';
import { chartRows, expectPainted } from '../support/chart.ts';
import { expect } from '../support/fixtures.ts';
import { hostsFolder, test } from '../support/host-site.ts';

test("an MCP client shows our chart of its user's rows, in its own theme", async ({
  page,
  site,
}) => {
  const outDir = test.info().outputPath('host');
  const input = join(hostsFolder, 'mcp/host.js');
  await build({
    configFile: false,
    logLevel: 'silent',
    build: { outDir, rolldownOptions: { input, output: { entryFileNames: 'host.js' } } },
  });
  site
    // The app's frame inherits it. The official client tries eval.
    .routes({ policy: "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:" })
    .get('/', (c) => c.html('<!doctype html><script type="module" src="host.js"></script>'))
    .get('*', serveStatic({ root: outDir }));
  await page.goto(site.url);
  const token = site.tokenOf('acme');
  const show = (name: string, given: object) =>
    page.evaluate(`showTool(${JSON.stringify({ api: site.api, token, name, input: given })})`);
  const app = page.frameLocator('iframe');
  const chart = app.getByRole('figure');

  const config = { chart_type: 'bar', columns: ['channel'], metrics: ['count'] };
  await show('generate_chart', { dataset_id: 1, chart_name: 'Orders by channel', config });
  await expectPainted(chart);
  await expect(chart).toHaveAccessibleName('Orders by channel');
  const answer = await page.request.post(`${site.api}/v1/chart/data`, {
    headers: { Authorization: `Bearer ${token}` },
    data: {
      datasource: { id: 1, type: 'table' },
      queries: [{ columns: ['channel'], metrics: ['count'], orderby: [['count', false]] }],
    },
  });
  const rows = (await answer.json()).result[0].data.map(({ channel, count }) => [
    channel,
    count.toLocaleString('en-US'),
  ]);
  expect(await chartRows(chart)).toHaveLength(rows.length);
  expect(await chartRows(chart)).toEqual(expect.arrayContaining(rows));
  await expect(page.locator('iframe')).toHaveAttribute('height', /^[34]\d\d$/);

  await expect(chart).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.evaluate(`setHostContext({ theme: 'dark' })`);
  await expect(chart).toHaveCSS('background-color', 'rgb(21, 24, 30)');
  await page.evaluate(
    `setHostContext({ theme: 'dark', styles: { variables: { '--color-background-primary': '#302820' } } })`,
  );
  await expect(chart).toHaveCSS('background-color', 'rgb(48, 40, 32)');
  if (process.env.PORTHOLE_TEST_SCREENSHOTS)
    await page.screenshot({ path: `${process.env.PORTHOLE_TEST_SCREENSHOTS}/chart-app.png` });

  await show('get_chart_preview', { identifier: site.chart('Orders').id });
  await expect(app.locator('.ph-big-value')).toHaveText(/\d/);

  // Saved under Superset's name for the type, and in a time zone.
  const datasource = { id: 1, type: 'table' };
  const saved = await page.request.post(`${site.api}/v1/chart`, {
    headers: { Authorization: `Bearer ${token}` },
    data: {
      slice_name: 'In Tokyo',
      viz_type: 'echarts_timeseries_bar',
      datasource_id: 1,
      query_context: {
        datasource,
        queries: [{ columns: ['channel'], metrics: ['count'] }],
        time_zone: 'Asia/Tokyo',
      },
    },
  });
  const asked = page.waitForRequest((request) =>
    /chart_app_data.*Asia\/Tokyo/.test(request.postData() ?? ''),
  );
  await show('get_chart_preview', { identifier: (await saved.json()).id });
  await asked;
  await expectPainted(chart);

  await show('get_chart_preview', { identifier: 404 });
  await expect(app.getByRole('alert')).toContainText('404');
});

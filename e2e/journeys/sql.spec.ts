import { serveStatic } from '@hono/node-server/serve-static';
import type { Page } from '@playwright/test';
import { startModel } from '@porthole/test-support/model';
import { expectAccessible } from '../support/accessibility.ts';
import { root, startConsole } from '../support/app-process.ts';
import { chartRows, expectPainted } from '../support/chart.ts';
import { choose, dialogOf } from '../support/console.ts';
import { expect } from '../support/fixtures.ts';
import { test, watchRequests } from '../support/host-site.ts';

const BY_CHANNEL =
  'SELECT channel, count(*) AS orders, sum(amount) AS revenue\nFROM orders\nGROUP BY 1\nORDER BY 3 DESC';

const codeOf = (page: Page) => page.locator('.cm-content');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function callTool(page: Page, url: string, name: string, input: object) {
  const data = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: input } };
  return (await (await page.request.post(url, { data })).json()).result.structuredContent;
}

async function ask(page: Page, question: string) {
  await expect(page.getByLabel('Database', { exact: true })).toBeVisible();
  await page.getByLabel('Question', { exact: true }).fill(question);
  await page.keyboard.press('Enter');
}

async function stepBackOver(page: Page, text: string) {
  for (let left = text.length; left > 0; left -= 1) await page.keyboard.press('ArrowLeft');
}

/** Completes the word that is being typed. */
async function complete(page: Page, start: string, option: RegExp) {
  await page.keyboard.type(start);
  await page.locator('.cm-tooltip').getByRole('option', { name: option }).click();
}

test('from an AI client to SQL, a dataset and a question', async ({ page }) => {
  // Seven screens under axe, light and dark.
  test.slow();
  const model = await startModel();
  const porthole = await startConsole({
    PORTHOLE_MODEL_PROVIDER: 'openai',
    PORTHOLE_MODEL: 'stand-in',
    PORTHOLE_MODEL_BASE_URL: model.url,
    PORTHOLE_MODEL_API_KEY: model.apiKey,
  });
  try {
    await page.goto(`${porthole.url}/ai-clients`);
    await page.getByRole('button', { name: 'Copy HTTP configuration' }).click();
    const { url } = JSON.parse(await page.evaluate(() => navigator.clipboard.readText())).mcpServers
      .porthole;
    await expectAccessible(page, 'ai-clients');
    const tool = (name: string, input = {}) => callTool(page, url, name, input);

    await test.step("the tools' links open their pages", async () => {
      const config = { chart_type: 'bar', columns: ['channel'], metrics: ['count'] };
      const links = [
        await tool('generate_explore_link', { dataset_id: 1 }),
        await tool('generate_explore_link', { dataset_id: 1, config }),
        await tool('get_chart_info', { identifier: 1 }),
        (await tool('list_dashboards')).dashboards[0],
      ];
      for (const link of links) {
        await page.goto(link.url);
        await expect(page.getByRole('figure').first()).toHaveAttribute('data-status', 'ready');
      }
    });

    await test.step('SQL', async () => {
      await page.goto((await tool('open_sql_lab_with_context', { sql: BY_CHANNEL })).url);
      await expect(codeOf(page)).toContainText('GROUP BY 1');
      await expect(page.getByText('No results yet')).toBeVisible();
      await button(page, 'Run').click();
      const { rows } = await tool('run_query', { sql: BY_CHANNEL });
      await expect
        .poll(() => chartRows(page.getByRole('tabpanel', { name: 'Results' })))
        .toEqual(rows.map((row) => Object.values(row).map(String)));
      await expectAccessible(page, 'sql-results');

      await page.getByRole('tab', { name: 'Chart' }).click();
      await expectPainted(page.getByRole('figure'));
      await page.getByLabel('Values').selectOption({ label: 'revenue' });
      await expectAccessible(page, 'sql-chart');
      for (const type of ['pie', 'scatter', 'histogram', 'box_plot', 'line']) {
        await page.getByLabel('Type').selectOption(type);
        await expect(page.locator(`[data-type=${type}] canvas`)).toBeVisible();
      }

      await button(page, 'Save as dataset').click();
      await page.keyboard.type('channels\n');
      await page.getByRole('link', { name: 'Open channels' }).click();
      await button(page, 'Edit revenue').click();
      await choose(dialogOf(page), 'What language models see', 'Nothing');
      await button(page, 'Save').click();
      await expect(page.getByRole('cell', { name: 'Nothing' })).toBeVisible();
      const { columns } = await tool('get_schema', { table_name: 'channels' });
      expect(columns.map(({ name }) => name)).toEqual(['channel', 'orders']);
    });

    await test.step('a question', async () => {
      await page.getByRole('link', { name: 'Ask', exact: true }).click();
      model.replies.push(
        { clarification: 'By channel, or by <b>nation</b>?' },
        {
          sql: 'SELECT channel, sum(amount) AS revenue FROM orders GROUP BY 1 ORDER BY 2 DESC',
          message: 'Revenue by channel.',
        },
      );
      await expect(page.getByText('Ask about your data')).toBeVisible();
      await ask(page, 'Where does revenue come from?');
      await expect(page.locator('.ph-notice')).toContainText('<b>nation</b>');
      await ask(page, 'By channel');
      await expectPainted(page.getByRole('figure'));
      await expect(page.getByText(/rows · Tokens: 100 in \(80 cached\), 10 out/)).toBeVisible();
      await expectAccessible(page, 'ask');
      await button(page, 'Edit the SQL').click();
      await expect(codeOf(page)).toContainText('SELECT channel, sum(amount)');
    });

    await test.step('completion, a selection, pages and errors', async () => {
      await expect(page.getByText(/^\d+ tables$/)).toBeVisible();
      await codeOf(page).fill('');
      await complete(page, 'SELECT order_id FROM ord', /^orders/);
      await page.keyboard.type(' ORDER BY amo');
      await expect(page.getByRole('option', { name: /^amount/ })).toBeVisible();
      await expectAccessible(page, 'sql-completion');
      await page.keyboard.type('x');
      await page.keyboard.press('Control+Enter');
      await expect(page.locator('.ph-sql').getByRole('alert')).toContainText('amox');
      await expectAccessible(page, 'sql-error');
      await stepBackOver(page, ' ORDER BY amox');
      await page.keyboard.press('Shift+Home');
      await button(page, 'Run selection').click();
      await button(page, 'Next').click();
      await expect(page.getByText(/^Rows 1,001–2,000/)).toBeVisible();
      await button(page, 'Schema…').click();
      await expect(
        dialogOf(page).locator('.ph-runtime-settled, [role=combobox]').first(),
      ).toBeVisible();
      await expectAccessible(page, 'sql-schema');
      await button(page, 'Apply').click();
      await expect(page.getByText('No results yet')).toBeVisible();
    });
  } finally {
    model.stop();
    await porthole.stop();
  }
});

test('the elements work over MCP from another origin, under a strict policy', async ({
  page,
  site,
}) => {
  // Other journeys share the site, so the grants that it has stay.
  const [grantsUrl, headers] = [
    `${site.api}/v1/dataset/1/grants`,
    { Authorization: `Bearer ${site.operatorToken()}` },
  ];
  const { result: grants } = await (await page.request.get(grantsUrl, { headers })).json();
  const data = { grants: [...grants, { permission: 'sql', tenant_id: 'initech' }] };
  await expect(await page.request.put(grantsUrl, { headers, data })).toBeOK();
  const shared = `url="${site.api}" token-url="/token/initech" transport="mcp"`;
  site
    .routes()
    .get('/', (c) =>
      c.html(
        `<!doctype html><script type="module" src="porthole.js"></script><porthole-ask ${shared}></porthole-ask>`,
      ),
    )
    .get('*', serveStatic({ root: `${root}/packages/elements/dist` }));
  const asked = watchRequests(page);
  await page.goto(site.url);
  await ask(page, 'How many orders?');
  await expect(page.getByText('PORTHOLE_MODEL_PROVIDER')).toBeVisible();
  expect(asked(/code-mirror/)).toEqual([]);

  await page.evaluate(
    (html) => (document.body.innerHTML = html),
    `<porthole-sql-editor ${shared}></porthole-sql-editor>`,
  );
  await page.evaluate(() =>
    addEventListener(
      'porthole-result',
      (event) => (document.title = JSON.stringify((event as CustomEvent).detail.rows)),
    ),
  );
  await expect(page.getByText(/^\d+ tables?$/)).toBeVisible();
  await codeOf(page).fill('SELECT DISTINCT  FROM orders o');
  await stepBackOver(page, ' FROM orders o');
  await complete(page, 'o.ten', /^tenant/);
  await page.keyboard.press('Control+Enter');
  await expect(page).toHaveTitle('[{"tenant":"initech"}]');
  await expect(page.locator('.cm-scroller')).toHaveCSS('display', 'flex');
  expect(asked(/code-mirror/)).toHaveLength(1);
  // Only the panels, which no tool serves, use REST.
  expect(asked(/\/v1\/(?!me$|extensions\/porthole\/)/)).toEqual([]);
});

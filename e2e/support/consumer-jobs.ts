import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { expectPainted } from './chart.ts';
import type { Consumer } from './consumer.ts';

/** Runs `porthole serve`, which leaves the sample in the project's data folder. */
export async function makeSample(consumer: Consumer, name = '@porthole/server') {
  const bin = `node_modules/${name === 'porthole' ? 'porthole/packages/server' : name}/bin/porthole.js`;
  const server = await consumer.start([bin, 'serve'], /running at (\S+)\n/, {
    PORTHOLE_DATA_DIR: '',
  });
  const answer = await fetch(`${server.url}/api/v1/dashboard/sample`).finally(() => server.stop());
  expect(answer.status, server.output()).toBe(200);
  cpSync(join(consumer.folder, '.porthole'), join(consumer.folder, '.operator'), {
    recursive: true,
  });
}

/** Builds and starts the Next.js app that is in the project. */
export async function startNextApp(consumer: Consumer, ...flags: string[]) {
  expect(await consumer.bin('next', 'build', ...flags)).not.toMatch(/warning/i);
  return consumer.start(
    ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'],
    /Local:.*(http:[\d./:]+)[^]*Ready/,
    { OPERATOR_DATA_DIR: '.operator' },
  );
}

export async function expectFormAndChart(page: Page, url: string) {
  await page.goto(url);
  await expectPainted(page.getByRole('figure', { name: 'Revenue by channel' }));
  await page.getByLabel(/^Host/).fill('db.example.com');
  // Only our stylesheet rounds it.
  await expect(page.getByLabel(/^Host/)).not.toHaveCSS('border-radius', '0px');
}

export function caller(api: string) {
  return async (path: string, body?: object, method = body ? 'POST' : 'GET') => {
    const response = await fetch(api + path, {
      method,
      headers: {
        Accept: 'application/json, text/event-stream',
        'Content-Type': body instanceof Uint8Array ? 'application/zip' : 'application/json',
      },
      body: body instanceof Uint8Array ? new Uint8Array(body) : JSON.stringify(body),
    });
    const text = await response.text();
    expect(response.ok, `${path}: ${text.slice(0, 500)}`).toBe(true);
    return /^(event:|\{)/.test(text) ? JSON.parse(text.slice(text.indexOf('{'))) : text;
  };
}

/** As the operator, uses each part that loads a file, a thread or a native module at run time. */
export async function expectLoadedParts(api: string) {
  const call = caller(api);
  const chartData = async (query: object) =>
    (await call('/v1/chart/data', { datasource: { id: 1, type: 'table' }, queries: [query] }))
      .result[0];

  const { result } = await call('/v1/sql', { sql: 'SELECT count(*) AS n FROM orders' });
  const orders = result.rows[0].n;
  expect(orders).toBeGreaterThan(1000);

  const month = { sqlExpression: 'ordered_at', label: 'month', expressionType: 'SQL' };
  const options = { time_grain: 'P1M', periods: 2, confidence_interval: 0.8, index: 'month' };
  const forecast = await chartData({
    columns: [{ ...month, columnType: 'BASE_AXIS', timeGrain: 'P1M' }],
    metrics: ['count'],
    post_processing: [{ operation: 'prophet', options }],
  });
  expect(forecast.data.at(-1)).toMatchObject({ count: null, count__yhat: expect.any(Number) });

  const params = { uri: 'ui://porthole/chart.html' };
  const read = await call('/mcp', { jsonrpc: '2.0', id: 1, method: 'resources/read', params });
  expect(read.error).toBeUndefined();
  expect(read.result.contents[0].text.includes('ph-chart-body')).toBe(true);

  const rollups = [{ columns: ['tenant', 'segment'], metrics: ['count'] }];
  await call('/v1/dataset/1', { acceleration: { automatic_rollups: false, rollups } }, 'PUT');
  const states = async () =>
    (await call('/v1/dataset/1/rollups')).result.map(({ state, note }) => [state, note]);
  await expect.poll(states, { timeout: 60_000 }).toEqual([['ready', null]]);
  expect(await chartData({ metrics: ['count'] })).toMatchObject({
    acceleration: { source: 'rollup' },
    data: [{ count: orders }],
  });

  expect(await call('/metrics')).toMatch(/^porthole_\w+\{.*\} [1-9]/m);
}

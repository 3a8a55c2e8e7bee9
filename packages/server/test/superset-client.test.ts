import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { serve } from '@hono/node-server';
import { runDuckDb } from '@porthole/test-support/flights';
import { supersetClientScript } from '@porthole/test-support/superset-client';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { axisOf, requestOf, sumOf } from './support/duckdb-file.ts';
import { signToken, startPorthole, type TestPorthole } from './support/harness.ts';
import { createSalesDataset, SALES_SQL } from './support/sales.ts';

const RECORDED = join(import.meta.dirname, '../../../../shared/cases/client-requests');
const LAST_YEAR = `segment = 'AUTO' AND d >= current_date - INTERVAL 1 YEAR AND d < current_date`;

let server: TestPorthole;
let id: number;
beforeAll(async () => {
  server = startPorthole();
  id = await createSalesDataset(server);
});
afterAll(() => server.close());

const byHand = async (sql: string) =>
  (await runDuckDb(':memory:', `${SALES_SQL}; ${sql}`)).map(Object.values);
const roughly = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 5) : cell)));

const lastYear = [
  { col: 'd', op: 'TEMPORAL_RANGE', val: 'Last year' },
  { col: 'segment', op: 'IN', val: ['AUTO'] },
];
const RUNNING_TOTAL = `SELECT epoch_ms(date_trunc('month', d))::DOUBLE AS month, (sum(sum(amt)) OVER (ORDER BY month))::DOUBLE
  FROM sales WHERE ${LAST_YEAR} GROUP BY 1 ORDER BY 1`;

it("answers Superset's own client, as a user and as a guest", async () => {
  const http = serve({
    fetch: server.porthole.fetch,
    port: 0,
    hostname: '127.0.0.1',
    overrideGlobalObjects: false,
  });
  onTestFinished(() => void http.close());
  await once(http, 'listening');
  const host = `127.0.0.1:${(http.address() as AddressInfo).port}`;
  const page = {
    fetch,
    URL,
    FormData,
    setTimeout,
    clearTimeout,
    location: { href: `http://${host}/` },
  };
  const { SupersetClientClass } = runInNewContext(
    `var window = globalThis; ${await supersetClientScript()}; superset`,
    page,
  );

  const post_processing = [
    { operation: 'pivot', options: { index: ['d'], aggregates: { total: { operator: 'mean' } } } },
    { operation: 'cum', options: { operator: 'sum', columns: { total: 'total' } } },
    { operation: 'flatten' },
  ];
  const jsonPayload = requestOf(id, {
    columns: [axisOf('d', 'P1M')],
    metrics: [sumOf('amt')],
    filters: lastYear,
    post_processing,
  });
  const minted = await server.operator.post('/v1/security/guest_token/', {
    user: {},
    resources: [{ type: 'dataset', id: String(id) }],
    rls: [],
  });
  const bearer = await signToken({ sub: 'analyst', roles: ['viewer'], operator: true });
  const expected = roughly(await byHand(RUNNING_TOTAL));
  for (const signIn of [
    { headers: { Authorization: `Bearer ${bearer}` } },
    { guestToken: minted.body.token },
  ]) {
    const client = new SupersetClientClass({ protocol: 'http:', host, ...signIn });
    await client.init();
    const { json } = await client.post({
      endpoint: '/api/v1/chart/data',
      jsonPayload,
      parseMethod: 'json-bigint',
    });
    expect(Array.from(json.result[0].data, Object.values)).toEqual(expected);
  }
});

describe.skipIf(!existsSync(RECORDED))("requests recorded from Superset's charts", () => {
  async function answer(name: string) {
    const request = JSON.parse(readFileSync(join(RECORDED, `${name}.json`), 'utf8'));
    const { body, text } = await server.operator.post('/v1/chart/data', {
      ...request,
      datasource: { id, type: 'table' },
    });
    if (!body.result) throw new Error(text);
    return { ...body.result[0], rows: body.result[0].data.map(Object.values) };
  }

  it.each([
    ['big-number-total', `SELECT sum(amt)::DOUBLE FROM sales WHERE ${LAST_YEAR}`],
    ['big-number', RUNNING_TOTAL],
    ['pie', `SELECT segment, sum(amt)::DOUBLE FROM sales WHERE ${LAST_YEAR} GROUP BY 1`],
  ])('%s', async (name, sql) => {
    expect((await answer(name)).rows).toEqual(roughly(await byHand(sql)));
  });

  it('histogram', async () => {
    const counts =
      await byHand(`WITH shown AS (SELECT amt, min(amt) OVER () AS low, max(amt) OVER () AS high FROM sales WHERE ${LAST_YEAR})
      SELECT count(amt)::INT FROM range(10) LEFT JOIN shown ON range = least(9, floor((amt - low) * 10 / (high - low))) GROUP BY range ORDER BY range`);
    expect((await answer('histogram')).rows).toEqual([['AUTO', ...counts.flat()]]);
  });

  it('timeseries-compare', async () => {
    const monthly = (
      years: number,
    ) => `SELECT date_trunc('month', d) + INTERVAL ${years} YEAR AS month, nation, sum(amt)::DOUBLE AS amt
      FROM sales WHERE segment = 'AUTO' AND nation IN (FROM best) AND d >= current_date - INTERVAL 1 YEAR - INTERVAL ${years} YEAR
        AND d < current_date - INTERVAL ${years} YEAR GROUP BY 1, 2`;
    const expected = await byHand(`
      WITH best AS (SELECT nation FROM sales WHERE ${LAST_YEAR} GROUP BY 1 ORDER BY sum(amt) DESC LIMIT 5),
      now AS (${monthly(0)}), past (m, n, amt) AS (${monthly(1)}),
      grid AS (FROM (SELECT DISTINCT month FROM now), best),
      change AS (SELECT month, nation, round(avg(now.amt) OVER recent / avg(past.amt) OVER recent - 1, 4) AS change
        FROM grid LEFT JOIN now USING (month, nation) LEFT JOIN past ON (past.m, past.n) = (now.month, now.nation)
        WINDOW recent AS (PARTITION BY nation ORDER BY month ROWS 2 PRECEDING))
      SELECT epoch_ms(month)::DOUBLE AS month, list(share ORDER BY nation) FROM
        (SELECT month, nation, coalesce(change, 0) / sum(change) OVER (PARTITION BY month) AS share FROM change) GROUP BY 1 ORDER BY 1`);
    const { rows, colnames } = await answer('timeseries-compare');
    expect(colnames[1]).toMatch(/^percentage__SUM\(amt\)__SUM\(amt\)__1 year ago, /);
    expect(rows).toEqual(roughly(expected.map((row) => row.flat())));
  });
});

import { postgresMissing } from '@porthole/test-support/postgres';
import { redisMissing, startRedis } from '@porthole/test-support/redis';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { requestOf, sumOf } from './support/duckdb-file.ts';
import { stampRequest, startGatedPostgres, type GatedPostgres } from './support/gated-postgres.ts';
import { startPorthole } from './support/harness.ts';
import { simple, sql } from './support/loaded-warehouse.ts';
import { askAnew } from './support/rollups.ts';

const waiting = (seconds: number) => ({ headers: { prefer: `respond-async, wait=${seconds}` } });

describe.skipIf(postgresMissing)('on PostgreSQL', () => {
  let postgres: GatedPostgres;
  beforeAll(async () => {
    postgres = await startGatedPostgres();
    await postgres.sql(`CREATE TABLE sales AS SELECT n AS id, 'R' || n % 2 AS region, 2 AS amount FROM generate_series(1, 300000) AS n;
      CREATE VIEW all_sales AS SELECT * FROM sales`);
  });
  afterAll(() => postgres.stop());
  beforeEach(async () => {
    await postgres.setGate('open');
  });

  function start(options = {}) {
    const server = startPorthole({ rollups: { enabled: false }, ...options });
    onTestFinished(() => server.close());
    return server;
  }

  it('serves a stale result only where the dataset asks, and fetches a new one meanwhile', async () => {
    const { operator } = start();
    const { id } = await postgres.datasetOn(operator, 'gated', {
      acceleration: { stale_seconds: 600 },
    });
    const ask = async () =>
      (await operator.post('/v1/chart/data', stampRequest(id))).body.result[0];
    const first = await ask();
    vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    vi.setSystemTime(Date.now() + 301_000);
    await postgres.setGate('shut');
    for (let again = 0; again < 3; again += 1)
      expect(await ask()).toMatchObject({
        data: first.data,
        acceleration: { source: 'cache', stale: true, as_of: first.acceleration.as_of },
      });
    await expect.poll(postgres.busy).toBe(1);
    await postgres.setGate('open');
    await expect
      .poll(async () => (await ask()).acceleration)
      .toEqual({ source: 'cache', as_of: expect.any(String) });
    vi.setSystemTime(Date.now() + 901_000);
    expect((await ask()).acceleration.source).toBe('warehouse');
  });

  it.each(['sales', 'all_sales'])(
    'estimates from a sample of %s, under the row rules, and says so',
    async (table) => {
      const { operator } = start();
      const { id } = await postgres.datasetOn(operator, table);
      await operator.create('/v1/rowlevelsecurity', {
        name: 'One',
        tables: [id],
        clause: "region = 'R1'",
      });
      const metrics = [
        sumOf('amount'),
        'count',
        simple('AVG', 'amount'),
        sql('SUM(amount) * 1.0 / COUNT(*)', 'ratio'),
      ];
      const { data, acceleration } = await askAnew(operator, id, {
        columns: ['region'],
        metrics,
        orderby: [['count', false]],
        sample_percent: 40,
      });
      expect([data, acceleration.approximate]).toMatchObject([
        [{ region: 'R1', 'AVG(amount)': 2 }],
        'sample',
      ]);
      // It comes as text whenever a double cannot hold its digits.
      expect(Number(data[0].ratio)).toBeCloseTo(2, 3);
      // Over seven standard deviations of a sample of blocks.
      expect(Math.abs(data[0].total / 300_000 - 1)).toBeLessThan(0.25);
      expect(Math.abs(data[0].count / 150_000 - 1)).toBeLessThan(0.25);

      const exact = await askAnew(operator, id, {
        metrics: [simple('MAX', 'id')],
        sample_percent: 1,
      });
      expect([exact.data, exact.acceleration]).toEqual([
        [{ 'MAX(id)': 299_999 }],
        {
          source: 'warehouse',
          as_of: expect.any(String),
          reason: expect.stringMatching(/No sample/),
        },
      ]);
    },
  );

  it("warms a dashboard's saved queries, and those that its viewers ask", async () => {
    const { operator } = start();
    const { id } = await postgres.datasetOn(operator, 'sales');
    const query = { columns: ['region'], metrics: ['count'] };
    const chart = await operator.create('/v1/chart', {
      slice_name: 'Count',
      viz_type: 'bar',
      datasource_id: id,
      query_context: requestOf(id, query),
    });
    const filters = [
      {
        id: 'region',
        name: 'Region',
        type: 'select',
        dataset_id: id,
        column: 'region',
        default_value: ['R1'],
      },
    ];
    const dashboard = await operator.create('/v1/dashboard', {
      dashboard_title: 'Sales',
      charts: [chart],
      filters,
    });
    const sourceOf = async (more) =>
      (
        await operator.post('/v1/chart/data', {
          ...requestOf(id, { ...query, ...more }),
          form_data: { slice_id: chart },
        })
      ).body.result[0].acceleration.source;
    await sourceOf({ row_limit: 7 });
    await operator.post(`/v1/dataset/${id}/rollups/refresh`);
    expect((await operator.post(`/v1/dashboard/${dashboard}/warm_up`)).body.result).toEqual([
      { chart_id: chart, warmed: 2 },
    ]);
    expect([
      await sourceOf({ filters: [{ col: 'region', op: 'IN', val: ['R1'] }] }),
      await sourceOf({ row_limit: 7 }),
      await sourceOf({}),
    ]).toEqual(['cache', 'cache', 'warehouse']);
  });

  it('runs a long query as a job, which only its caller can follow', async () => {
    const server = start();
    const { operator } = server;
    const { id } = await postgres.datasetOn(operator, 'gated');
    expect((await operator.post('/v1/chart/data', stampRequest(id, 1), waiting(20))).status).toBe(
      200,
    );
    await postgres.setGate('shut');
    const { status, headers, body } = await operator.post(
      '/v1/chart/data',
      requestOf(id, { columns: ['stamp'], row_limit: 1 }, { columns: ['stamp'] }),
      waiting(0.05),
    );
    const path = `/v1/job/${body.job.id}`;
    expect([status, headers.get('location')]).toEqual([202, `/api${path}`]);
    expect(await operator.get(path, waiting(0.7))).toMatchObject({
      status: 202,
      body: { job: { done: 1, total: 2 } },
    });
    expect((await server.tenant('acme').get(path)).status).toBe(404);
    await postgres.setGate('open');
    expect((await operator.get(path, waiting(20))).body.result).toMatchObject([
      { rowcount: 1 },
      { rowcount: 1 },
    ]);
  });

  it("gives a job's error, and audits how it ended", async () => {
    const records = [];
    const { operator } = start({ audit: (record) => records.push(record) });
    const { connectionId } = await postgres.datasetOn(operator, 'gated');
    const { body } = await operator.post(
      '/v1/sql',
      { connection_id: connectionId, sql: 'SELECT 1 / (stamp - stamp) FROM gated' },
      waiting(0),
    );
    expect(await operator.get(`/v1/job/${body.job.id}`, waiting(20))).toMatchObject({
      status: 400,
      body: { message: 'Error: division by zero' },
    });
    expect(records.filter(({ type }) => type === 'query')).toMatchObject([
      { action: 'POST /api/v1/sql', outcome: 'query_failed' },
    ]);
  });

  it.skipIf(redisMissing)('follows and cancels a job from another server', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const one = start({ redisUrl: redis.url });
    const { id } = await postgres.datasetOn(one.operator, 'gated');
    const other = start({ redisUrl: redis.url, dataDir: one.dataDir }).operator;
    await postgres.setGate('shut');
    const path = `/v1/job/${(await one.operator.post('/v1/chart/data', stampRequest(id), waiting(0))).body.job.id}`;
    expect((await other.get(path)).status).toBe(202);
    await expect.poll(postgres.busy).toBe(1);
    await other.delete(path);
    await expect.poll(postgres.busy).toBe(0);
    expect((await other.get(path)).body.code).toBe('job_not_found');
  });
});

import { postgresMissing } from '@porthole/test-support/postgres';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { ResultCache } from '../src/cache/result-cache.ts';
import type { PortholeOptions } from '../src/index.ts';
import { FairQueue } from '../src/warehouse/fair-queue.ts';
import { stampRequest, startGatedPostgres, type GatedPostgres } from './support/gated-postgres.ts';
import { startPorthole } from './support/harness.ts';
import { overHttp } from './support/over-http.ts';

describe.skipIf(postgresMissing)('pools, through the routes', () => {
  let postgres: GatedPostgres;
  beforeAll(async () => {
    postgres = await startGatedPostgres();
  });
  afterEach(async () => {
    vi.restoreAllMocks();
    await postgres.setGate('open');
  });
  afterAll(() => postgres.stop());

  const untilBusy = (count: number) => expect.poll(postgres.busy).toBe(count);

  async function start(options: PortholeOptions = {}) {
    const server = startPorthole({ tenantHosts: ['127.0.0.1'], ...options });
    onTestFinished(() => server.close());
    const { id } = await postgres.datasetOn(server.operator, 'gated');
    const tenant = async (name: string) => {
      const client = server.tenant(name);
      const own = await postgres.datasetOn(client, 'gated');
      return (limit: number) => client.post('/v1/chart/data', stampRequest(own.id, limit));
    };
    return { server, id, tenant };
  }

  it("answers 429 beyond a tenant's share and 503 beyond the queue, and serves tenants in turns", async () => {
    const { tenant } = await start({ pool: { maxSessions: 1, maxQueuePerTenant: 3, maxQueue: 4 } });
    const [busy, quiet] = [await tenant('busy'), await tenant('quiet')];
    const queued = vi.spyOn(FairQueue.prototype, 'add');
    await postgres.setGate('shut');
    const answers = [busy(1)];
    await untilBusy(1);
    for (const [at, ask] of [busy, busy, busy, quiet].entries()) {
      answers.push(ask(at + 2));
      await expect.poll(() => queued.mock.calls.length).toBe(at + 1);
    }

    const refusals = [await busy(10), await quiet(10)];
    expect(refusals.map(({ status, headers }) => [status, headers.get('retry-after')])).toEqual([
      [429, '2'],
      [503, '2'],
    ]);

    await postgres.setGate('open');
    const stamps = (await Promise.all(answers)).map(({ body }) => body.result[0].data[0].stamp);
    const order = stamps.toSorted((a, b) => a - b).map((stamp) => stamps.indexOf(stamp));
    expect(order).toEqual([0, 1, 4, 2, 3]);
  });

  it('opens size plus overflow sessions, and answers 503 after the wait limit', async () => {
    const { server, id } = await start({ pool: { size: 1, overflow: 1, waitSeconds: 0.2 } });
    const ask = (limit: number) => server.operator.post('/v1/chart/data', stampRequest(id, limit));
    await postgres.setGate('shut');
    const running = [ask(1), ask(2)];
    await untilBusy(2);
    const late = await ask(3);
    expect([late.status, late.body.code, late.headers.get('retry-after')]).toEqual([
      503,
      'pool_busy',
      '2',
    ]);
    await postgres.setGate('open');
    expect((await Promise.all(running)).map(({ status }) => status)).toEqual([200, 200]);
  });

  it.each(['json', 'csv'])(
    'cancels a %s query in the warehouse at the timeout',
    async (result_format) => {
      const { server, id } = await start({
        queryTimeoutSeconds: 1,
        pool: { size: 1, overflow: 0 },
      });
      const ask = () =>
        server.operator.post('/v1/chart/data', stampRequest(id, 1, { result_format }));
      await postgres.setGate('shut');
      expect(await ask()).toMatchObject({ status: 504, body: { code: 'timeout' } });
      await untilBusy(0);
      await postgres.setGate('open');
      expect((await ask()).status).toBe(200);
    },
  );

  it('cancels a shared query only when the last HTTP client leaves', async () => {
    const { server, id } = await start();
    const http = await overHttp(server);
    onTestFinished(() => http.close());
    const waits = vi.spyOn(ResultCache.prototype, 'get');
    await postgres.setGate('shut');
    const clients = [new AbortController(), new AbortController()] as const;
    for (const { signal } of clients) http.ask(stampRequest(id), signal).catch(() => undefined);
    await expect.poll(() => waits.mock.calls.length).toBe(2);
    await untilBusy(1);

    clients[0].abort();
    await expect
      .poll(() => waits.mock.settledResults.filter(({ type }) => type === 'rejected').length)
      .toBe(1);
    expect(await postgres.busy()).toBe(1);
    clients[1].abort();
    await untilBusy(0);
  });

  describe('with a long export', () => {
    beforeAll(() =>
      postgres.sql(
        `CREATE VIEW long AS SELECT generate_series(1, 900000) AS n, repeat(md5(random()::text), 4) AS filler`,
      ),
    );

    async function begin(result_format: string, options: PortholeOptions = {}) {
      const { server, id } = await start({ pool: { maxSessions: 1 }, ...options });
      const long = await postgres.datasetOn(server.operator, 'long');
      const http = await overHttp(server);
      onTestFinished(() => http.close());
      const response = await http.ask({
        datasource: { id: long.id, type: 'table' },
        queries: [{ columns: ['n', 'filler'] }],
        result_format,
      });
      expect(response.status).toBe(200);
      return { response, nextQuery: async () => (await http.ask(stampRequest(id))).status };
    }

    it.each(['csv', 'xlsx'])(
      'frees the session when a %s download is abandoned',
      async (format) => {
        const { response, nextQuery } = await begin(format);
        await response.body?.cancel();
        expect(await nextQuery()).toBe(200);
        await untilBusy(0);
      },
    );

    it('frees the session of a client that stops reading, and breaks its download', async () => {
      const { response, nextQuery } = await begin('csv', { exportIdleSeconds: 0.3 });
      expect(await nextQuery()).toBe(200);
      await expect(response.arrayBuffer()).rejects.toThrow('terminated');
    });
  });
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresMissing } from '@porthole/test-support/postgres';
import { validate } from '@readme/openapi-parser';
import { expect, it, onTestFinished } from 'vitest';
import { createShopDataset, requestOf, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { stampRequest, startGatedPostgres } from './support/gated-postgres.ts';
import { startPorthole } from './support/harness.ts';
import { connectMcp } from './support/mcp.ts';
import { startServerProcess } from './support/server-process.ts';

function open(options = {}) {
  const server = startPorthole(options);
  onTestFinished(() => server.close());
  return server;
}

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'porthole-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

it("gives metrics to a scraper and to the operator's admins, with no ids in them", async () => {
  const metricsToken = 'a-token-for-the-scraper';
  const server = open({ metricsToken });
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  const { datasetId } = await createShopDataset(server.operator);
  for (let run = 0; run < 3; run += 1)
    await server.operator.post('/v1/chart/data', requestOf(datasetId, { metrics: ['count'] }));
  await server.operator.get('/v1/dataset/98765');
  await server.operator.get('/v1/nowhere/98765');
  await (await connectMcp(server)).call('list_datasets');
  const { text, headers } = await server.withToken(metricsToken).get('/metrics');
  expect(headers.get('content-type')).toMatch(/^text\/plain/);
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'porthole_http_request_seconds_count{method="POST",route="/api/v1/chart/data",status="200"} 3',
      'porthole_http_request_seconds_count{method="GET",route="/api/v1/dataset/:id",status="404"} 1',
      'porthole_mcp_tool_call_seconds_count{tool="list_datasets",version="1.0.0",outcome="ok"} 1',
      'porthole_chart_answers_total{source="cache"} 2',
      'porthole_pool_sessions{state="idle"} 1',
      'porthole_pool_queue_depth 0',
      'porthole_pool_wait_seconds_count 2',
    ]),
  );
  expect(text).not.toContain('/98765');
  const statuses = await Promise.all(
    [
      server.anonymous,
      server.withToken('another-token'),
      server.tenant('acme'),
      server.operator,
    ].map((client) => client.get('/metrics')),
  );
  expect(statuses.map(({ status }) => status)).toEqual([401, 401, 403, 200]);
});

it('describes itself in a valid OpenAPI document', async () => {
  const { body, headers } = await open().anonymous.get('/openapi.json');
  expect(await validate(structuredClone(body), { resolve: { external: false } })).toMatchObject({
    valid: true,
  });
  expect(body.paths['/v1/sql'].post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['sql'],
    properties: { sql: { maxLength: 100_000 } },
  });
  expect(
    body.paths['/v1/chart/data'].post.requestBody.content['application/json'].schema.properties
      .queries.items.properties,
  ).toHaveProperty('metrics');
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
});

it('refuses local mode on shared state', async () => {
  const env = {
    PORTHOLE_JWT_SECRET: '',
    PORTHOLE_REDIS_URL: 'redis://127.0.0.1:1',
    PORTHOLE_DATA_DIR: newFolder(),
  };
  await expect(startServerProcess(env)).rejects.toThrow(/Shared state needs sign-in/);
});

it.skipIf(postgresMissing)(
  'finishes running requests on SIGTERM, takes no new ones, and logs them as JSON',
  async () => {
    const postgres = await startGatedPostgres();
    onTestFinished(() => postgres.stop());
    const server = await startServerProcess({
      PORTHOLE_DATA_DIR: newFolder(),
      PORTHOLE_LOG_LEVEL: 'info',
      PORTHOLE_SAMPLE: 'false',
    });
    const { id } = await postgres.datasetOn(server.operator, 'gated');
    const ready = () =>
      fetch(`${server.url}/health/ready`).then(
        ({ status }) => status,
        () => 'refused',
      );
    expect(await ready()).toBe(200);
    await postgres.setGate('shut');
    const running = server.operator.post('/v1/chart/data', stampRequest(id), {
      headers: { 'x-request-id': 'slow-one' },
    });
    await expect.poll(postgres.busy).toBe(1);
    const stopped = server.kill('SIGTERM');
    await expect.poll(ready).toBe('refused');
    await postgres.setGate('open');
    expect((await running).body.result).toMatchObject([{ rowcount: 1 }]);
    await stopped;
    expect(await server.exited).toEqual([0, null]);
    const lines = server
      .log()
      .split('\n')
      .filter((line) => line.startsWith('{'))
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({
        level: 'info',
        request_id: 'slow-one',
        path: '/api/v1/chart/data',
        status: 200,
      }),
    );
  },
);

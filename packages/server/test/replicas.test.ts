import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { postgresMissing } from '@porthole/test-support/postgres';
import { redisMissing, startRedis } from '@porthole/test-support/redis';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { install } from './support/bundles.ts';
import { requestOf, sumOf } from './support/duckdb-file.ts';
import { stampRequest, startGatedPostgres, type GatedPostgres } from './support/gated-postgres.ts';
import { startPorthole } from './support/harness.ts';
import { connectMcp } from './support/mcp.ts';
import { askAnew, settledRollups } from './support/rollups.ts';
import { CLI } from './support/server-process.ts';
import { newDatabase, SECRET_KEY } from './support/shared-state.ts';

const GREETING = (text: string) =>
  `context.addRoute({ method: 'GET', path: '/hello', handle: () => '${text}' });`;
const ENTRY = '/v1/extensions/acme/notes/storage/persistent/user/key';

function open(options = {}) {
  const server = startPorthole({
    secretKeys: [SECRET_KEY],
    extensions: { enabled: true },
    ...options,
  });
  onTestFinished(() => server.close());
  return server;
}

it('needs a key that all servers have', () => {
  expect(() => startPorthole({ databaseUrl: 'postgres://localhost/porthole' })).toThrow(
    /secretKeys: servers that share/,
  );
});

describe.skipIf(postgresMissing ?? redisMissing)('with shared state', () => {
  let postgres: GatedPostgres;
  beforeAll(async () => {
    postgres = await startGatedPostgres();
    await postgres.sql(`CREATE TABLE sales AS SELECT 'tenant' || n % 2 AS tenant, n % 5 AS amount FROM generate_series(1, 100) AS n;
      CREATE TABLE other_sales AS SELECT * FROM sales`);
  });
  afterAll(() => postgres.stop());

  async function replicas(count = 2, options = {}) {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const shared = { databaseUrl: await newDatabase(postgres), redisUrl: redis.url, ...options };
    return Array.from({ length: count }, () => open(shared));
  }

  it('migrates once when replicas start together, and refuses a newer store', async () => {
    const databaseUrl = await newDatabase(postgres);
    const all = Array.from({ length: 5 }, () => open({ databaseUrl }));
    const answers = await Promise.all(all.map(({ anonymous }) => anonymous.get('/health/ready')));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
    await postgres.sql(
      `INSERT INTO kysely_migration VALUES ('999-future', '2999-01-01')`,
      databaseUrl.split('/').at(-1),
    );
    const older = open({ databaseUrl });
    expect((await older.operator.get('/v1/chart')).status).toBe(503);
    expect(older.logs).toEqual([expect.stringMatching(/^(?!.*100%).*newer Porthole/)]);
  });

  it("keeps one replica's grants, and not both, when two replace them at once", async () => {
    const all = await replicas();
    const { id } = await postgres.datasetOn(all[0].operator, 'sales');
    const path = `/v1/dataset/${id}/grants`;
    for (let round = 0; round < 10; round += 1) {
      await Promise.all(
        all.map(({ operator }, at) =>
          operator.put(path, { grants: [{ permission: 'read', tenant_id: `tenant${at}` }] }),
        ),
      );
      expect((await all[0].operator.get(path)).body.count).toBe(1);
    }
  });

  it("keeps a user's SQL off the rows that their own tenant's rule hides", async () => {
    const server = open();
    const { id } = await postgres.datasetOn(server.operator, 'sales', { shared: true });
    await server.operator.put(`/v1/dataset/${id}/grants`, {
      grants: [{ permission: 'sql', all_tenants: true }],
    });
    // PostgreSQL tries the cheaper condition first.
    const clause = "md5(md5(md5(md5(md5(md5(tenant)))))) = md5(md5(md5(md5(md5(md5('tenant0'))))))";
    await server
      .tenant('acme')
      .create('/v1/rowlevelsecurity', { name: 'Dear', tables: [id], clause });
    const where = "1 / CASE WHEN tenant = 'tenant1' THEN amount ELSE 1 END = 1";
    const { body } = await server
      .tenant('acme', 'viewer')
      .post('/v1/chart/data', requestOf(id, { metrics: ['count'], extras: { where } }));
    expect(body).toMatchObject({ result: [{ data: [{ count: 50 }] }] });
  });

  it('makes a changed rule, connection or extension hold on another replica at once', async () => {
    const [one, other] = await replicas();
    const { id, connectionId } = await postgres.datasetOn(one.operator, 'sales', { shared: true });
    const viewer = other.tenant('tenant0', 'viewer');
    const count = async () => {
      const { body } = await viewer.post('/v1/chart/data', requestOf(id, { metrics: ['count'] }));
      return body.result?.[0].data[0].count ?? body.code;
    };
    expect(await count()).toBe(100);
    const rule = await one.operator.create('/v1/rowlevelsecurity', {
      name: 'Some',
      tables: [id],
      clause: 'amount < 5',
    });
    for (const most of [1, 2, 3, 4]) {
      await one.operator.put(`/v1/rowlevelsecurity/${rule}`, { clause: `amount < ${most}` });
      expect(await count()).toBe(20 * most);
    }
    expect(
      (
        await (
          await connectMcp(other)
        ).call('query_dataset', { dataset_id: id, metrics: ['count'] })
      ).rows,
    ).toEqual([{ count: 80 }]);
    const guest = await one.operator.post('/v1/security/guest_token', {
      user: {},
      resources: [{ type: 'dataset', id }],
      rls: [],
    });
    expect((await other.withToken(guest.body.token).get(`/v1/dataset/${id}`)).status).toBe(200);
    await one.operator.put(`/v1/connection/${connectionId}`, {
      configuration: { ...postgres.configuration, database: 'template0' },
    });
    expect(await count()).not.toEqual(expect.any(Number));

    for (const text of ['hi', 'yo']) {
      await install(one.operator, GREETING(text));
      expect((await viewer.get('/v1/extensions/acme/notes/api/hello')).body).toBe(text);
    }
    await one.operator.put('/v1/extensions/acme/notes/storage/ephemeral/user/key', { value: 7 });
    expect(
      (await other.operator.get('/v1/extensions/acme/notes/storage/ephemeral/user/key')).body,
    ).toEqual({ result: 7 });
    await one.operator.put('/v1/extensions/acme/notes', { enabled: false });
    expect((await viewer.get('/v1/extensions/acme/notes/api/hello')).status).toBe(404);
  });

  it('runs one query for the same cold request on every replica, and counts rates together', async () => {
    const all = await replicas(3, { adminPassword: 'a long password' });
    const { id } = await postgres.datasetOn(all[0].operator, 'gated');
    await postgres.setGate('shut');
    const asked = Promise.all(
      all.map(({ operator }) => operator.post('/v1/chart/data', stampRequest(id))),
    );
    await expect.poll(postgres.busy).toBeGreaterThan(0);
    await postgres.setGate('open');
    const results = (await asked).map(({ body }) => body.result[0]);
    expect([
      new Set(results.map(({ data }) => data[0].stamp)).size,
      results.map(({ acceleration }) => String(acceleration.source)).toSorted(),
    ]).toEqual([1, ['cache', 'cache', 'warehouse']]);

    const guesses = await Promise.all(
      Array.from({ length: 45 }, (_, at) =>
        all[at % 3].anonymous.post('/v1/security/login', { password: 'a wrong guess' }),
      ),
    );
    expect(guesses.filter(({ status }) => status === 429).length).toBeGreaterThan(10);
  });

  it('builds a rollup on one replica, and serves it from all', async () => {
    const all = await replicas(3);
    for (const { anonymous } of all) await anonymous.get('/health');
    const rollups = [{ columns: ['tenant'], metrics: [{ aggregate: 'SUM', column: 'amount' }] }];
    const { id } = await postgres.datasetOn(all[0].operator, 'other_sales', {
      acceleration: { rollups },
    });
    await settledRollups(all[0].operator, id);
    await postgres.sql('DROP TABLE other_sales');
    for (const { operator } of all) {
      expect(await askAnew(operator, id, { metrics: [sumOf('amount')] })).toMatchObject({
        data: [{ total: 200 }],
        acceleration: { source: 'rollup' },
      });
    }
    const metrics = await Promise.all(all.map(({ operator }) => operator.get('/metrics')));
    expect(
      metrics.flatMap(({ text }) => text.match(/rollup_build_seconds_count.*/g) ?? []),
    ).toEqual(['rollup_build_seconds_count{outcome="built"} 1']);
  });

  it('moves everything from SQLite to PostgreSQL and back', { timeout: 90_000 }, async () => {
    const first = open();
    const { operator, dataDir } = first;
    const { id } = await postgres.datasetOn(operator, 'sales', {
      shared: true,
      acceleration: { rollups: [{ columns: ['tenant'] }] },
    });
    await operator.create('/v1/rowlevelsecurity', {
      name: 'Own',
      tables: [id],
      clause: 'tenant = {{ user.tenant_id }}',
    });
    const chart = {
      slice_name: 'Ünï "count"\n',
      viz_type: 'bar',
      datasource_id: id,
      query_context: requestOf(id, { metrics: ['count'] }),
    };
    await operator.create('/v1/dashboard', {
      dashboard_title: 'Pasted\u2028sales',
      charts: [await operator.create('/v1/chart', chart)],
    });
    await operator.delete(`/v1/chart/${await operator.create('/v1/chart', chart)}`);
    await install(operator, GREETING('hi'));
    await operator.put(ENTRY, { value: '"secret"', is_encrypted: true });
    await settledRollups(operator, id);

    const run = (env: object, ...words: string[]) =>
      spawnSync(process.execPath, [CLI, ...words], {
        env: { PORTHOLE_SECRET_KEYS: SECRET_KEY, PORTHOLE_DATA_DIR: dataDir, ...env },
        encoding: 'utf8',
      });
    const [there, back, cut] = ['there', 'back', 'cut'].map((name) =>
      join(dataDir, `${name}.jsonl`),
    );
    const onPostgres = { PORTHOLE_DATABASE_URL: await newDatabase(postgres) };
    const elsewhere = { PORTHOLE_DATA_DIR: join(dataDir, 'elsewhere') };
    for (const [env, ...words] of [
      [{}, 'export', there],
      [onPostgres, 'import', there],
      [onPostgres, 'export', back],
      [elsewhere, 'import', back],
    ]) {
      expect(run(env, ...words)).toMatchObject({ status: 0 });
    }
    const exported = readFileSync(there, 'utf8');
    expect([readFileSync(back, 'utf8'), statSync(there).mode & 0o777]).toEqual([exported, 0o600]);
    expect(exported).not.toContain(postgres.password);

    writeFileSync(cut, exported.split('\n').slice(0, 4).join('\n'));
    expect(run(onPostgres, 'import', there).stderr).toMatch(/already holds connections.*--replace/);
    expect(run(onPostgres, 'import', cut, '--replace').stderr).toMatch(
      /Nothing was imported.*incomplete/,
    );
    for (const moved of [
      open({ databaseUrl: onPostgres.PORTHOLE_DATABASE_URL }),
      open({ dataDir: elsewhere.PORTHOLE_DATA_DIR }),
    ]) {
      for (const path of [
        '/v1/connection',
        '/v1/dataset',
        '/v1/chart',
        '/v1/dashboard',
        '/v1/rowlevelsecurity',
        '/v1/extensions',
        ENTRY,
      ]) {
        expect((await moved.operator.get(path)).body).toEqual((await operator.get(path)).body);
      }
      expect(await askAnew(moved.tenant('tenant1'), id, { metrics: ['count'] })).toMatchObject({
        data: [{ count: 50 }],
        acceleration: { source: 'rollup' },
      });
      expect(await moved.operator.create('/v1/chart', chart)).toBe(3);
    }
  });
});

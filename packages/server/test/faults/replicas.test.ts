import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresMissing, startPostgres, type TestPostgres } from '@porthole/test-support/postgres';
import { redisMissing, startRedis, type TestRedis } from '@porthole/test-support/redis';
import { Kysely, sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { postgresDialect } from '../../src/store/postgres-dialect.ts';
import { startPorthole } from '../support/harness.ts';
import { startServerProcess } from '../support/server-process.ts';
import { newDatabase, SECRET_KEY } from '../support/shared-state.ts';
import { knownSales, loadSales, salesUpTo, shareSales } from './shop.ts';
import { startTraffic } from './traffic.ts';

const NONE = /^$/;
const NO_METADATA = /^503 metadata_unavailable$/;
const PATIENTLY = { timeout: 30_000 };

describe.skipIf(postgresMissing ?? redisMissing)(
  'two replicas under load',
  { timeout: 120_000 },
  () => {
    let metadata: TestPostgres, warehouse: TestPostgres, redis: TestRedis;
    let databaseUrl: string, folder: string, dataset: number;
    let replicas: Awaited<ReturnType<typeof startServerProcess>>[];
    const ends: (() => Promise<void>)[] = [];

    const startReplica = (env = {}) =>
      startServerProcess(
        {
          PORTHOLE_DATA_DIR: mkdtempSync(join(folder, 'replica-')),
          PORTHOLE_DATABASE_URL: databaseUrl,
          PORTHOLE_REDIS_URL: redis.url,
          PORTHOLE_SECRET_KEYS: SECRET_KEY,
          PORTHOLE_SAMPLE: 'false',
          PORTHOLE_QUERY_TIMEOUT_SECONDS: '4',
          ...env,
        },
        { onEnd: (end) => void ends.push(end) },
      );
    const readiness = () =>
      Promise.all(
        replicas.map(async ({ anonymous }) => (await anonymous.get('/health/ready')).body),
      );
    const bothSay = (state: object) =>
      expect.poll(readiness, PATIENTLY).toMatchObject([state, state]);

    async function flowingTraffic() {
      const traffic = startTraffic(replicas, dataset);
      await traffic.flows();
      return traffic;
    }

    async function withoutRedis(meanwhile: () => Promise<unknown>) {
      await redis.stop();
      await meanwhile().finally(async () => (redis = await startRedis({ port: redis.port })));
    }

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'porthole-faults-'));
      [metadata, warehouse, redis] = await Promise.all([
        startPostgres(),
        startPostgres(),
        startRedis(),
      ]);
      [databaseUrl] = await Promise.all([newDatabase(metadata), loadSales(warehouse)]);
      replicas = await Promise.all([startReplica(), startReplica()]);
      dataset = await shareSales(replicas[0].operator, warehouse);
    });
    afterAll(async () => {
      await Promise.all(ends.map((end) => end()));
      await Promise.all([metadata.stop(), warehouse.stop(), redis.stop()]);
      rmSync(folder, { recursive: true });
    });

    it('goes on when one is killed, and its successor has all that it acknowledged', async () => {
      const traffic = await flowingTraffic();
      await replicas[0].kill('SIGKILL');
      await traffic.flows({ on: [1] });
      replicas[0] = await startReplica();
      await traffic.flows();
      await traffic.verify(/^no answer$/);
      expect(traffic.failures().filter(({ replica }) => replica === 1)).toEqual([]);
    });

    it('fails no request while Redis is stalled, gone or coming back, and rules still take effect', async () => {
      const traffic = await flowingTraffic();
      await warehouse.sql('CREATE TABLE sales_copy AS TABLE sales');
      const { id } = (await replicas[0].operator.get(`/v1/dataset/${dataset}`)).body.result
        .database;
      const other = await replicas[0].operator.create('/v1/dataset', {
        connection_id: id,
        table_name: 'sales_copy',
      });
      const rule = await replicas[0].operator.create('/v1/rowlevelsecurity', {
        name: 'Changing',
        tables: [other],
        clause: '1 = 0',
      });
      let changes = 0;
      async function expectRuleToHoldAtOnce() {
        for (const [writer, reader] of [replicas, replicas.toReversed()]) {
          const tenant = `tenant${(changes++ % 3) + 1}`;
          await reader.operator.post('/v1/chart/data', salesUpTo(other, 9));
          await writer.operator.put(`/v1/rowlevelsecurity/${rule}`, {
            clause: `tenant = '${tenant}'`,
          });
          const { body } = await reader.operator.post('/v1/chart/data', salesUpTo(other, 9));
          expect(body.result[0].data).toEqual(knownSales(tenant, 9));
        }
      }

      redis.pause();
      await bothSay({ status: 'ok', redis: 'unavailable' });
      await traffic.flows();
      await withoutRedis(async () => {
        await traffic.flows();
        await expectRuleToHoldAtOnce();
      });
      // The replicas find Redis again at different moments.
      do await expectRuleToHoldAtOnce();
      while ((await readiness()).some((state) => state.redis !== 'ok'));
      await traffic.flows();
      await traffic.verify(NONE);
      let item = 10;
      async function sourceOnOtherReplica() {
        const request = salesUpTo(other, item++);
        await replicas[0].operator.post('/v1/chart/data', request);
        const { body } = await replicas[1].operator.post('/v1/chart/data', request);
        return body.result[0].acceleration.source;
      }
      await expect.poll(sourceOnOtherReplica, PATIENTLY).toBe('cache');
    });

    it('answers 503 while the metadata database restarts, and loses no write', async () => {
      const traffic = await flowingTraffic();
      await metadata.restart(async () => {
        await traffic.until(NO_METADATA);
        await bothSay({ metadata: 'unavailable' });
        expect((await replicas[0].anonymous.get('/health')).status).toBe(200);
      });
      await traffic.flows();
      await traffic.verify(NO_METADATA);
    });

    it('answers 503 while the metadata database is stalled', async () => {
      const traffic = await flowingTraffic();
      await metadata.stall(() => traffic.until(NO_METADATA, { kinds: ['write'] }));
      await traffic.flows();
      await traffic.verify(NO_METADATA);
    });

    it('waits for a metadata database that is busy, for longer than for a silent one', async () => {
      const db = new Kysely({
        dialect: await postgresDialect(databaseUrl, { poolSize: 1, isPatient: false }),
      });
      onTestFinished(() => db.destroy());
      const queued = Array.from({ length: 17 }, () => sql`select pg_sleep(0.2)`.execute(db));
      await expect(Promise.all(queued)).resolves.toHaveLength(17);
    });

    it('answers from the cache and saves while the warehouse restarts', async () => {
      const traffic = await flowingTraffic();
      await warehouse.restart(async () => {
        await traffic.until(/^502 unreachable$/, { kinds: ['refresh'], times: 6 });
        await traffic.flows({ kinds: ['read', 'write'] });
        await bothSay({ status: 'ok' });
      });
      await traffic.flows();
      await traffic.verify(/^502 unreachable$/);
      for (const { message } of traffic.failures())
        expect(message).toMatch(/PostgreSQL|127\.0\.0\.1/);
    });

    it('gives up on queries to a stalled warehouse, and serves the rest meanwhile', async () => {
      const traffic = await flowingTraffic();
      await warehouse.stall(async () => {
        await traffic.until(/^504 timeout$/, { kinds: ['refresh'] });
        await traffic.flows({ kinds: ['read', 'write'] });
      });
      await traffic.flows();
      await traffic.verify(/^504 timeout$/);
      const sessions = async () =>
        (await warehouse.sql('SELECT 1 FROM pg_stat_activity WHERE client_addr IS NOT NULL'))
          .length;
      // Five idle sessions for each replica's pool: those that were given up on are gone.
      await expect.poll(sessions, PATIENTLY).toBeLessThanOrEqual(10);
    });

    it('starts without the metadata database and Redis, and finds each when it comes', async () => {
      const library = startPorthole({ databaseUrl, secretKeys: [SECRET_KEY] });
      onTestFinished(() => library.close());
      let late: (typeof replicas)[number];
      const answers = (path: string) =>
        Promise.all([late, library].map(async (one) => (await one.operator.get(path)).status));
      await withoutRedis(async () => {
        await metadata.restart(async () => {
          late = await startReplica();
          expect(await answers('/health')).toEqual([200, 200]);
          expect(await answers('/health/ready')).toEqual([503, 503]);
          for (const { operator } of [late, library])
            expect(await operator.get('/v1/chart')).toMatchObject({
              status: 503,
              body: { code: 'metadata_unavailable' },
            });
        });
        await expect.poll(() => answers('/health/ready'), PATIENTLY).toEqual([200, 200]);
        const traffic = startTraffic([late, library], dataset);
        await traffic.flows();
        await traffic.verify(NONE);
      });
      await expect
        .poll(async () => (await late.anonymous.get('/health/ready')).body.redis, PATIENTLY)
        .toBe('ok');
    });

    it('does not start with a password that the metadata database refuses', async () => {
      const wrong = Object.assign(new URL(databaseUrl), { password: 'mistyped' }).href;
      await expect(startReplica({ PORTHOLE_DATABASE_URL: wrong })).rejects.toThrow(
        /Cannot open the metadata database.*password authentication failed/,
      );
    });
  },
);

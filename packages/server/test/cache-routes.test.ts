import { postgresMissing } from '@porthole/test-support/postgres';
import { redisMissing, startRedis, type TestRedis } from '@porthole/test-support/redis';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { stampRequest, startGatedPostgres, type GatedPostgres } from './support/gated-postgres.ts';
import { startPorthole, type TestPorthole } from './support/harness.ts';

let postgres: GatedPostgres;
beforeAll(async () => {
  if (!postgresMissing) postgres = await startGatedPostgres();
});
afterAll(() => postgres?.stop());

for (const store of ['memory', 'Redis']) {
  describe.skipIf(postgresMissing ?? (store === 'Redis' && redisMissing))(
    `chart data cached in ${store}`,
    () => {
      let redis: TestRedis | undefined, server: TestPorthole;
      beforeAll(async () => {
        if (store === 'Redis') redis = await startRedis();
        server = startPorthole({ redisUrl: redis?.url, cache: { timeoutSeconds: 500 } });
      });
      afterAll(async () => {
        await server.close();
        await redis?.stop();
      });

      async function ask(request: object, client = server.operator) {
        const response = await client.post('/v1/chart/data', request);
        expect(response.status, response.text).toBe(200);
        return response.body.result[0];
      }

      it('says where an answer came from, and refreshes when forced', async () => {
        const { id } = await postgres.datasetOn(server.operator, 'gated');
        const first = await ask(stampRequest(id));
        expect(first).toMatchObject({ is_cached: null, acceleration: { source: 'warehouse' } });
        expect(await ask(stampRequest(id))).toMatchObject({
          is_cached: true,
          data: first.data,
          acceleration: { source: 'cache', as_of: first.acceleration.as_of },
        });
        const forced = await ask(stampRequest(id, 1, { force: true }));
        expect(forced.data).not.toEqual(first.data);
        expect(await ask(stampRequest(id))).toMatchObject({ is_cached: true, data: forced.data });
        expect((await ask(stampRequest(id, 1, { custom_cache_timeout: -1 }))).data).not.toEqual(
          forced.data,
        );
      });

      it('takes the timeout from request, chart, dataset, connection and default, in that order', async () => {
        const { operator } = server;
        const plain = await postgres.datasetOn(operator, 'gated');
        const onConnection = await postgres.datasetOn(
          operator,
          'gated',
          {},
          { cache_timeout: 400 },
        );
        const { id } = await postgres.datasetOn(
          operator,
          'gated',
          { cache_timeout: 300 },
          { cache_timeout: 400 },
        );
        const slice_id = await operator.create('/v1/chart', {
          slice_name: 'Stamp',
          viz_type: 'table',
          datasource_id: id,
          cache_timeout: 200,
          query_context: JSON.stringify(stampRequest(id)),
        });
        const requests = [
          stampRequest(id, 1, { form_data: { slice_id }, custom_cache_timeout: 100 }),
          stampRequest(id, 1, { form_data: { slice_id } }),
          stampRequest(id),
          stampRequest(onConnection.id),
          stampRequest(plain.id),
        ];
        const results = await Promise.all(requests.map((request) => ask(request)));
        expect(results.map((one) => one.cache_timeout)).toEqual([100, 200, 300, 400, 500]);
      });

      it('misses after the query, the dataset, the connection or a row rule changes', async () => {
        const { operator } = server;
        const { id, connectionId } = await postgres.datasetOn(operator, 'gated');
        const twice = async (request = stampRequest(id), client = operator) => [
          (await ask(request, client)).is_cached,
          (await ask(request, client)).is_cached,
        ];
        expect(await twice()).toEqual([null, true]);
        expect(await twice(stampRequest(id, 2))).toEqual([null, true]);
        expect((await operator.put(`/v1/dataset/${id}`, { description: 'Changed' })).status).toBe(
          200,
        );
        expect(await twice()).toEqual([null, true]);
        const configuration = { ...postgres.configuration, schema: 'public', host: 'localhost' };
        expect(
          (await operator.put(`/v1/connection/${connectionId}`, { configuration })).status,
        ).toBe(200);
        expect(await twice()).toEqual([null, true]);

        for (const clause of ['stamp > 1', 'stamp > 2']) {
          const { body } = await operator.post('/v1/security/guest_token', {
            user: { username: 'guest' },
            resources: [{ type: 'dataset', id }],
            rls: [{ clause }],
          });
          expect(await twice(stampRequest(id), server.withToken(body.token))).toEqual([null, true]);
        }
      });

      it('keys a relative range by its resolved bounds', async () => {
        await postgres.sql(`CREATE OR REPLACE VIEW days AS SELECT timestamp '2024-01-01' AS day`);
        const { id } = await postgres.datasetOn(server.operator, 'days');
        const filters = [{ col: 'day', op: 'TEMPORAL_RANGE', val: '2020-01-01 : now' }];
        const request = {
          datasource: { id, type: 'table' },
          queries: [{ columns: ['day'], filters }],
        };
        const first = await ask(request);
        await expect.poll(async () => (await ask(request)).cache_key).not.toBe(first.cache_key);
      });

      it('makes one query for many identical requests', async () => {
        const { id } = await postgres.datasetOn(server.operator, 'gated');
        const results = await Promise.all(Array.from({ length: 50 }, () => ask(stampRequest(id))));
        expect(new Set(results.map(({ data }) => data[0].stamp)).size).toBe(1);
      });

      it('shares answers between servers only through Redis', async () => {
        const { id } = await postgres.datasetOn(server.operator, 'gated');
        await ask(stampRequest(id));
        const second = startPorthole({ redisUrl: redis?.url, dataDir: server.dataDir });
        onTestFinished(() => second.close());
        expect((await ask(stampRequest(id), second.operator)).is_cached).toBe(redis ? true : null);
      });
    },
  );
}

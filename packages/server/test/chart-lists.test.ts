import { postgresMissing } from '@porthole/test-support/postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startGatedPostgres, type GatedPostgres } from './support/gated-postgres.ts';
import { startPorthole } from './support/harness.ts';
import { newDatabase, SECRET_KEY } from './support/shared-state.ts';

describe.skipIf(postgresMissing)('lists of charts', () => {
  let postgres: GatedPostgres;
  beforeAll(async () => void (postgres = await startGatedPostgres()));
  afterAll(() => postgres.stop());

  it.each(['SQLite', 'PostgreSQL'])(
    'count and page what each caller may see, on %s',
    async (store) => {
      const databaseUrl = store === 'SQLite' ? undefined : await newDatabase(postgres);
      const server = startPorthole({ databaseUrl, secretKeys: [SECRET_KEY] });
      onTestFinished(() => server.close());
      const { operator } = server;
      const [acme, globex] = [server.tenant('acme'), server.tenant('globex')];
      const { id } = await postgres.datasetOn(operator, 'gate', { shared: true });
      const save = (owner, slice_name: string, shared?: boolean) =>
        owner.create('/v1/chart', { slice_name, viz_type: 'bar', datasource_id: id, shared });

      const own = await save(acme, 'own 1');
      const placed = await save(operator, 'placed');
      await save(globex, 'foreign');
      const shared = await save(operator, 'shared', true);
      const drafted = await save(operator, 'drafted');
      await save(acme, 'own 2');
      const deleted = await save(acme, 'deleted');
      await Promise.all([1, 2].map(() => acme.delete(`/v1/chart/${deleted}`)));
      for (const dashboard of [
        { charts: [placed, shared] },
        { charts: [placed] },
        { charts: [drafted], published: false },
      ])
        await operator.create('/v1/dashboard', {
          dashboard_title: 'For all',
          shared: true,
          ...dashboard,
        });
      const dashboard = await acme.create('/v1/dashboard', {
        dashboard_title: 'Ours',
        charts: [own, shared],
      });
      const resources = [
        { type: 'dashboard', id: dashboard },
        { type: 'chart', id: own },
      ];
      const minted = await acme.post('/v1/security/guest_token', { user: {}, resources, rls: [] });

      for (const [caller, search, names] of [
        [acme, '', ['own 1', 'placed', 'shared', 'own 2']],
        [acme, 'own', ['own 1', 'own 2']],
        [server.tenant('new', 'viewer'), '', ['placed', 'shared']],
        [server.withToken(minted.body.token), '', ['own 1', 'shared']],
        [
          server.as({ sub: 'staff', roles: ['viewer'], operator: true }),
          '',
          ['placed', 'shared', 'drafted'],
        ],
        [operator, '', ['own 1', 'placed', 'foreign', 'shared', 'drafted', 'own 2']],
      ] as const) {
        for (const page of [0, 1, 2, 3]) {
          const { body } = await caller.get(`/v1/chart?page_size=2&page=${page}&search=${search}`);
          expect([body.count, body.result.map(({ slice_name }) => slice_name)]).toEqual([
            names.length,
            names.slice(2 * page, 2 * page + 2),
          ]);
        }
      }
    },
  );
});

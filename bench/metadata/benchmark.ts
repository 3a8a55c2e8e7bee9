import { startPostgres, type TestPostgres } from '@porthole/test-support/postgres';
import { callApi, guestOf } from '../harness/api.ts';
import type { Figure, Section } from '../harness/figures.ts';
import { tokenOf } from '../harness/porthole.ts';
import { inTurns } from '../harness/samples.ts';
import {
  CHARTS_EACH,
  install,
  QUERY,
  TENANT,
  type Installation,
  type Shape,
} from './installation.ts';

const ROUNDS = 30;
const TENANTS_OWN = { tenant_id: TENANT };

const CALLERS: Record<string, (on: Installation) => Promise<string>> = {
  Viewer: () => tokenOf('viewer', 'viewer', TENANTS_OWN),
  Guest: async ({ port, dashboard }) =>
    guestOf(port, await tokenOf('admin', 'admin', TENANTS_OWN), dashboard),
  Operator: ({ admin }) => Promise.resolve(admin),
};

type Call = (route: string, body?: object) => Promise<{ result: unknown[] }>;
let requests = 0;

/** Each request's text is new, so its access is checked anew. The rows come from the cache. */
const data = (query: object, slice_id?: number): object => ({
  datasource: { id: 1 },
  form_data: { slice_id, request: requests++ },
  queries: [query],
});

const ACTIONS: Record<string, (call: Call, on: Installation) => Promise<{ result: unknown[] }>> = {
  'lists charts': (call) => call('chart?page_size=25'),
  'lists dashboards': (call) => call('dashboard?page_size=25'),
  'opens a chart': async (call, { chart }) => {
    await call(`chart/${chart}`);
    return call('chart/data', data(QUERY, chart));
  },
  'opens a dashboard': async (call, { dashboard }) => {
    await call(`dashboard/${dashboard}`);
    await call('chart/data', data({ columns: ['region'], metrics: [] }));
    return call(`dashboard/${dashboard}/charts`);
  },
  'searches charts': (call, { chart }) => call(`chart?search=Chart+${chart - CHARTS_EACH - 1}`),
};

async function compare(postgres: TestPostgres, shape: Omit<Shape, 'charts'>): Promise<Section> {
  await using few = await install(postgres, { ...shape, charts: 10_000 });
  await using many = await install(postgres, { ...shape, charts: 100_000 });
  const figures: Figure[] = [];
  for (const [caller, signIn] of Object.entries(CALLERS)) {
    const tokens = { few: await signIn(few), many: await signIn(many) };
    for (const [action, act] of Object.entries(ACTIONS)) {
      const isSearch = action.startsWith('searches');
      const times = await inTurns(['few', 'many'], isSearch ? 5 : ROUNDS, async (size) => {
        const on = { few, many }[size];
        const started = performance.now();
        const { result } = await act((...given) => callApi(on.port, tokens[size], ...given), on);
        if (result.length === 0) throw new Error(`${caller} ${action}, and finds nothing.`);
        return performance.now() - started;
      });
      // Other work on the machine only ever adds time, and would hide a difference.
      const [small, large] = [Math.min(...times.few), Math.min(...times.many)];
      figures.push({
        name: `${caller} ${action}`,
        value: large / small,
        unit: '×',
        // A search for part of a name reads every name that the caller may see.
        target: isSearch ? undefined : { atMost: 2 },
        note: `${large.toFixed(1)} ÷ ${small.toFixed(1)} ms`,
      });
    }
  }
  return { title: `100,000 ÷ 10,000 charts: ${shape.store}, ${shape.tenants}`, figures };
}

export default async function* metadata(): AsyncGenerator<Section> {
  await using stack = new AsyncDisposableStack();
  const postgres = stack.adopt(await startPostgres(), (server) => server.stop());
  await postgres.sql(
    `CREATE TABLE sales AS SELECT 'Region ' || n % 5 AS region, n AS amount FROM generate_series(1, 100) AS n`,
  );
  for (const store of ['SQLite', 'PostgreSQL'] as const)
    for (const tenants of ['many tenants', 'one large tenant'] as const)
      yield await compare(postgres, { store, tenants });
}

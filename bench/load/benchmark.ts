import { setMaxListeners } from 'node:events';
import { loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { startPostgres, type TestPostgres } from '@porthole/test-support/postgres';
import { startRedis } from '@porthole/test-support/redis';
import pg from 'pg';
import type { Figure, Section } from '../harness/figures.ts';
import { launchPorthole, metadataOn } from '../harness/porthole.ts';
import { median } from '../harness/samples.ts';
import { shareDashboard } from './dashboard.ts';
import { loadShop, TENANTS, WAREHOUSE_USER } from './shop.ts';
import { view, type Tally } from './viewer.ts';

const VIEWERS = 500;
const SECONDS = Number(process.env.BENCH_LOAD_SECONDS ?? 300);
const SESSIONS_EACH = 8;
const CAP = 2 * SESSIONS_EACH;

async function sample(
  everyMs: number,
  over: AbortSignal,
  read: () => Promise<number>,
): Promise<{ at: number; value: number }[]> {
  const started = performance.now();
  const samples = [];
  while (!over.aborted) {
    samples.push({ value: await read(), at: (performance.now() - started) / 1000 });
    await sleep(everyMs);
  }
  return samples;
}

async function mostSessions(
  { host, port, username, password }: TestPostgres,
  over: AbortSignal,
): Promise<number> {
  const client = new pg.Client({ host, port, user: username, password, database: 'postgres' });
  await client.connect();
  const count = `SELECT 1 FROM pg_stat_activity WHERE usename = '${WAREHOUSE_USER}'`;
  const samples = await sample(
    100,
    over,
    async () => (await client.query(count)).rows.length,
  ).finally(() => client.end());
  return Math.max(...samples.map(({ value }) => value));
}

/** The mean of the run's last fifth, against that of its second. */
function growth(name: string, samples: { at: number; value: number }[]): Figure {
  const [second, last] = [1, 4].map((fifth) => {
    const own = samples.filter(({ at }) => Math.floor((at * 5) / SECONDS) === fifth);
    return own.reduce((sum, { value }) => sum + value, 0) / own.length / 1e6;
  }) as [number, number];
  const note = `${last.toFixed(0)} ÷ ${second.toFixed(0)} MB`;
  return { name, value: last / second, unit: '×', target: { atMost: 1.15 }, note };
}

export default async function* load(): AsyncGenerator<Section> {
  await using stack = new AsyncDisposableStack();
  const kept = async <Server extends { stop(): Promise<void> }>(
    starting: Promise<Server>,
  ): Promise<Server> => stack.adopt(await starting, (server) => server.stop());
  const [metadata, warehouse, redis] = await Promise.all([
    kept(startPostgres()),
    kept(startPostgres()),
    kept(startRedis()),
  ]);
  await loadShop(warehouse, CAP);
  const env = {
    ...(await metadataOn(metadata)),
    PORTHOLE_REDIS_URL: redis.url,
    PORTHOLE_SAMPLE: 'false',
    PORTHOLE_POOL_MAX_SESSIONS: String(SESSIONS_EACH),
  };
  const first = stack.use(await launchPorthole(env, { operator: true }));
  const replicas = [first, stack.use(await launchPorthole(env))];
  const dashboard = await shareDashboard(first, warehouse);

  const tally: Tally = { times: [], failures: [], wrongAnswers: 0, sources: {} };
  const over = AbortSignal.timeout(SECONDS * 1000);
  setMaxListeners(VIEWERS + 10, over);
  const run = { ports: replicas.map(({ port }) => port), dashboard, tally, over };
  const [sessions, memories] = await Promise.all([
    mostSessions(warehouse, over),
    Promise.all(replicas.map((replica) => sample(1000, over, () => replica.ask('now')))),
    Promise.all(Array.from({ length: VIEWERS }, (_, viewer) => view(viewer, run))),
  ]);

  const { failures, wrongAnswers, sources } = tally;
  const times = tally.times.toSorted((a, b) => a - b);
  const checked = Object.values(sources).reduce((sum, count) => sum + count, 0);
  const none = { unit: '', target: { atMost: 0 } };
  yield {
    title: `${VIEWERS} viewers in ${TENANTS} tenants, two replicas, ${SECONDS} s`,
    figures: [
      {
        name: 'Failed requests',
        value: failures.length,
        ...none,
        note: [`of ${times.length + failures.length}`, ...new Set(failures)].slice(0, 4).join('; '),
      },
      {
        name: 'Wrong or foreign answers',
        value: checked > 0 ? wrongAnswers : NaN,
        ...none,
        note: `of ${checked}: ${JSON.stringify(sources)}`,
      },
      ...memories.map((samples, at) =>
        growth(`Replica ${at + 1}'s memory, last fifth ÷ second`, samples),
      ),
      { name: 'Most warehouse sessions', value: sessions, unit: '', target: { atMost: CAP } },
      { name: 'Requests a second', value: times.length / SECONDS, unit: '' },
      { name: 'Median request', value: median(times), unit: 'ms' },
      { name: '99th percentile', value: times[Math.floor(times.length * 0.99)] ?? NaN, unit: 'ms' },
      {
        name: "The machine's load average",
        value: loadavg()[1] ?? NaN,
        unit: '',
        note: 'over 5 minutes',
      },
    ],
  };
}

import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { callApi, guestOf } from '../harness/api.ts';
import { tokenOf } from '../harness/porthole.ts';
import { FILTERED } from './dashboard.ts';
import {
  DIMENSIONS,
  knownTotals,
  tenantName,
  TENANTS,
  type Filters,
  type Grouping,
} from './shop.ts';

export const THINK_SECONDS = { least: 10, most: 50 };
const CHANGES_PER_VISIT = 4;

export interface Tally {
  /** Milliseconds, for each request that succeeded. */
  times: number[];
  failures: string[];
  wrongAnswers: number;
  /** Checked answers, by where they came from. */
  sources: Record<string, number>;
}

interface Run {
  ports: number[];
  dashboard: number;
  tally: Tally;
  over: AbortSignal;
}

interface Chart {
  id: number;
  datasource_id: number;
  query_context: string;
}

interface Data {
  result: [{ data: Record<string, unknown>[]; acceleration: { source: string } }];
}

/** Lehmer's generator, so that every run makes the same choices. */
function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 2_654_435_761) >>> 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Opens the dashboard, changes filters with pauses to think, and begins again. Half of them are guests. */
export async function view(viewer: number, { ports, dashboard, tally, over }: Run): Promise<void> {
  const random = seeded(viewer);
  const below = (count: number): number => Math.floor(random() * count);
  const tenant = viewer % TENANTS;
  const isGuest = Math.floor(viewer / TENANTS) % 2 === 1;
  const own = await tokenOf(`user ${viewer}`, isGuest ? 'admin' : 'viewer', {
    tenant_id: tenantName(tenant),
  });
  let token = own;
  let sent = viewer;

  /** The replicas take turns, as behind a load balancer. Nothing is tried twice. */
  async function timed<Answer>(
    send: (port: number) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const started = performance.now();
    try {
      const answer = await send(ports[sent++ % ports.length] as number);
      tally.times.push(performance.now() - started);
      return answer;
    } catch (error) {
      tally.failures.push((error as Error).message);
      return undefined;
    }
  }
  const call = <Answer>(route: string, body?: object): Promise<Answer | undefined> =>
    timed((port) => callApi<Answer>(port, token, route, body));

  async function draw(chart: Chart, chosen: Filters): Promise<void> {
    const saved = JSON.parse(chart.query_context) as { queries: [{ columns: Grouping[] }] };
    const filters = Object.entries(chosen).map(([col, val]) => ({ col, op: 'IN', val }));
    const request = {
      ...saved,
      form_data: { slice_id: chart.id },
      queries: [{ ...saved.queries[0], filters }],
    };
    const [result] = (await call<Data>('chart/data', request))?.result ?? [];
    if (!result) return;
    const [by] = saved.queries[0].columns;
    const known = knownTotals(tenant, by, chosen);
    const totals = new Map(result.data.map((row) => [by && row[by], row.total]));
    if (result.data.length !== known.size || !isDeepStrictEqual(totals, known))
      tally.wrongAnswers += 1;
    const { source } = result.acceleration;
    tally.sources[source] = (tally.sources[source] ?? 0) + 1;
  }

  async function open(): Promise<Chart[]> {
    if (isGuest) token = (await timed((port) => guestOf(port, own, dashboard))) ?? token;
    await call(`dashboard/${dashboard}`);
    const charts = (await call<{ result: Chart[] }>(`dashboard/${dashboard}/charts`))?.result ?? [];
    const datasource = { id: charts[0]?.datasource_id };
    await Promise.all(
      FILTERED.map((column) =>
        call('chart/data', { datasource, queries: [{ columns: [column], metrics: [] }] }),
      ),
    );
    return charts;
  }

  const pause = (seconds: number): Promise<boolean> =>
    sleep(seconds * 1000, true, { signal: over }).catch(() => false);
  const { least, most } = THINK_SECONDS;
  let charts: Chart[] = [];
  let chosen: Filters = {};
  // All arrive within the first mean pause.
  let seconds = (random() * (least + most)) / 2;
  for (let step = 0; await pause(seconds); step++) {
    if (step % (CHANGES_PER_VISIT + 1) === 0) [charts, chosen] = [await open(), {}];
    else {
      const column = FILTERED[below(FILTERED.length)] ?? 'region';
      const values = Array.from(
        { length: 1 + below(2) },
        () => `${column} ${below(DIMENSIONS[column])}`,
      );
      chosen = { ...chosen, [column]: values };
    }
    const filters = chosen;
    await Promise.all(charts.map((chart) => draw(chart, filters)));
    seconds = least + random() * (most - least);
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Section } from '../harness/figures.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import { post } from '../harness/load.ts';
import { CHART_DATA, tokenOf } from '../harness/porthole.ts';
import { BY_REGION, startPorthole } from './porthole.ts';
import type { Warehouse } from './warehouse.ts';

const ROUNDS = 60;
const BURST = 200;

export async function measureUncached(warehouse: Warehouse): Promise<Section> {
  await using porthole = await startPorthole(warehouse, 'slow_sales');
  await using stack = new AsyncDisposableStack();
  const { host, port, username: user, password } = warehouse;
  const driver = stack.adopt(
    new pg.Client({ host, port, user, password, database: 'postgres' }),
    (client) => client.end(),
  );
  await driver.connect();

  const token = await tokenOf('viewer');
  let limit = 1000;
  // A new limit each time, so that every request is parsed, checked and compiled too.
  const ask = async (): Promise<string> => {
    const body = porthole.bodyOf({ ...BY_REGION, row_limit: limit++ });
    return post({ port: porthole.port, path: CHART_DATA, body }, token);
  };
  const sql = (JSON.parse(await ask()) as { result: { query: string }[] }).result[0]?.query ?? '';
  const run = { driver: () => driver.query(sql), porthole: ask };
  const times = await inTurns(['driver', 'porthole'] as const, ROUNDS, async (name) => {
    const start = performance.now();
    await run[name]();
    return performance.now() - start;
  });
  return {
    title: 'An uncached query of 50 ms',
    figures: [
      summarize('The pg driver', times.driver, 'ms'),
      summarize('Porthole over HTTP', times.porthole, 'ms'),
      {
        name: 'To the driver',
        value: median(times.porthole) / median(times.driver),
        unit: '×',
        target: { atMost: 1.1 },
      },
    ],
  };
}

/** By PostgreSQL's own count, which a session has handed in by the time that it is gone. */
async function scansSoFar(warehouse: Warehouse): Promise<number> {
  while (
    (await warehouse.sql('SELECT 1 FROM pg_stat_activity WHERE client_addr IS NOT NULL')).length > 0
  )
    await sleep(50);
  const [row] = await warehouse.sql(
    `SELECT seq_scan FROM pg_stat_user_tables WHERE relname = 'few_sales'`,
  );
  return Number(row?.seq_scan);
}

async function burst(warehouse: Warehouse): Promise<void> {
  await using porthole = await startPorthole(warehouse, 'slow_sales');
  const tokens = await Promise.all(
    Array.from({ length: BURST }, (_, at) => tokenOf(`viewer-${at}`)),
  );
  const target = { port: porthole.port, path: CHART_DATA, body: porthole.bodyOf(BY_REGION) };
  await Promise.all(tokens.map((token) => post(target, token)));
}

export async function measureColdBurst(warehouse: Warehouse): Promise<Section> {
  const before = await scansSoFar(warehouse);
  await burst(warehouse);
  const value = (await scansSoFar(warehouse)) - before;
  if (value < 1) throw new Error('PostgreSQL counted no query.');
  return {
    title: `${BURST} identical cold requests, each from another viewer`,
    figures: [{ name: 'In the warehouse', value, unit: 'queries', target: { atMost: 1 } }],
  };
}

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { post } from '../harness/load.ts';
import { CHART_DATA, tokenOf } from '../harness/porthole.ts';
import { OPERATOR, SALES_SQL, type Shop } from './warehouses.ts';

type Source = 'warehouse' | 'rollup' | 'cache';
type Grain = 'quarter' | 'day';

export interface Result {
  acceleration: { source: Source; reason?: string };
  data: Record<string, unknown>[];
}

export interface Rollup {
  state: string;
  note: string | null;
  rows: number;
}

/** Each nation's cents, by time and segment. */
export type Truth = Map<number, [key: string, cents: number][]>;

/** These are asked until a rollup is made. */
export const FIRST_NATIONS = [0, 1, 2];

const SALES = {
  expressionType: 'SIMPLE',
  aggregate: 'SUM',
  column: { column_name: 'price' },
  label: 'sales',
};

/** Straight from the warehouse. */
export async function truthOf(shop: Shop, grain: Grain, where = 'TRUE'): Promise<Truth> {
  const rows = await shop.sql(`SELECT nation, segment, SUM(price) * 100 AS cents,
      EXTRACT(EPOCH FROM DATE_TRUNC('${grain}', CAST(ordered_on AS TIMESTAMP))) AS seconds
    FROM (${SALES_SQL}) AS sales WHERE ${where} GROUP BY 1, 2, 4`);
  const byNation = Map.groupBy(rows, ({ nation }) => Number(String(nation).split(' ')[1]));
  return new Map(
    [...byNation].map(([nation, own]) => [
      nation,
      own.map((row) => [
        `${Number(row.seconds) * 1000} ${row.segment}`,
        Math.round(Number(row.cents)),
      ]),
    ]),
  );
}

export async function read<Body>({ port, admin }: Shop, path: string): Promise<Body> {
  const headers = { authorization: `Bearer ${admin}` };
  const response = await fetch(`http://127.0.0.1:${port}/api/v1/${path}`, { headers });
  return ((await response.json()) as { result: Body }).result;
}

export async function untilSettled(list: () => Promise<Rollup[]>, pollMs = 20): Promise<Rollup[]> {
  for (; ; await sleep(pollMs)) {
    const all = await list();
    if (!all.some(({ state }) => /waiting|building|stale/.test(state))) return all;
  }
}

export async function untilBuilt(
  list: () => Promise<Rollup[]>,
  pollMs?: number,
): Promise<Rollup[]> {
  const all = await untilSettled(list, pollMs);
  assert(
    all.some(({ state }) => state === 'ready'),
    `No rollup was built: ${JSON.stringify(all)}`,
  );
  return all;
}

export interface Sales {
  /** Milliseconds to the answer's last byte. It throws unless the answer is true, and from `source`. */
  ask(nations: number[], source: Source): Promise<number>;
  /** The request alone. */
  send(nations: number[]): Promise<string>;
  /** Three slow queries, after which a build starts. */
  teach(): Promise<void>;
  refresh(): Promise<void>;
  list(): Promise<Rollup[]>;
  built(pollMs?: number): Promise<Rollup[]>;
}

/** A new dataset of the joined tables, with a chart of sales over time by segment. */
export async function salesOn(
  shop: Shop,
  truth: () => Truth,
  { grain = 'quarter', acceleration }: { grain?: Grain; acceleration?: object } = {},
): Promise<Sales> {
  const { port, admin, connectionId: connection_id } = shop;
  const table_name = `sales ${crypto.randomUUID()}`;
  const id = await shop.create('dataset', {
    connection_id,
    table_name,
    sql: SALES_SQL,
    acceleration,
  });
  const viewer = await tokenOf('viewer', 'viewer', OPERATOR);
  const timeGrain = grain === 'day' ? 'P1D' : 'P3M';
  const axis = { columnType: 'BASE_AXIS', sqlExpression: 'ordered_on', label: 'time', timeGrain };

  const send: Sales['send'] = (nations) => {
    const filters = [{ col: 'nation', op: 'IN', val: nations.map((one) => `Nation ${one}`) }];
    const queries = [{ columns: [axis, 'segment'], metrics: [SALES], filters }];
    const body = JSON.stringify({ datasource: { id, type: 'table' }, queries });
    return post({ port, path: CHART_DATA, body }, viewer);
  };
  const ask: Sales['ask'] = async (nations, source) => {
    const start = performance.now();
    const text = await send(nations);
    const ms = performance.now() - start;
    const [{ acceleration: found, data }] = (JSON.parse(text) as { result: [Result] }).result;
    assert.equal(found.source, source, found.reason);
    const expected = new Map<string, number>();
    for (const [key, cents] of nations.flatMap((nation) => truth().get(nation) ?? []))
      expected.set(key, (expected.get(key) ?? 0) + cents);
    assert(
      data.length > 0 && data.length === expected.size,
      `It gave ${data.length} of ${expected.size} rows.`,
    );
    const given = data.map(
      (row) => [`${row.time} ${row.segment}`, Math.round(Number(row.sales) * 100)] as const,
    );
    assert.deepEqual(Object.fromEntries(given), Object.fromEntries(expected));
    return ms;
  };
  const list = (): Promise<Rollup[]> => read(shop, `dataset/${id}/rollups`);
  return {
    ask,
    send,
    list,
    async teach() {
      for (const nation of FIRST_NATIONS) await ask([nation], 'warehouse');
    },
    async refresh() {
      await post({ port, path: `/api/v1/dataset/${id}/rollups/refresh`, body: '{}' }, admin);
    },
    built: (pollMs) => untilBuilt(list, pollMs),
  };
}

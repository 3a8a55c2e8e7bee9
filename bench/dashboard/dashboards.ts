import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPorthole } from '@porthole/server';
import { writeFlightsDuckDb } from '@porthole/test-support/flights';

export const CHART_COUNT = 200;
/** Three rows of three fill the view. */
export const FIRST_SCREEN = 9;

const MONTH = { sqlExpression: 'date', label: 'date', columnType: 'BASE_AXIS', timeGrain: 'P1M' };
const DELAY = { expressionType: 'SIMPLE', aggregate: 'AVG', column: { column_name: 'delay' } };

export interface Dashboards extends AsyncDisposable {
  fetch: (request: Request) => Promise<Response>;
  long: number;
  short: number;
  /** The charts that the filter `origin` can narrow. */
  affected: Set<number>;
}

/** A server with a long dashboard, and one that holds only its first screen. Nothing is cached. */
export async function serveDashboards(): Promise<Dashboards> {
  const dataDir = mkdtempSync(join(tmpdir(), 'porthole-bench-'));
  mkdirSync(join(dataDir, 'warehouses'));
  await writeFlightsDuckDb(join(dataDir, 'warehouses/flights.duckdb'), { rows: 100_000 });
  const porthole = createPorthole({
    dataDir,
    auth: () => ({ sub: 'bench', operator: true, roles: ['admin'] }),
  });
  const create = async (path: string, body: object): Promise<number> => {
    const response = await porthole.fetch(
      new Request(`http://localhost/api/v1/${path}`, {
        method: 'POST',
        body: JSON.stringify(body),
      }),
    );
    if (!response.ok) throw new Error(await response.text());
    return ((await response.json()) as { id: number }).id;
  };

  const connection_id = await create('connection', {
    name: 'Flights',
    type: 'duckdb',
    configuration: { database: 'flights.duckdb' },
    cache_timeout: -1,
  });
  const flights = await create('dataset', { connection_id, table_name: 'flights' });
  const airports = await create('dataset', { connection_id, table_name: 'airports' });
  const affected = new Set<number>();
  const items = [];
  for (let index = 0; index < CHART_COUNT; index += 1) {
    const isAirports = index % 4 === 3;
    const id = isAirports ? airports : flights;
    // Each query differs, so that none is merged with another.
    const query = isAirports
      ? {
          columns: ['state'],
          metrics: ['count'],
          filters: [{ col: 'latitude', op: '>', val: index / 10 }],
        }
      : { columns: [MONTH], metrics: [DELAY], filters: [{ col: 'distance', op: '>', val: index }] };
    const chart_id = await create('chart', {
      slice_name: `Chart ${index + 1}`,
      viz_type: ['line', 'big_number', 'bar', 'table'][index % 4],
      datasource_id: id,
      query_context: { datasource: { id }, queries: [query] },
    });
    if (!isAirports) affected.add(chart_id);
    items.push({ id: `item-${index}`, type: 'chart', width: 4, chart_id });
  }

  const rows = [...Map.groupBy(items, (_, index) => Math.floor(index / 3))].map(([row, own]) => ({
    id: `row-${row}`,
    height: 260,
    items: own,
  }));
  const filters = [
    { id: 'origin', name: 'Origin', type: 'select', dataset_id: flights, column: 'origin' },
  ];
  const dashboard = (shown: object[]): Promise<number> =>
    create('dashboard', {
      dashboard_title: 'Flights',
      filters,
      layout: { tabs: [{ id: 'main', rows: shown }] },
    });
  return {
    fetch: porthole.fetch,
    long: await dashboard(rows),
    short: await dashboard(rows.slice(0, FIRST_SCREEN / 3)),
    affected,
    async [Symbol.asyncDispose]() {
      await porthole.close();
      rmSync(dataDir, { recursive: true });
    },
  };
}

import assert from 'node:assert/strict';
import { createPorthole } from '@porthole/server';
import { CHARTS, NAMES, type Chart, type Contender } from './flight-charts.ts';
import { untilBuilt, type Result, type Rollup } from './sales.ts';

const MINUTES = {
  expressionType: 'SIMPLE',
  aggregate: 'SUM',
  column: { column_name: 'delay' },
  label: 'minutes',
};

/** Porthole in this process, with a saved dashboard and whatever rollups that has led to. */
export async function startDashboard(dataDir: string, database: string): Promise<Contender> {
  await using stack = new AsyncDisposableStack();
  const porthole = stack.adopt(
    createPorthole({ dataDir, auth: () => ({ sub: 'bench', operator: true, roles: ['admin'] }) }),
    (one) => one.close(),
  );
  async function call<Body = { id: number }>(
    method: string,
    path: string,
    body?: object,
  ): Promise<Body> {
    const url = `http://localhost/api/v1/${path}`;
    const response = await porthole.fetch(new Request(url, { method, body: JSON.stringify(body) }));
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as Body;
  }

  const connection = await call('POST', 'connection', {
    name: 'Flights',
    type: 'duckdb',
    configuration: { database },
  });
  const columns = NAMES.map((name) => `${CHARTS[name]} AS ${name}`).join(', ');
  const { id } = await call('POST', 'dataset', {
    connection_id: connection.id,
    table_name: 'binned flights',
    sql: `SELECT ${columns}, delay FROM flights`,
  });
  const requestOf = (chart: Chart, filters: object[]): object => ({
    datasource: { id, type: 'table' },
    queries: [{ columns: [chart], metrics: ['count', MINUTES], filters }],
  });
  const items = [];
  for (const name of NAMES) {
    const chart = {
      slice_name: name,
      viz_type: 'bar',
      datasource_id: id,
      query_context: requestOf(name, []),
    };
    items.push({
      id: name,
      type: 'chart',
      width: 3,
      chart_id: (await call('POST', 'chart', chart)).id,
    });
  }
  const layout = { tabs: [{ id: 'main', rows: [{ id: 'row', height: 260, items }] }] };
  await call('POST', 'dashboard', { dashboard_title: 'Flights', layout });
  await untilBuilt(
    async () => (await call<{ result: Rollup[] }>('GET', `dataset/${id}/rollups`)).result,
  );

  const owned = stack.move();
  return {
    async click(col, val) {
      const start = performance.now();
      const answers = await Promise.all(
        NAMES.filter((name) => name !== col).map(async (name) => {
          const request = requestOf(name, [{ col, op: 'IN', val }]);
          return [
            name,
            (await call<{ result: [Result] }>('POST', 'chart/data', request)).result[0],
          ] as const;
        }),
      );
      const ms = performance.now() - start;
      for (const [, { acceleration }] of answers)
        assert.equal(acceleration.source, 'rollup', acceleration.reason);
      return { ms, update: Object.fromEntries(answers.map(([name, { data }]) => [name, data])) };
    },
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}

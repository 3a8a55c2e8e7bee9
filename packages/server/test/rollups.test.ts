import { setTimeout as sleep } from 'node:timers/promises';
import { postgresMissing } from '@porthole/test-support/postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { axisOf, sumOf } from './support/duckdb-file.ts';
import { startGatedPostgres, type GatedPostgres } from './support/gated-postgres.ts';
import { startPorthole } from './support/harness.ts';
import { simple, sql } from './support/loaded-warehouse.ts';
import { askAnew, settledRollups } from './support/rollups.ts';

const inNation = (nation: number, more = {}) => ({
  columns: [axisOf('at', 'P3M'), 'segment'],
  metrics: [sumOf('amount')],
  filters: [{ col: 'nation', op: '==', val: `N${nation}` }],
  orderby: [['at', true]],
  ...more,
});
const BY_SEGMENT = {
  columns: ['segment'],
  metrics: [sumOf('amount')],
  orderby: [['segment', true]],
};
const DECLARED = { columns: ['segment'], metrics: [{ aggregate: 'SUM', column: 'amount' }] };

describe.skipIf(postgresMissing)('rollups', () => {
  let postgres: GatedPostgres;
  let tables = 0;
  beforeAll(async () => {
    postgres = await startGatedPostgres();
    await postgres.sql(`CREATE COLLATION any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
      CREATE TABLE all_sales AS SELECT n AS id, 'tenant' || n % 3 AS tenant, 'N' || n % 5 AS nation, (ARRAY['retail', 'Trade'])[1 + n % 2] AS segment,
        now() - (n % 400) * interval '1 day' AS at, (n % 97)::numeric(10, 2) AS amount FROM generate_series(1, 12000) AS n`);
  });
  afterAll(() => postgres.stop());

  /** Every query counts as slow, unless the test says otherwise. */
  async function start(dataset = {}, rollups = {}, select = 'SELECT * FROM all_sales') {
    const server = startPorthole({ rollups: { slowMs: 0, ...rollups } });
    onTestFinished(() => server.close());
    const table = `sales_${tables++}`;
    await postgres.sql(`CREATE TABLE ${table} AS ${select}`);
    const { operator } = server;
    const { id, connectionId } = await postgres.datasetOn(operator, table, {
      shared: true,
      ...dataset,
    });
    const ask = (query, client = operator, more = {}) => askAnew(client, id, query, more);
    return {
      server,
      operator,
      table,
      id,
      connectionId,
      ask,
      settled: (isEnough?) => settledRollups(operator, id, isEnough),
      sourceOf: async (query, client?, more?) => (await ask(query, client, more)).acceleration,
      async repeat(query, client?) {
        for (let run = 0; run < 3; run += 1)
          await ask(typeof query === 'function' ? query(run) : query, client);
        return settledRollups(operator, id);
      },
      async expectServed(query, client = operator) {
        const [answer, exact] = [
          await ask(query, client),
          await ask(query, client, { force: true }),
        ];
        expect([answer.acceleration, exact.acceleration]).toMatchObject([
          { source: 'rollup' },
          { source: 'warehouse' },
        ]);
        expect(answer.data).toEqual(exact.data);
        return answer;
      },
    };
  }

  it('are made after three slow queries of one shape, and serve every tenant under its rule', async () => {
    const { server, operator, id, ask, settled, expectServed, sourceOf } = await start();
    await operator.create('/v1/rowlevelsecurity', {
      name: 'Own',
      tables: [id],
      filter_type: 'Base',
      roles: ['operator'],
      clause: 'tenant = {{ user.tenant_id }}',
    });
    for (const nation of [0, 1]) await ask(inNation(nation));
    expect(await settled()).toEqual([]);
    await ask(inNation(2));
    expect(await settled()).toMatchObject([
      {
        state: 'ready',
        origin: 'slow_queries',
        columns: ['nation', 'segment', 'tenant'],
        source_rows: 12_000,
      },
    ]);

    const answers = await Promise.all(
      ['tenant0', 'tenant1'].map((tenant) =>
        expectServed(inNation(3), server.tenant(tenant, 'viewer')),
      ),
    );
    expect(answers[0].data).not.toEqual(answers[1].data);
    const repeated = inNation(4, { row_limit: 50 });
    const first = await sourceOf(repeated);
    expect(await sourceOf(repeated)).toEqual({ source: 'cache', as_of: first.as_of });

    const minted = await operator.post('/v1/security/guest_token', {
      user: {},
      resources: [{ type: 'dataset', id }],
      rls: [{ clause: 'id < 100' }],
    });
    expect(await sourceOf(inNation(3), server.withToken(minted.body.token))).toMatchObject({
      source: 'warehouse',
      reason: expect.stringMatching(/row rule/),
    });

    const { result } = (await operator.get('/v1/performance')).body;
    expect(result).toMatchObject({
      answers: { rollup: 3, cache: 1 },
      rollups: [{ uses: 3 }],
      pools: [{ limit: 10 }],
      slow_queries: [{ filters: ['nation'] }],
    });
    expect(JSON.stringify(result)).not.toContain('N3');
    expect((await server.tenant('tenant0').get('/v1/performance')).status).toBe(403);
    expect((await server.tenant('tenant0').get(`/v1/dataset/${id}/rollups`)).status).toBe(403);
  });

  it('are not made for quick queries, or where the dataset says no', async () => {
    expect(await (await start({}, { slowMs: 60_000 })).repeat(inNation)).toEqual([]);
    const off = await start({ acceleration: { automatic_rollups: false } });
    expect([await off.repeat(inNation), (await off.sourceOf(BY_SEGMENT)).reason]).toEqual([
      [],
      'Rollups are turned off.',
    ]);
  });

  it.each([
    [
      {},
      { columns: ['id'], metrics: ['count'] },
      'skipped',
      /12,000 rows, and its source has only 12,000/,
    ],
    [{ maxRows: 1 }, BY_SEGMENT, 'skipped', /more than 1 rows/],
    [{ maxBytes: 10 }, BY_SEGMENT, 'skipped', /more than 10 bytes/],
    [{ secondsPerHour: 0.001 }, BY_SEGMENT, 'failed', /warehouse time/],
  ])('keep within the budget %j', async (budget, query, state, note) => {
    const { repeat, sourceOf } = await start({}, budget);
    expect(await repeat(query)).toMatchObject([
      { state, note: expect.stringMatching(note), bytes: 0 },
    ]);
    expect((await sourceOf(query)).source).toBe('warehouse');
  });

  describe('while a warehouse holds a build up', () => {
    async function startHeld(dataset = {}) {
      const started = await start();
      const { operator } = started;
      const { id: held } = await postgres.datasetOn(operator, 'gated', dataset);
      await postgres.setGate('shut');
      onTestFinished(() => postgres.setGate('open'));
      await operator.put(`/v1/dataset/${held}`, {
        acceleration: {
          rollups: [{ columns: [], metrics: ['count', { aggregate: 'MAX', column: 'stamp' }] }],
        },
      });
      await vi.waitUntil(() => postgres.busy(), 10_000);
      return {
        ...started,
        listHeld: async () => (await operator.get(`/v1/dataset/${held}/rollups`)).body.result,
      };
    }

    it("are still built for another connection's datasets", async () => {
      const { repeat, listHeld } = await startHeld();
      expect(await repeat(inNation)).toMatchObject([{ state: 'ready' }]);
      expect(await listHeld()).toMatchObject([{ state: 'building' }]);
    });

    it('are put off if they are too old by the time they are built', async () => {
      const { listHeld } = await startHeld({ cache_timeout: 1 });
      await sleep(1000);
      await postgres.setGate('open');
      await expect
        .poll(listHeld)
        .toMatchObject([{ note: expect.stringMatching(/longer to build/) }]);
    });
  });

  it('serve a guest whose rule names no column of the tables beneath a virtual dataset', async () => {
    const { server, operator, table, connectionId } = await start();
    const id = await operator.create('/v1/dataset', {
      connection_id: connectionId,
      table_name: 'renamed',
      schema: 'public',
      sql: `SELECT tenant AS customer, amount FROM ${table}`,
      acceleration: { rollups: [{ columns: ['customer'], metrics: ['count'] }] },
    });
    await settledRollups(operator, id, (all) => all.length > 0);
    const minted = await operator.post('/v1/security/guest_token', {
      user: {},
      resources: [{ type: 'dataset', id }],
      rls: [{ clause: "customer = 'tenant1'" }],
    });
    expect(
      await askAnew(server.withToken(minted.body.token), id, { metrics: ['count'] }),
    ).toMatchObject({
      data: [{ count: 4000 }],
      acceleration: { source: 'rollup' },
    });
  });

  it('are dropped when nobody uses them', async () => {
    const { repeat, settled } = await start({}, { unusedDays: 1.5 / 86_400 });
    await repeat(BY_SEGMENT);
    expect(await settled((all) => all.length === 0)).toEqual([]);
  });

  it("are not made for a small source's dashboard, nor are narrower ones tried", async () => {
    const { operator, id, settled } = await start({}, { slowMs: 5000 });
    const charts = [];
    for (const query of [BY_SEGMENT, { columns: ['tenant'], metrics: ['count'] }]) {
      const query_context = { datasource: { id }, queries: [query] };
      const chart = { slice_name: 'A chart', viz_type: 'bar', datasource_id: id, query_context };
      charts.push(await operator.create('/v1/chart', chart));
    }
    for (const dashboard_title of ['First', 'Second']) {
      await operator.create('/v1/dashboard', { dashboard_title, charts });
      expect(await settled()).toMatchObject([
        { state: 'skipped', note: expect.stringMatching(/small/) },
      ]);
    }
  });

  it("are made for a saved dashboard's filters and clicks, or for each chart where that is too large", async () => {
    const { operator, id, settled, expectServed } = await start();
    const chart = (query) =>
      operator.create('/v1/chart', {
        slice_name: 'A chart',
        viz_type: 'bar',
        datasource_id: id,
        query_context: { datasource: { id }, queries: [query] },
      });
    const charts = [
      await chart(BY_SEGMENT),
      await chart({ columns: ['tenant'], metrics: ['count'] }),
    ];
    const filters = [
      { id: 'nation', name: 'Nation', type: 'select', dataset_id: id, column: 'nation' },
    ];
    await operator.create('/v1/dashboard', {
      dashboard_title: 'Sales',
      charts,
      filters,
      cross_filters: true,
    });
    expect(await settled()).toMatchObject([{ origin: 'dashboard', state: 'ready' }]);
    await expectServed({
      ...BY_SEGMENT,
      filters: [
        { col: 'nation', op: 'IN', val: ['N1', 'N2'] },
        { col: 'tenant', op: '==', val: 'tenant1' },
      ],
    });

    const wide = [
      await chart({ columns: ['id'], metrics: ['count'] }),
      await chart({ columns: ['amount'], metrics: ['count'] }),
    ];
    await operator.create('/v1/dashboard', {
      dashboard_title: 'Orders',
      charts: wide,
      filters,
      cross_filters: true,
    });
    await settled((all) => all.length === 4);
    await expectServed({
      columns: ['amount'],
      metrics: ['count'],
      filters: [{ col: 'nation', op: '==', val: 'N1' }],
      orderby: [['amount', true]],
    });
  });

  it('leave what is doubtful to the warehouse, and say why', async () => {
    const { settled, sourceOf, expectServed } = await start({
      acceleration: {
        automatic_rollups: false,
        rollups: [{ ...DECLARED, columns: ['segment', 'at'], time_grain: 'P1W' }],
      },
    });
    await settled();
    const weekly = {
      columns: [axisOf('at', 'P1W')],
      metrics: [sumOf('amount')],
      orderby: [['at', true]],
    };
    await expectServed(weekly);
    for (const [change, reason] of [
      [{ columns: [axisOf('at', 'P1M')] }, /grain, P1W/],
      [{ time_zone: 'Europe/Paris' }, /another time zone/],
      [
        { filters: [{ col: 'at', op: 'TEMPORAL_RANGE', val: '2024-01-02 : 2024-01-08' }] },
        /grain or range/,
      ],
      [
        { metrics: [sql('PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY amount)')] },
        /PERCENTILE_CONT cannot/,
      ],
      [{ metrics: [simple('COUNT_DISTINCT', 'id')] }, /No rollup holds/],
      [{ metrics: undefined }, /single rows/],
    ] as [object, RegExp][]) {
      expect(await sourceOf({ ...weekly, ...change })).toMatchObject({
        source: 'warehouse',
        reason: expect.stringMatching(reason),
      });
    }
    await expect(sourceOf({ metrics: [sql('SUM(amount) / (COUNT(*) - 12000)')] })).rejects.toThrow(
      /division by zero/,
    );
  });

  it("sort text in the warehouse's order, and leave it other spellings", async () => {
    const select = `SELECT amount, segment COLLATE "en-x-icu" AS segment, nation COLLATE any_case AS nation FROM all_sales`;
    const { settled, expectServed, sourceOf } = await start(
      { acceleration: { rollups: [{ ...DECLARED, columns: ['segment', 'nation'] }] } },
      {},
      select,
    );
    await settled();
    const inOne = (val) => ({ ...BY_SEGMENT, filters: [{ col: 'nation', op: '==', val }] });
    expect((await expectServed(inOne('N1'))).data.map(({ segment }) => segment)).toEqual([
      'retail',
      'Trade',
    ]);
    expect((await sourceOf(inOne('n1'))).reason).toMatch(/collation/);
  });

  it('are skipped where a value cannot be copied', async () => {
    const { settled } = await start(
      { acceleration: { rollups: [DECLARED] } },
      {},
      `SELECT 'retail' AS segment, 'NaN'::float8 AS amount`,
    );
    expect(await settled()).toMatchObject([
      { state: 'skipped', note: expect.stringMatching(/NaN/) },
    ]);
  });

  it('estimate distinct counts only where the dataset asks, and mark them', async () => {
    const { repeat, ask } = await start({ acceleration: { approximate_distinct: true } });
    const query = {
      columns: ['segment'],
      metrics: [simple('COUNT_DISTINCT', 'id'), simple('COUNT_DISTINCT', 'amount'), 'count'],
      row_limit: 5,
    };
    await repeat((run) => ({ ...query, row_limit: 10 + run }));
    for (const source of ['rollup', 'cache']) {
      const { acceleration, data } = await ask(query);
      expect(acceleration).toMatchObject({ source, approximate: 'distinct_count' });
      expect(data[0]).toMatchObject({ 'COUNT_DISTINCT(amount)': 97, count: 6000 });
      expect(Math.abs(data[0]['COUNT_DISTINCT(id)'] / 6000 - 1)).toBeLessThan(0.1);
    }
  });

  it('never run SQL from a restricted viewer over hidden rows', async () => {
    const { server, operator, id, repeat } = await start();
    await operator.create('/v1/rowlevelsecurity', {
      name: 'Own',
      tables: [id],
      clause: 'tenant = {{ user.tenant_id }}',
    });
    await operator.put(`/v1/dataset/${id}/grants`, {
      grants: [{ permission: 'sql', tenant_id: 'tenant0' }],
    });
    expect(
      await repeat({ metrics: [sql('SUM(1 / (id - 1))')] }, server.tenant('tenant0', 'viewer')),
    ).toEqual([]);
  });

  it('refuse a declaration that cannot work', async () => {
    const { operator, id } = await start({
      metrics: [{ metric_name: 'middle', expression: 'MODE() WITHIN GROUP (ORDER BY amount)' }],
    });
    const refusal = async (acceleration) =>
      (await operator.put(`/v1/dataset/${id}`, { acceleration })).body.message;
    expect(await refusal({ rollups: [{ columns: ['nowhere'] }] })).toMatch(
      /Rollup 1 .* no column "nowhere"/,
    );
    expect(await refusal({ rollups: [{ metrics: ['middle'] }] })).toMatch(/MODE cannot/);
    expect(await refusal({ settled_after: { column: 'id', days: 1 } })).toMatch(/"id" is not one/);
  });

  it('leave a total that overflows its cast to the warehouse', async () => {
    const { repeat, ask, expectServed } = await start();
    await repeat(BY_SEGMENT);
    const castTo = (digits) => ({ metrics: [sql(`CAST(SUM(amount) AS DECIMAL(${digits}, 2))`)] });
    await expectServed(castTo(8));
    await expect(ask(castTo(7))).rejects.toThrow(/overflow/);
  });

  it('answer alike when a query reads few of many columns', async () => {
    const spread = sql('VAR_POP(amount)');
    const metrics = [
      'count',
      ...['SUM', 'MIN', 'MAX', 'AVG'].map((name) => simple(name, 'amount')),
    ];
    const rollup = {
      columns: ['tenant', 'nation', 'segment', 'bucket'],
      metrics: [
        'spread',
        ...['MIN', 'MAX', 'AVG'].map((aggregate) => ({ aggregate, column: 'amount' })),
      ],
    };
    const { server, operator, id, ask, settled, expectServed } = await start(
      {
        metrics: [{ metric_name: 'spread', expression: spread.sqlExpression }],
        acceleration: { rollups: [rollup] },
      },
      {},
      'SELECT tenant, nation, segment, NULLIF(id % 211, 0) AS bucket, NULLIF(amount, 5) AS amount FROM all_sales',
    );
    await operator.create('/v1/rowlevelsecurity', {
      name: 'Own',
      tables: [id],
      filter_type: 'Base',
      roles: ['operator'],
      clause: 'tenant = {{ user.tenant_id }}',
    });
    expect(await settled()).toMatchObject([{ rows: 6330 }]);
    const filters = [{ col: 'nation', op: 'IN', val: ['N1', 'N2'] }];
    const exact = metrics.slice(0, -1);
    for (const client of [operator, server.tenant('tenant1', 'viewer')]) {
      await expectServed({ metrics: exact }, client);
      for (const columns of [['segment'], ['bucket'], ['bucket', 'segment', 'tenant']])
        await expectServed(
          { columns, metrics: exact, filters, orderby: [['count', true]] },
          client,
        );
    }
    for (const metric of [spread, metrics.at(-1)]) {
      const query = { metrics: [{ ...metric, label: 'value' }], filters };
      const [answer, forced] = [await ask(query), await ask(query, operator, { force: true })];
      expect(answer.acceleration.source).toBe('rollup');
      expect(answer.data[0].value).toBeCloseTo(Number(forced.data[0].value), 9);
    }
  });

  describe('freshness', () => {
    const TOTAL = { metrics: [sumOf('amount')], row_limit: 1 };

    it('ends with the cache timeout, and when the dataset or its connection changes', async () => {
      const { operator, table, id, connectionId, ask, settled, repeat } = await start();
      await repeat(BY_SEGMENT);
      vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
      onTestFinished(() => void vi.useRealTimers());
      const changes = [
        () => vi.setSystemTime(Date.now() + 301_000),
        () => operator.put(`/v1/dataset/${id}`, { description: 'Sales' }),
        () => operator.put(`/v1/connection/${connectionId}`, { name: 'Renamed' }),
        () => operator.post(`/v1/dataset/${id}/rollups/refresh`),
      ];
      for (const [amount, change] of changes.entries()) {
        await ask(TOTAL);
        await postgres.sql(`UPDATE ${table} SET amount = ${amount}`);
        await change();
        expect((await ask(TOTAL)).data).toEqual([{ total: 12_000 * amount }]);
        await settled();
        expect(await ask({ metrics: TOTAL.metrics })).toMatchObject({
          data: [{ total: 12_000 * amount }],
          acceleration: { source: 'rollup' },
        });
      }
    });

    it('reads settled rows again for a metric that depends on the clock', async () => {
      const { operator, id, repeat, settled, ask } = await start({
        acceleration: { settled_after: { column: 'at', days: 2 } },
      });
      const query = { metrics: [{ ...sql('MIN(EXTRACT(EPOCH FROM now()))'), label: 'read_at' }] };
      await repeat(query);
      const before = (await ask(query)).data[0].read_at;
      await operator.post(`/v1/dataset/${id}/rollups/refresh`);
      await settled();
      const { data, acceleration } = await ask(query);
      expect([acceleration.source, Number(data[0].read_at) > Number(before)]).toEqual([
        'rollup',
        true,
      ]);
    });

    it('reads settled periods once, until a backfill reopens them', async () => {
      const acceleration = { rollups: [DECLARED], settled_after: { column: 'at', days: 2 } };
      const select =
        'SELECT segment, NULLIF(at, now()) AS at, 0 AS amount FROM all_sales UNION ALL SELECT NULL, NULL, 0';
      const { operator, table, id, ask, settled } = await start({ acceleration }, {}, select);
      await settled();
      const totalAfter = async (body) => {
        expect((await operator.post(`/v1/dataset/${id}/rollups/refresh`, body)).status).toBe(202);
        expect(await settled()).toMatchObject([{ source_rows: 12_001 }]);
        const { data, acceleration: how } = await ask(TOTAL);
        return [how.source, data[0].total];
      };
      const day = (ago: number) => `(at::date = (now() - interval '${ago} days')::date)::int`;
      await postgres.sql(
        `UPDATE ${table} SET amount = COALESCE(${day(1)} + 100 * ${day(20)} + 10000 * ${day(390)}, 0.0) + (at IS NULL)::int`,
      );
      expect(await totalAfter({})).toEqual(['rollup', 31]);
      const since = new Date(Date.now() - 25 * 86_400_000).toISOString().slice(0, 10);
      for (let again = 0; again < 2; again += 1)
        expect(await totalAfter({ since })).toEqual(['rollup', 3031]);
      expect(await totalAfter({ full: true })).toEqual(['rollup', 303_031]);
    });
  });
});

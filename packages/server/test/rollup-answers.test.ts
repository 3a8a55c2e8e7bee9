// Over random data, queries and row rules, a rollup must give what the warehouse gives.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Breakdowns } from '../src/rollups/breakdowns.ts';
import { axisOf, requestOf } from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';
import { simple, sql } from './support/loaded-warehouse.ts';
import { settledRollups } from './support/rollups.ts';
import { seeded } from './support/seeded.ts';
import { warehouse as clickhouse } from './warehouses/clickhouse.ts';
import { warehouse as duckdb } from './warehouses/duckdb.ts';
import { warehouse as mysql } from './warehouses/mysql.ts';
import { warehouse as postgres } from './warehouses/postgres.ts';
import { warehouse as trino } from './warehouses/trino.ts';
import { warehouse as snowflake } from './warehouses/snowflake.ts';

const QUERIES = Number(process.env.PORTHOLE_TEST_RUNS ?? 200);
const SEED = Number(process.env.PORTHOLE_TEST_SEED ?? 6);
const COLUMNS = Object.entries({
  tenant: 'text',
  region: 'text',
  kind: 'text',
  size: 'int',
  paid: 'boolean',
  day: 'date',
  at: 'timestamp',
  zoned: 'timestamptz',
  qty: 'int',
  price: 'decimal(12, 3)',
  huge: 'decimal(30, 2)',
  weight: 'double',
}).map(([name, type]) => ({ name, type }));
const REGIONS = ['north', 'South', 'éast', 'we st', "o'west", 'Others', null];
/** MariaDB takes some of these for the same. */
const KINDS = ['tool', 'Tool', 'tool ', 'toy', null];
/** Around the changes of clocks in New York, São Paulo and Lord Howe, and the ends of a quarter and a year. */
const MOMENTS = [
  '2018-03-11T07:00',
  '2018-11-04T06:00',
  '2018-11-04T03:00',
  '2018-02-18T02:00',
  '2018-03-31T15:00',
  '2019-01-01T00:00',
  '2018-07-01T04:00',
];
const ZONES = [
  undefined,
  undefined,
  'America/New_York',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
];
const GRAINS = [
  'PT1H',
  'PT6H',
  'P1D',
  'P1W',
  'P1M',
  'P3M',
  'P1Y',
  '1969-12-28T00:00:00Z/P1W',
  'P1W/1970-01-04T00:00:00Z',
];
const RANGES = [
  '2018-03-11 : 2018-11-04',
  '2018-02-18 : 2018-04-01',
  '2018-11-04 : 2019-01-01',
  '2018-11-04T01:00:00 : 2018-11-04T02:00:00',
  '2018-02-17T23:00:00 : 2018-07-01',
  '2018-03-11T02:00:00 : 2018-03-11T07:30:00',
  '2020-01-01 : 2020-02-01',
];
const METRICS = [
  'count',
  'revenue',
  simple('SUM', 'qty'),
  simple('SUM', 'huge'),
  simple('SUM', 'weight'),
  simple('AVG', 'price'),
  simple('AVG', 'qty'),
  simple('MIN', 'price'),
  simple('MAX', 'at'),
  simple('MIN', 'day'),
  simple('COUNT', 'qty'),
  simple('COUNT_DISTINCT', 'region'),
  ...[
    'SUM(price) / NULLIF(SUM(qty), 0)',
    'SUM(qty) / COUNT(*)',
    '100.0 * COUNT(qty) / COUNT(*)',
    'MAX(qty) - MIN(qty)',
    'COALESCE(SUM(price), 0) * 2 + 1',
    'VAR_SAMP(weight)',
    'STDDEV(price)',
    'VAR_POP(qty)',
    'ROUND(SUM(price), 1)',
    'CASE WHEN SUM(qty) > 0 THEN SUM(price) / SUM(qty) ELSE 0 END',
    "SUM(CASE WHEN kind = 'tool' THEN qty ELSE 0 END)",
  ].map((text) => sql(text)),
];
/** The metrics that a warehouse works out in a way of its own, so that no rollup can be declared for them. */
const DECLINED = {
  clickhouse: /\/|VAR|STDDEV/,
  trino: /\/|VAR|STDDEV/,
  snowflake: /\/|VAR|STDDEV/,
};
const RULES = {
  own: 'tenant = {{ user.tenant_id }}',
  regional: 'region IN ({{ user.regions }}) OR region IS NULL',
  small: "size BETWEEN 1 AND 2 AND NOT (region = 'south')",
  paying: 'paid AND kind <> {{ user.kind }}',
};

function makeRows({ below, pick }) {
  const orNull = (value) => (below(8) === 0 ? null : value);
  const time = () =>
    new Date(Date.parse(`${pick(MOMENTS)}Z`) + (below(17) - 8) * 1_800_000 - below(2))
      .toISOString()
      .slice(0, -1)
      .replace('T', ' ');
  return Array.from({ length: 1200 }, () => [
    pick(['acme', 'globex', 'ACME']),
    pick(REGIONS),
    pick(KINDS),
    orNull(below(4)),
    orNull(below(2) === 1),
    orNull(time().slice(0, 10)),
    orNull(time()),
    orNull(`${time()}+00:00`),
    orNull(below(21) - 8),
    orNull((below(200_000) - 50_000) / 1000),
    orNull(`9007199254740993${below(1000)}.2${1 + below(9)}`),
    orNull(1e6 + below(4000) / 16),
  ]);
}

function makeQuery({ below, pick, some }) {
  const timeColumn = pick(['at', 'zoned', 'day']);
  const axis = below(2) === 0 ? [axisOf(timeColumn, pick(GRAINS))] : [];
  const groups = some(['region', 'region', 'size', 'paid', 'double_size'], 2);
  const metrics = [...new Set([pick(METRICS), ...some(METRICS, 2)])];
  const range =
    below(2) === 0 ? [{ col: timeColumn, op: 'TEMPORAL_RANGE', val: pick(RANGES) }] : [];
  const filters = some(
    [
      {
        col: 'region',
        op: pick(['IN', 'NOT IN']),
        val: [pick(REGIONS), pick([...REGIONS, 'south', 'nowhere'])],
      },
      { col: 'region', op: pick(['==', '!=', '>', 'LIKE']), val: pick(['north', 'South', '%st']) },
      { col: 'kind', op: '==', val: 'tool' },
      { col: 'size', op: pick(['>', '<=', '==', '!=']), val: pick([1, 2.5, 9]) },
      { col: 'paid', op: pick(['IS TRUE', 'IS FALSE', 'IS NULL']) },
      { col: 'count', op: '>', val: pick([3, 2.5]) },
      { col: timeColumn, op: '==', val: '2018-11-01', grain: 'P1M' },
    ],
    2,
  );
  const columns = [...axis, ...groups];
  // Floats are left out of the order, since their last digit may differ.
  const ranked = pick(['count', 'revenue']);
  const hasSeries = groups.length > 0 && below(4) === 0;
  return {
    columns,
    metrics,
    filters: [...range, ...filters],
    extras: pick([
      {},
      {},
      {},
      {},
      { where: "size > 0 OR region = 'north'" },
      { having: 'SUM(qty) >= 5' },
      { having: 'SUM(price) > 100 OR SUM(qty) IN (1.5, 2)' },
    ]),
    time_zone: pick(ZONES),
    time_offsets: range.length > 0 && below(5) === 0 ? [pick(['1 day ago', '1 week ago'])] : [],
    ...(hasSeries && {
      series_columns: [groups[0]],
      series_limit: 2,
      series_limit_metric: ranked,
      group_others_when_limit_reached: below(2) === 0,
    }),
    ...(below(3) > 0 && {
      orderby: [[ranked, below(2) === 0]],
      row_limit: pick([3, 1000]),
      row_offset: pick([0, 0, 2]),
    }),
  };
}

/** One query under several clicks, which a breakdown serves once they are enough. */
function makeClicks(random) {
  const { below, pick, some } = random;
  const query = makeQuery(random);
  const isSummed = below(2) === 0;
  if (isSummed) {
    const sums = ['count', 'revenue', simple('SUM', 'qty'), simple('SUM', 'huge')];
    const metrics = [...new Set([pick(sums), ...some(sums, 2)])];
    const keys = some([...metrics, ...query.columns.map((one) => one.label ?? one)], 2);
    const orderby = [pick(metrics), ...keys].slice(below(2)).map((key) => [key, below(2) === 0]);
    const page = orderby.length > 0 ? { orderby } : { row_limit: 0, row_offset: 0 };
    Object.assign(query, { metrics, extras: {}, orderby: undefined, ...page });
  }
  const values = { region: [...REGIONS, 'nowhere'], size: [0, 1, '2', 3, 9, null] };
  const picked = pick([['region'], ['size'], ['size', 'region']]);
  return Array.from({ length: 6 }, () => ({
    ...query,
    series_limit: 0,
    filters: [
      ...query.filters.filter(({ col }) => !picked.includes(col)),
      ...picked.map((col) =>
        isSummed
          ? { col, op: 'IN', val: [pick(values[col]), pick(values[col]), pick(values[col])] }
          : { col, op: '==', val: pick(values[col]) },
      ),
    ],
  }));
}

const INEXACT = /\/|AVG|VAR|STDDEV|weight/;

function expectSame(actual, expected, query) {
  const said = JSON.stringify(query);
  const keyOf = (row) => JSON.stringify(query.columns.map((column) => row[column.label ?? column]));
  const rowsOf = ({ data }) =>
    query.orderby ? data : data.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const wanted = rowsOf(expected);
  const rows = rowsOf(actual).map((row, at) =>
    Object.fromEntries(
      Object.entries(row).map(([label, value]) => {
        const other = wanted[at]?.[label];
        const isNear =
          INEXACT.test(label) &&
          value !== null &&
          other !== null &&
          Math.abs(Number(value) - other) <= 1e-9 * (1 + Math.abs(other));
        // ClickHouse writes a long decimal without its last zeros.
        const isSame = /\.\d*0$/.test(value) && value.replace?.(/\.?0+$/, '') === other;
        return [label, isNear || isSame ? other : value];
      }),
    ),
  );
  expect(rows, said).toEqual(wanted);
  expect([actual.colnames, actual.coltypes, actual.truncated], said).toEqual([
    expected.colnames,
    expected.coltypes,
    expected.truncated,
  ]);
}

for (const warehouse of [duckdb, postgres, mysql, clickhouse, trino, snowflake]) {
  describe.skipIf(warehouse.missing)(`rollups of ${warehouse.type}`, () => {
    it(
      "give the warehouse's answers, for a fair share of queries",
      { timeout: 600_000 },
      async () => {
        const random = seeded(SEED);
        const server = startPorthole({ cache: { timeoutSeconds: 3600 } });
        const started = await warehouse.start(server);
        onTestFinished(() => server.close().finally(() => started.stop()));
        await started.load('sales', COLUMNS, makeRows(random));
        const { operator } = server;
        const connection_id = await operator.create('/v1/connection', {
          name: 'Shop',
          type: warehouse.type,
          configuration: started.configuration,
        });
        const saved = METRICS.filter(
          ({ sqlExpression: text }) => text && !DECLINED[warehouse.type]?.test(text),
        ).map(({ sqlExpression }, at) => ({ metric_name: `m${at}`, expression: sqlExpression }));
        const metrics = [
          'revenue',
          ...saved.map(({ metric_name }) => metric_name),
          ...METRICS.filter((metric) => metric.aggregate).map(({ aggregate, column }) => ({
            aggregate,
            column: column.column_name,
          })),
        ];
        const columns = ['tenant', 'region', 'kind', 'size', 'paid', 'double_size'];
        const rollups = [...new Set(ZONES)].flatMap((time_zone) => [
          { columns: [...columns, 'at', 'zoned', 'day'], metrics, time_grain: 'PT1H', time_zone },
          {
            columns: ['tenant', 'region', 'at'],
            metrics,
            time_grain: time_zone ? 'P1M' : 'P1W',
            time_zone,
          },
        ]);
        const id = await operator.create('/v1/dataset', {
          connection_id,
          schema: started.schema,
          table_name: 'sales',
          columns: [{ column_name: 'double_size', expression: 'size * 2' }],
          metrics: [{ metric_name: 'revenue', expression: 'SUM(price * qty)' }, ...saved],
          acceleration: { automatic_rollups: false, rollups },
        });
        await operator.put(`/v1/dataset/${id}/grants`, {
          grants: [{ permission: 'sql', tenant_id: 'acme' }],
        });
        for (const [name, clause] of Object.entries(RULES))
          await operator.create('/v1/rowlevelsecurity', {
            name,
            tables: [id],
            roles: [name],
            clause,
          });
        expect(
          (await settledRollups(operator, id)).map(({ state, note }) => note ?? state),
        ).toEqual(rollups.map(() => 'ready'));

        const finding = vi.spyOn(Breakdowns.prototype, 'find');
        onTestFinished(() => finding.mockRestore());
        // A stand-in shows that a build works through its driver, and has DuckDB's arithmetic.
        const runs = warehouse.isStandIn ? QUERIES / 3 : QUERIES;
        let asked = 0;
        const served = { all: 0, restricted: 0, rows: 0 };
        for (let run = 0; run < runs; run += 1) {
          const rules = random.some(Object.keys(RULES), 2);
          const attributes = { regions: ['north', random.pick(['South', 'south'])], kind: 'tool' };
          const viewer = server.as({
            sub: 'ann',
            tenant_id: 'acme',
            roles: ['viewer', ...rules],
            attributes,
          });
          for (const query of run % 8 === 0 ? makeClicks(random) : [makeQuery(random)]) {
            const ask = async (force: boolean) => {
              const { body } = await viewer.post('/v1/chart/data', {
                ...requestOf(id, query),
                force,
              });
              return body.result?.[0] ?? body;
            };
            asked += 1;
            const answer = await ask(false);
            // PostgreSQL refuses to divide by zero.
            if (answer.code) {
              expect([answer.code, await ask(true)]).toEqual(['query_failed', answer]);
              continue;
            }
            if (answer.acceleration.source === 'warehouse')
              expect(answer.acceleration.reason).toMatch(/^(?!The rollup could not)./);
            if (answer.acceleration.source !== 'rollup') continue;
            expectSame(answer, await ask(true), { ...query, rules });
            served.all += 1;
            served.restricted += Number(rules.length > 0);
            served.rows += answer.data.length;
          }
        }
        expect(served.all).toBeGreaterThan(asked * 0.35);
        expect(served.restricted).toBeGreaterThan(asked * 0.15);
        expect(finding.mock.results.filter(({ value }) => value).length).toBeGreaterThan(
          runs * 0.05,
        );
        expect(served.rows).toBeGreaterThan(asked);
      },
    );
  });
}

// One suite for every warehouse in `warehouses/`, against rows worked out here.
import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { RowRules } from '../src/row-rules/row-rules.ts';
import { axisOf, requestOf } from './support/duckdb-file.ts';
import { loadWarehouse, simple, sql, type LoadedWarehouse } from './support/loaded-warehouse.ts';
import { MANY, NOTES, ODD_COLUMNS, ODD_TABLE, SALES, type Sale } from './support/suite-data.ts';
import { clockIn, compare, GRAINS, grouped, present, sum } from './support/suite-oracle.ts';

const warehouses = await Promise.all(
  readdirSync(new URL('warehouses', import.meta.url)).map(
    async (file) => (await import(`./warehouses/${file.replace(/\.ts$/, '')}.ts`)).warehouse,
  ),
);

const utc = (text: string) => Date.parse(`${text}Z`);
const idsWhere = (keep: (row: Sale) => unknown) => SALES.filter(keep).map(({ id }) => id);
const revenue = (rows: Sale[]) => sum(rows.map(({ amount }) => amount));
const during = (col: string, val: string) => ({ col, op: 'TEMPORAL_RANGE', val });
const ascending = (...keys: unknown[]) => keys.map((key) => [key, true]);
const bucket = (time: number | null, grain: string, clock = (same: number) => same) =>
  time === null ? null : GRAINS[grain]!(clock(time));

/** A column, an operator, its value, and which values other than null it keeps. */
const FILTERS: [keyof Sale, string, unknown, (value) => boolean][] = [
  ['qty', '==', 3, (n) => n === 3],
  ['qty', '!=', '3', (n) => n !== 3],
  ['qty', '>', 2.5, (n) => n > 2.5],
  ['qty', '<', -1, (n) => n < -1],
  ['amount', '>=', '500.25', (n) => n >= 500.25],
  ['ratio', '<=', 0.125, (n) => n <= 0.125],
  ['qty', 'IN', [1, '2'], (n) => n === 1 || n === 2],
  ['qty', 'LIKE', '-%', (n) => n < 0],
  ['region', '>', 'north', (text) => text > 'north'],
  ['region', 'NOT IN', ['east', 'west'], (text) => text !== 'east' && text !== 'west'],
  ['region', 'IS NOT NULL', undefined, () => true],
  ['note', 'LIKE', 'a_b', (text) => text === 'a_b' || text === 'axb'],
  ['note', 'LIKE', 'a\\_b', (text) => text === 'a_b'],
  ['note', 'LIKE', '%\\%', (text) => text.endsWith('%')],
  ['note', 'LIKE', '%\\', (text) => text.endsWith('\\')],
  ['note', 'LIKE', '%c%', (text) => text.includes('c')],
  ['note', 'NOT LIKE', '%C%', (text) => !text.includes('C')],
  ['note', 'ILIKE', 'mIXED%', (text) => text === 'Mixed Case'],
  ['note', 'NOT ILIKE', 'e%', (text) => !/^e/i.test(text)],
  ['note', 'REGEX', 'C.s|^a[x_]', (text) => /C.s|^a[x_]/.test(text)],
  ['note', 'REGEX', 'B|^\\d+', (text) => /B|^\d+/.test(text)],
  ['paid', 'IS TRUE', undefined, (paid) => paid],
  ['paid', 'IS FALSE', undefined, (paid) => !paid],
  ['paid', 'LIKE', 't%', (paid) => paid],
  ['paid', '==', 'false', (paid) => !paid],
  ['day', '==', '2024-03-10', (day) => day === utc('2024-03-10T00:00')],
  ['at', '==', utc('2023-12-31T23:59:59.999'), (at) => at === utc('2023-12-31T23:59:59.999')],
  ['zoned', '>', '2024-11-03 06:30:00', (at) => at > utc('2024-11-03T06:30')],
  ...(['day', 'at', 'zoned'] as const).map((column): (typeof FILTERS)[number] => [
    column,
    'TEMPORAL_RANGE',
    '2024-01-01 : 2024-03-01',
    (time) => time >= utc('2024-01-01T00:00') && time < utc('2024-03-01T00:00'),
  ]),
];

for (const warehouse of warehouses) {
  describe.skipIf(warehouse.missing)(`on ${warehouse.type}`, () => {
    let loaded: LoadedWarehouse;
    let sales: number;
    /** Snowflake folds a bare name to upper case, so SQL text quotes every name. */
    const q = (text: string) => (warehouse.type === 'mysql' ? text.replaceAll('"', '`') : text);

    beforeAll(async () => {
      loaded = await loadWarehouse(warehouse);
      sales = await loaded.dataset('sales', {
        columns: [
          { column_name: 'twice', expression: q('"qty" * 2') },
          {
            column_name: 'size',
            expression: q(`CASE WHEN "twice" > 8 THEN 'large' ELSE 'small?' END`),
          },
          {
            column_name: 'asked',
            expression: q(`CASE WHEN "note" = {{ url_param('note', 'axb') }} THEN 1 ELSE 0 END`),
          },
        ],
        metrics: [{ metric_name: 'revenue', expression: q('SUM("amount")') }],
      });
    });
    afterAll(() => loaded?.stop());

    const rows = (query: object, more = {}) => loaded.rowsOf(sales, query, more);
    const ids = async (query: object, more = {}) =>
      (await rows({ columns: ['id'], orderby: ascending('id'), ...query }, more)).flat();
    const countBy = (column, query = {}, more = {}) =>
      rows(
        {
          columns: [column],
          metrics: ['count'],
          orderby: ascending(column.label ?? column),
          ...query,
        },
        more,
      );

    it('gives back every value as it was loaded', async () => {
      const columns = Object.keys(SALES[0]!);
      expect(await rows({ columns, orderby: ascending('id') })).toEqual(SALES.map(Object.values));
    });

    it('lists its tables, and pages through SQL with bound values', async () => {
      const { server, connection_id, schema } = loaded;
      const listed = await server.operator.get(`/v1/sql/tables?connection_id=${connection_id}`);
      expect(listed.body.message).toBeUndefined();
      const table = listed.body.result.find(({ name }) => name === 'sales');
      expect(table.columns.map(({ name }) => name)).toEqual(
        expect.arrayContaining(Object.keys(SALES[0]!)),
      );
      const text = q('SELECT "id" FROM "sales" WHERE "region" = $1 ORDER BY "id"');
      const request = { connection_id, schema, sql: text, params: ['east'], limit: 2, offset: 1 };
      const { body } = await server.operator.post('/v1/sql', request);
      const expected = idsWhere(({ region }) => region === 'east').slice(1, 3);
      expect(body).toMatchObject({
        result: { rows: expected.map((id) => ({ id })), truncated: true },
      });
    });

    // The stand-ins have no planner of their own.
    it.skipIf(warehouse.isStandIn)('estimates what SQL costs', async () => {
      const { server, connection_id, schema } = loaded;
      const text = q('SELECT SUM("qty") FROM "sales" WHERE "region" <> $1');
      const request = { connection_id, schema, sql: text, params: ['east'], dry_run: true };
      const { body } = await server.operator.post('/v1/sql', request);
      expect(body.result.rows).toEqual([]);
      expect(body.result.estimate.cost).toBeGreaterThan(1);
    });

    it.each(Object.keys(GRAINS))('truncates to %s', async (grain) => {
      for (const column of ['at', 'zoned', 'day'] as const) {
        expect(await countBy(axisOf(column, grain))).toEqual(
          grouped(SALES, (row) => bucket(row[column], grain)),
        );
      }
    });

    it.each(FILTERS)('filters %s %s %j', async (col, op, val, keeps) => {
      const expected = idsWhere((row) => row[col] !== null && keeps(row[col]));
      expect(expected).not.toEqual([]);
      expect(await ids({ filters: [{ col, op, val }] })).toEqual(expected);
    });

    it('filters for nulls', async () => {
      const where = (op: string, val?: unknown) => ids({ filters: [{ col: 'region', op, val }] });
      expect(await where('IS NULL')).toEqual(idsWhere(({ region }) => region === null));
      expect(await where('==', '<NULL>')).toEqual(idsWhere(({ region }) => region === null));
      expect(await where('IN', [null, 'west'])).toEqual(
        idsWhere(({ region }) => !region || region === 'west'),
      );
      expect(await where('NOT IN', [null, 'west'])).toEqual(
        idsWhere(({ region }) => region && region !== 'west'),
      );
    });

    it.each(NOTES)('takes %j as plain text', async (val) => {
      expect(await ids({ filters: [{ col: 'note', op: '==', val }] })).toEqual(
        idsWhere(({ note }) => note === val),
      );
    });

    it.each(['qty', 'amount', 'ratio'] as const)('aggregates %s', async (column) => {
      const metrics = ['COUNT', 'COUNT_DISTINCT', 'SUM', 'MIN', 'MAX', 'AVG'].map((name) =>
        simple(name, column),
      );
      const expected = grouped(
        SALES,
        ({ region }) => region,
        (group) => {
          const values = present(group.map((row) => row[column]));
          const mean = expect.closeTo(sum(values)! / values.length, 9);
          return [
            values.length,
            new Set(values).size,
            sum(values),
            Math.min(...values),
            Math.max(...values),
            mean,
          ];
        },
      );
      expect(await rows({ columns: ['region'], metrics, orderby: ascending('region') })).toEqual(
        expected,
      );
      expect(await rows({ metrics, filters: [{ col: 'id', op: '<', val: 0 }] })).toEqual([
        [0, 0, null, null, null, null],
      ]);
    });

    it('keeps the kind of a grouped boolean, and of the least date and text', async () => {
      expect(await countBy('paid')).toEqual(grouped(SALES, ({ paid }) => paid));
      expect(await rows({ metrics: [simple('MIN', 'day'), simple('MAX', 'region')] })).toEqual([
        [Math.min(...present(SALES.map(({ day }) => day))), 'west'],
      ]);
    });

    it.each([true, false])(
      'sorts nulls last, and pages with no gap (ascending: %s)',
      async (isAscending) => {
        const query = { orderby: [['qty', isAscending]], row_limit: 100 };
        const pages = await Promise.all(
          [0, 100, 200].map((row_offset) => ids({ ...query, row_offset })),
        );
        expect(pages.flat()).toEqual(
          SALES.toSorted((a, b) => compare(a.qty, b.qty, isAscending)).map(({ id }) => id),
        );
      },
    );

    it('sorts by a metric that is not selected, and counts rows', async () => {
      const best = grouped(
        SALES,
        ({ region }) => region,
        (group) => [revenue(group)],
      ).toSorted((a, b) => compare(a[1], b[1], false));
      expect(
        (await rows({ columns: ['region'], metrics: [], orderby: [['revenue', false]] })).flat(),
      ).toEqual(best.map(([region]) => region));
      expect(await rows({ columns: ['id'], is_rowcount: true })).toEqual([[SALES.length]]);
      expect(await rows({ columns: ['region'], metrics: ['count'], is_rowcount: true })).toEqual([
        [5],
      ]);
    });

    it('quotes odd names', async () => {
      const id = await loaded.dataset(ODD_TABLE);
      const columns = ODD_COLUMNS.map((name) =>
        warehouse.type === 'trino' ? name.toLowerCase() : name,
      );
      const filters = columns.map((col, val) => ({ col, op: '==', val }));
      const query = {
        columns,
        metrics: ['count'],
        filters,
        orderby: ascending(...columns),
      };
      expect(await loaded.rowsOf(id, query)).toEqual([[...ODD_COLUMNS.keys(), 1]]);
    });

    it('keeps every digit', async () => {
      const id = await loaded.dataset('exact');
      const where = (col: string, val: string) =>
        loaded.rowsOf(id, { columns: ['id', 'big', 'fine'], filters: [{ col, op: '==', val }] });
      const first = [[1, '9007199254740993', '12345678901234567890.123456789']];
      expect(await where('big', '9007199254740993')).toEqual(first);
      expect(await where('fine', '12345678901234567890.123456789')).toEqual(first);
      expect(
        await loaded.rowsOf(id, { metrics: [simple('SUM', 'big'), simple('SUM', 'fine')] }),
      ).toEqual([['18014398509481980', '24691357802469135780.246913578']]);
    });

    it('limits series, and groups the rest as Others', async () => {
      const top = grouped(
        SALES,
        ({ region }) => region,
        (group) => [revenue(group)],
      )
        .toSorted((a, b) => compare(a[1], b[1], false))
        .slice(0, 2)
        .map(([region]) => region);
      const limit = { series_columns: ['region'], series_limit: 2, series_limit_metric: 'revenue' };
      const isTop = ({ region }: Sale) => region !== null && top.includes(region);
      expect(await countBy('region', limit)).toEqual(
        grouped(SALES.filter(isTop), ({ region }) => region),
      );
      expect(await countBy('region', { ...limit, group_others_when_limit_reached: true })).toEqual(
        grouped(SALES, (row) => (isTop(row) ? row.region : 'Others')),
      );
    });

    it('spells a boolean series as true or false beside Others', async () => {
      const query = {
        series_columns: ['paid'],
        series_limit: 2,
        group_others_when_limit_reached: true,
      };
      expect(await countBy('paid', query)).toEqual(
        grouped(SALES, ({ paid }) => String(paid ?? 'Others')),
      );
    });

    it('joins the year before', async () => {
      const query = {
        columns: [axisOf('at', 'P1M')],
        metrics: ['revenue'],
        orderby: ascending('at'),
        filters: [during('at', '2024-01-01 : 2024-07-01')],
        time_offsets: ['1 year ago'],
      };
      const of = (year: number, month: number) =>
        revenue(SALES.filter(({ at }) => bucket(at, 'P1M') === Date.UTC(year, month)));
      expect(await rows(query)).toEqual(
        [0, 1, 2, 3, 4, 5].map((month) => [
          Date.UTC(2024, month),
          of(2024, month),
          of(2023, month),
        ]),
      );
    });

    it.each(['America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu'])(
      'buckets and filters in %s',
      async (time_zone) => {
        const clock = clockIn(time_zone);
        for (const column of ['at', 'zoned'] as const) {
          for (const grain of ['PT30M', 'P1D', 'P1W/1970-01-03T00:00:00Z', 'P3M']) {
            expect(await countBy(axisOf(column, grain), {}, { time_zone })).toEqual(
              grouped(SALES, (row) => bucket(row[column], grain, clock)),
            );
          }
          expect(
            await ids({ filters: [during(column, '2024-03-10 : 2024-03-11')] }, { time_zone }),
          ).toEqual(
            idsWhere((row) => bucket(row[column], 'P1D', clock) === utc('2024-03-10T00:00')),
          );
        }
        expect(
          await rows({ columns: ['zoned', 'day'], orderby: ascending('id') }, { time_zone }),
        ).toEqual(SALES.map(({ zoned, day }) => [zoned && clock(zoned), day]));
        expect(await countBy(axisOf('day', 'P1M'), {}, { time_zone })).toEqual(
          grouped(SALES, ({ day }) => bucket(day, 'P1M')),
        );
      },
    );

    it('groups and filters by calculated columns', async () => {
      expect(await countBy('size', { filters: [{ col: 'twice', op: '>', val: 0 }] })).toEqual(
        grouped(
          SALES.filter(({ qty }) => qty! > 0),
          ({ qty }) => (qty! > 4 ? 'large' : 'small?'),
        ),
      );
    });

    it('runs SQL columns, SQL metrics, where and having', async () => {
      const query = {
        columns: [sql(q(`COALESCE("region", 'none')`), 'place')],
        metrics: [sql(q('SUM("amount" * "qty")'), 'weighted')],
        extras: { where: q(`"qty" > 6 OR "tenant" = 'acme'`), having: 'COUNT(*) > 20' },
        orderby: ascending('place'),
      };
      const groups = grouped(
        SALES.filter(({ qty, tenant }) => qty! > 6 || tenant === 'acme'),
        ({ region }) => region ?? 'none',
        (group) => [sum(group.map(({ amount, qty }) => amount! * qty!)), group.length],
      );
      const expected = groups
        .filter((group) => Number(group[2]) > 20)
        .map((group) => group.slice(0, 2));
      expect(expected.length).toBeLessThan(groups.length);
      expect(await rows(query)).toEqual(expected);
    });

    it('names a grouped column in having', async () => {
      expect(await countBy('region', { extras: { having: q(`"region" <> 'east'`) } })).toEqual(
        grouped(
          SALES.filter(({ region }) => region && region !== 'east'),
          ({ region }) => region,
        ),
      );
    });

    it('binds templates', async () => {
      for (const note of [undefined, "O'Brien; --", 'ends\\']) {
        expect(await countBy('asked', { url_params: { note } })).toEqual(
          grouped(SALES, (row) => Number(row.note === (note ?? 'axb'))),
        );
      }
    });

    it("types a virtual dataset's columns, and keeps its dates out of time zones", async () => {
      const id = await loaded.dataset('daily', {
        sql: q(
          'SELECT "day", "paid", SUM("amount") AS "total" FROM "sales" GROUP BY "day", "paid"',
        ),
      });
      const query = {
        columns: [axisOf('day', 'P1M')],
        metrics: [simple('SUM', 'total')],
        filters: [{ col: 'paid', op: 'IS TRUE' }],
        orderby: ascending('day'),
      };
      expect(await loaded.rowsOf(id, query, { time_zone: 'America/New_York' })).toEqual(
        grouped(
          SALES.filter(({ paid }) => paid),
          ({ day }) => bucket(day, 'P1M'),
          (group) => [revenue(group)],
        ),
      );
    });

    it('holds a row rule to the exact attribute, and keeps SQL off the hidden rows', async () => {
      const id = await loaded.dataset('secrets');
      const virtual = await loaded.dataset('through', {
        sql: q('SELECT "tenant", "size" FROM "secrets"'),
      });
      // Which rules apply is tested elsewhere. This is about the SQL that they become.
      const rule = { name: 'Own rows', anyOf: [q('"tenant" = {{ user.company }}')] };
      const rules = [true, false].map((trusted) => ({ ...rule, trusted }));
      const applying = vi.spyOn(RowRules.prototype, 'applying');
      onTestFinished(() => applying.mockRestore());
      const user = loaded.server.as({
        sub: 'ann',
        roles: ['admin'],
        operator: true,
        attributes: { company: 'acme' },
      });
      // On any hidden row this overflows, and with no barrier MariaDB tries it on them.
      const overflowing = { where: q('EXP("size") > 0') };
      for (const [dataset, own] of [id, virtual].flatMap((one) =>
        rules.map((each) => [one, each]),
      )) {
        applying.mockResolvedValue(new Map([[id, [own]]]));
        for (const extras of [{}, overflowing]) {
          expect(await loaded.rowsOf(dataset, { columns: ['tenant'], extras }, {}, user)).toEqual([
            ['acme'],
          ]);
        }
      }
    });

    it('scales up a sample of the share that was asked for', async () => {
      const id = await loaded.dataset('pairs', {
        sql: q('SELECT a."id" FROM "many" a, "sales" b'),
      });
      const [[count]] = await loaded.rowsOf(id, { metrics: ['count'], sample_percent: 1.5 });
      // Over ten standard deviations.
      expect(Math.abs(Number(count) / (MANY * SALES.length) - 1)).toBeLessThan(0.08);
    });

    it('streams an export of several batches, and one of no rows', async () => {
      const id = await loaded.dataset('many');
      const lines = async (from: number) => {
        const query = {
          columns: ['id'],
          orderby: ascending('id'),
          filters: [{ col: 'id', op: '>=', val: from }],
        };
        const { text } = await loaded.server.operator.post('/v1/chart/data', {
          ...requestOf(id, query),
          result_format: 'csv',
        });
        return text.trim().split(/\r?\n/);
      };
      expect(await lines(0)).toEqual([
        'id',
        ...Array.from({ length: MANY }, (_, index) => String(index)),
      ]);
      expect(await lines(MANY)).toEqual(['id']);
    });
  });
}

import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { axisOf } from './support/duckdb-file.ts';
import { loadWarehouse, simple, sql, type LoadedWarehouse } from './support/loaded-warehouse.ts';
import { seeded } from './support/seeded.ts';
import { NOTES } from './support/suite-data.ts';
import { GRAINS } from './support/suite-oracle.ts';
import { warehouse as duckdb } from './warehouses/duckdb.ts';
import { warehouse as postgres } from './warehouses/postgres.ts';

const QUERIES = 250;
const DIMENSIONS = ['tenant', 'region', 'note', 'qty', 'paid'];
const NUMBERS = ['qty', 'amount', 'ratio'];
const TIMES = ['day', 'at', 'zoned'];
const METRICS = [
  'count',
  sql('SUM(amount * qty)'),
  ...['SUM', 'AVG', 'MIN', 'MAX', 'COUNT', 'COUNT_DISTINCT'].flatMap((name) =>
    NUMBERS.map((column) => simple(name, column)),
  ),
  ...[...TIMES, 'note'].flatMap((column) => [simple('MIN', column), simple('MAX', column)]),
];

function randomRequest(seed: number) {
  const { below, pick, some } = seeded(Math.imul(seed, 0x9e_37_79_b1));
  const comparison = () => pick(['==', '!=', '>', '<', '>=', '<=']);
  const date = (year: number) => `${year}-0${1 + below(9)}-1${below(10)}`;
  const filters = [
    { col: pick(NUMBERS), op: comparison(), val: below(24) / 4 },
    { col: 'note', op: comparison(), val: pick(NOTES) },
    { col: 'note', op: pick(['IN', 'NOT IN']), val: [pick(NOTES), ...some([...NOTES, null], 4)] },
    {
      col: 'note',
      op: pick(['LIKE', 'ILIKE', 'NOT LIKE', 'NOT ILIKE']),
      val: `%${pick(['a', 'C', '\\', '_b', "'"])}%`,
    },
    { col: 'region', op: 'REGEX', val: pick(['^.a', 'th$', 'o[ru]']) },
    { col: 'paid', op: pick(['IS TRUE', 'IS FALSE', 'IS NULL', 'IS NOT NULL']) },
    { col: pick(TIMES), op: comparison(), val: date(2024) },
    { col: pick(TIMES), op: 'TEMPORAL_RANGE', val: `${date(2023)} : ${date(2024)}` },
  ];
  const dimensions = some(DIMENSIONS, 2);
  const axis = below(2) ? [axisOf(pick(TIMES), pick(Object.keys(GRAINS)))] : [];
  const metrics = [...new Set([pick(METRICS), ...some(METRICS, 2)])];
  const grouping = {
    columns: [...axis, ...dimensions],
    metrics,
    orderby: [[metrics[0], below(2) === 0]],
    ...(dimensions.length > 0 &&
      below(3) === 0 && {
        series_columns: dimensions,
        series_limit: 1 + below(4),
        order_desc: below(2) === 0,
        group_others_when_limit_reached: below(2) === 0,
      }),
  };
  const raw = {
    columns: ['id', ...dimensions, pick(TIMES)],
    orderby: [[pick([...NUMBERS, 'note']), below(2) === 0]],
  };
  return {
    query: {
      ...(below(5) ? grouping : raw),
      filters: some(filters, 2),
      row_limit: pick([5, 50, 1000]),
      row_offset: pick([0, 0, 0, 2]),
    },
    more: { time_zone: pick([null, 'America/New_York', 'Australia/Lord_Howe']) },
  };
}

/** An average may differ in its last bit. */
const rounded = (rows: unknown[][]) =>
  rows.map((row) =>
    row.map((value) => (typeof value === 'number' && value % 1 ? value.toPrecision(12) : value)),
  );

describe.skipIf(postgres.missing)('random queries', () => {
  const sides: { loaded: LoadedWarehouse; id: number }[] = [];
  beforeAll(async () => {
    for (const warehouse of [duckdb, postgres]) {
      const loaded = await loadWarehouse(warehouse);
      sides.push({ loaded, id: await loaded.dataset('sales') });
    }
  });
  afterAll(() => Promise.all(sides.map(({ loaded }) => loaded.stop())));

  it('give the same rows on DuckDB and PostgreSQL', { timeout: 120_000 }, async () => {
    let withRows = 0;
    for (let seed = 1; seed <= QUERIES; seed += 1) {
      const { query, more } = randomRequest(seed);
      const [first, second] = await Promise.all(
        sides.map(async ({ loaded, id }) => rounded(await loaded.rowsOf(id, query, more))),
      );
      expect({ seed, query, more, rows: second }).toEqual({ seed, query, more, rows: first });
      if (first!.length > 0) withRows += 1;
    }
    expect(withRows).toBeGreaterThan(QUERIES * 0.7);
  });
});

import { isDateType } from '../frame.ts';
import { findColumn } from '../source.ts';
import { dimensionFor, type Rewriting } from './dimensions.ts';
import type { Formula } from './formula.ts';
import type { Held } from './holdings.ts';
import { asDouble, quotient, type Value } from './numbers.ts';
import { decline, type Measure } from './shape.ts';
import { requireSameForAll, sqlOfWords } from './words.ts';

/** A sketch of this many hashes is exact below that count, and off by about 3% above it. */
export const SKETCH_SIZE = 1024;

type Aggregate = Extract<Formula, { kind: 'aggregate' }>;

function total({ sql, type, scale }: Held): Value {
  if (type === 'float') return { sql: `SUM(${sql})`, type, scale };
  if (type !== 'integer' && type !== 'decimal') return decline('It adds up what is not a number.');
  return { sql: `CAST(SUM(${sql}) AS DECIMAL(38, ${scale}))`, type, scale, addsUp: true };
}

const counted = (sql: string): Value => ({
  sql: `CAST(COALESCE(${sql}, 0) AS DECIMAL(38, 0))`,
  type: 'integer',
  scale: 0,
});

/** Merges each cell's count, mean and squared deviations. Sums of squares would cancel each other out. */
function variance(count: Held, sum: Held, own: Held, isSample: boolean): string {
  const cell = `{n: CAST(${count.sql} AS DOUBLE), mean: CAST(${sum.sql} AS DOUBLE) / ${count.sql}, squares: ${own.sql} * ${count.sql}}`;
  const merge = `{n: a.n + b.n, mean: a.mean + (b.mean - a.mean) * b.n / (a.n + b.n), squares: a.squares + b.squares + POW(b.mean - a.mean, 2) * a.n * b.n / (a.n + b.n)}`;
  const merged = `LIST_REDUCE(LIST(${cell}) FILTER (WHERE ${count.sql} > 0), lambda a, b: ${merge})`;
  return `((${merged}).squares / NULLIF(SUM(${count.sql}) - ${Number(isSample)}, 0))`;
}

function estimate({ sql }: Held): Value {
  const hashes = `LIST_SORT(LIST_DISTINCT(FLATTEN(LIST(${sql}))))`;
  return counted(
    `CASE WHEN LEN(${hashes}) < ${SKETCH_SIZE} THEN LEN(${hashes}) ELSE ROUND(${SKETCH_SIZE - 1} * POW(2, 64) / ${hashes}[${SKETCH_SIZE}]) END`,
  );
}

function distinctCount(rewriting: Rewriting, { of }: Aggregate): Value {
  const { context, holdings } = rewriting;
  const column = of?.length === 1 ? findColumn(context.source, of[0]?.name ?? '') : undefined;
  if (column && isDateType(column.type)) {
    return counted(
      `COUNT(DISTINCT ${holdings.time(column, { zone: undefined, fits: (grain) => grain === 'P1D' }).sql})`,
    );
  }
  if (rewriting.mayEstimate && !(column && holdings.hasDimension(column))) {
    const sketch = holdings.measure({ kind: 'sketch', of: sqlOfWords(of ?? []) });
    rewriting.estimates.push(sketch.sql);
    return estimate(sketch);
  }
  if (!column) return decline('A distinct count of an expression cannot be put together exactly.');
  return counted(`COUNT(DISTINCT ${dimensionFor(rewriting, column, 'group').sql})`);
}

/** An aggregate of the rows, from the aggregates of the rollup's cells. `isOurs` marks a simple metric. */
export function aggregateValue(
  rewriting: Rewriting,
  aggregate: Aggregate,
  { isOurs = false } = {},
): Value {
  const { context, holdings } = rewriting;
  const { name, of } = aggregate;
  const { grammar } = context.dialect;
  const named = (of ?? []).flatMap((word) => word.name ?? []);
  for (const one of named) requireSameForAll(one, context);
  const isFloat = named.some((one) =>
    /float|double|real/i.test(findColumn(context.source, one)?.type ?? ''),
  );
  const measure = (kind: Measure['kind']): Held =>
    holdings.measure({ kind, of: of && sqlOfWords(of) }, isFloat);

  if (aggregate.isDistinct)
    return name === 'count'
      ? distinctCount(rewriting, aggregate)
      : decline('It aggregates distinct values.');
  if (name === 'count') return { ...counted(`SUM(${measure('count').sql})`), addsUp: true };
  const hasRows = rewriting.isGrouped && !aggregate.hasFilter && /^(sum|min|max|avg)$/.test(name);
  if (grammar === 'clickhouse' && !isOurs && !hasRows)
    decline("ClickHouse's own aggregates give 0 or NaN for too few rows.");
  if (name === 'sum') return total(measure('sum'));
  if (name === 'min' || name === 'max') {
    const kind = of?.length === 1 ? findColumn(context.source, named[0] ?? '')?.kind : undefined;
    if (kind === 'string' || kind === 'boolean')
      decline(`${name.toUpperCase()} of text depends on a collation.`);
    const { sql, type, scale } = measure(name);
    const isExact = type === 'integer' || type === 'decimal';
    const extreme = `${name.toUpperCase()}(${sql})`;
    return { sql: isExact ? `CAST(${extreme} AS DECIMAL(38, ${scale}))` : extreme, type, scale };
  }

  const [count, sum] = [measure('count'), measure('sum')];
  if (!isOurs && sum.type !== 'float' && (grammar === 'snowflake' || grammar === 'trino')) {
    decline('The warehouse rounds this average or variance in a way of its own.');
  }
  const rows = { sql: `NULLIF(SUM(${count.sql}), 0)`, type: 'integer', scale: 0 } as const;
  if (name === 'avg') return asDouble(quotient(total(sum), rows));
  const isSample = name.endsWith('_samp') || (!name.endsWith('_pop') && grammar !== 'mysql');
  const merged = variance(count, sum, measure('variance'), isSample);
  return asDouble(name.startsWith('var') ? merged : `SQRT(${merged})`);
}

import { standardDialect, type Dialect, type SqlValue, type Statement } from '@porthole/query';

const instant = (time: string): string => `toDateTime64(${time}, 3, 'UTC')`;

function numberType(digits: string, columnType = ''): string {
  if (/Float32/.test(columnType)) return 'Float32';
  if (/Float64/.test(columnType) || /e/i.test(digits) || digits.length > 60) return 'Float64';
  if (/^-?\d{1,18}$/.test(digits)) return 'Int64';
  return digits.includes('.') ? `Decimal(76, ${digits.split('.')[1]?.length})` : 'Int256';
}

/** Counts on the settings that the session sends. It has no `sqlToZone`: offsets are spelled out. */
export const clickHouseDialect: Dialect = {
  ...standardDialect,
  grammar: 'clickhouse',
  // With no stateful argument, a test of it is repeated on each side of a join and keeps too few rows.
  sqlRandom: 'randCanonical(rowNumberInBlock())',
  sqlSample: undefined,
  quoteIdentifier: (name) => `"${name.replace(/["\\]/g, '\\$&')}"`,
  placeholder: () => '?',
  sqlFromText: (text, kind, sample, columnType) =>
    kind === 'temporal' ? instant(text) : `CAST(${text} AS ${numberType(sample, columnType)})`,
  sqlToText: (value) => `toString(${value})`,
  sqlAggregate(aggregate, value) {
    if (aggregate === 'COUNT') return `count(${value})`;
    if (aggregate === 'COUNT_DISTINCT') return `uniqExact(${value})`;
    return `${aggregate.toLowerCase()}OrNull(${value})`;
  },
  sqlToZone: undefined,
  // Before 1970, dateTrunc rounds a second up.
  sqlTruncate: (time, unit) =>
    instant(
      unit === 'second'
        ? `toStartOfSecond(${instant(time)})`
        : `dateTrunc('${unit}', ${instant(time)})`,
    ),
  sqlAddTime: (time, amount, unit) => `(${instant(time)} + INTERVAL (${amount}) ${unit})`,
  sqlExtract: (time, unit) => `EXTRACT(${unit} FROM ${instant(time)})`,
  sqlLike: (text, pattern, ignoreCase) => `${text} ${ignoreCase ? 'ILIKE' : 'LIKE'} ${pattern}`,
  sqlRegex: (text, pattern) => `match(${text}, ${pattern})`,
};

const QUOTED_OR_PLACEHOLDER = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`|\?/gs;

function literal(value: SqlValue): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  return value === null ? 'NULL' : `(${value})`;
}

/** ClickHouse's own parameters travel in the URL, which proxies limit and log. */
export function withLiterals({ sql, params = [] }: Statement): string {
  let next = 0;
  return sql.replace(QUOTED_OR_PLACEHOLDER, (text) =>
    text === '?' && next < params.length ? literal(params[next++] ?? null) : text,
  );
}

import type { Aggregate } from '@porthole/protocol';
import type { ColumnKind } from './frame.ts';

export type SqlValue = string | number | boolean | null;

/** SQL with its bound values, in the order of their placeholders. */
export interface Statement {
  sql: string;
  params?: SqlValue[];
  /** A user wrote the whole query. Where read-only mode has a cost, it is worth paying for these. */
  isTypedByUser?: boolean;
}

/** Weeks start on Monday. */
export type TimeUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** Whose SQL the parser reads and writes. */
export type Grammar = 'clickhouse' | 'duckdb' | 'mysql' | 'postgresql' | 'snowflake' | 'trino';

/** How one warehouse spells SQL. Each `sql…` method takes and returns SQL text. */
export interface Dialect {
  grammar: Grammar;
  /** False when `sqlOrder` builds an expression around its value, which must then be a column. */
  supportsNullsLast: boolean;
  quoteIdentifier(name: string): string;
  /** The placeholder for the bound value at `position`, counted from 1. */
  placeholder(position: number): string;
  /** Reads bound text as a value of that kind: `2024-01-31 12:00:00.000`, or exact digits. */
  sqlFromText(
    text: string,
    kind: Extract<ColumnKind, 'number' | 'temporal'>,
    sample: string,
    columnType?: string,
  ): string;
  sqlToText(value: string): string;
  /** Bound text that equals only itself, whatever the collation of what it is compared with. */
  sqlExactText(text: string): string;
  /** An average is a double. An aggregate of no values is null, and a count of none is 0. */
  sqlAggregate(aggregate: Aggregate, value: string, columnType: string): string;
  /**
   * The zone's wall clock as a zone-less timestamp. `zone` is an IANA name, safe inside quotes.
   * Leave it out if the warehouse may lack zone rules: the offsets are then spelled out.
   */
  sqlToZone?: (time: string, zone: string) => string;
  /** A zone-less timestamp at the start of the unit. `time` may be a date or any timestamp. */
  sqlTruncate(time: string, unit: TimeUnit): string;
  sqlAddTime(time: string, amount: string, unit: 'second' | 'minute' | 'hour' | 'day'): string;
  /** A whole number. */
  sqlExtract(time: string, unit: 'second' | 'minute' | 'hour'): string;
  /** A backslash escapes `%`, `_` and itself. */
  sqlLike(text: string, pattern: string, ignoreCase: boolean): string;
  /** Whether the pattern matches any part of the text, with case respected. */
  sqlRegex(text: string, pattern: string): string;
  /** Nulls sort last in both directions, so that every warehouse agrees. */
  sqlOrder(value: string, ascending: boolean): string;
  sqlLimit(limit: number, offset: number): string;
  /** A new number from 0 up to 1 for each row. */
  sqlRandom: string;
  /** A random share of a table's blocks. Leave it out if the warehouse cannot skip any. */
  sqlSample?: (table: string, percent: number) => string;
}

/** PostgreSQL adds and compares these in 32 bits unless told otherwise. */
const isSingleFloat = (type: string | undefined): boolean => /^real$/i.test(type ?? '');

function numberType(digits: string, columnType: string | undefined): string {
  if (isSingleFloat(columnType)) return 'REAL';
  if (/^-?\d{1,18}$/.test(digits)) return 'BIGINT';
  const precision = digits.replace(/\D/g, '').length;
  if (/e/i.test(digits) || precision > 38) return 'DOUBLE PRECISION';
  return `DECIMAL(${precision}, ${digits.split('.')[1]?.length ?? 0})`;
}

/** PostgreSQL's SQL. Other dialects spread it and override what differs. */
export const standardDialect: Dialect = {
  grammar: 'postgresql',
  supportsNullsLast: true,
  quoteIdentifier: (name) => `"${name.replaceAll('"', '""')}"`,
  placeholder: (position) => `$${position}`,
  sqlFromText: (text, kind, sample, columnType) =>
    `CAST(${text} AS ${kind === 'temporal' ? 'TIMESTAMP' : numberType(sample, columnType)})`,
  sqlToText: (value) => `CAST(${value} AS VARCHAR)`,
  sqlExactText: (text) => text,
  sqlAggregate(aggregate, value, columnType) {
    if (aggregate === 'COUNT_DISTINCT') return `COUNT(DISTINCT ${value})`;
    if (aggregate === 'AVG') return `CAST(AVG(${value}) AS DOUBLE PRECISION)`;
    const widens = aggregate === 'SUM' && isSingleFloat(columnType);
    return widens ? `SUM(CAST(${value} AS DOUBLE PRECISION))` : `${aggregate}(${value})`;
  },
  sqlToZone: (time, zone) => `(CAST(${time} AS TIMESTAMPTZ) AT TIME ZONE '${zone}')`,
  sqlTruncate: (time, unit) => `DATE_TRUNC('${unit}', CAST(${time} AS TIMESTAMP))`,
  sqlAddTime: (time, amount, unit) => `(${time} + (${amount}) * INTERVAL '1 ${unit}')`,
  sqlExtract: (time, unit) =>
    `CAST(FLOOR(EXTRACT(${unit} FROM CAST(${time} AS TIMESTAMP))) AS INTEGER)`,
  sqlLike: (text, pattern, ignoreCase) =>
    `${text} ${ignoreCase ? 'ILIKE' : 'LIKE'} ${pattern} ESCAPE '\\'`,
  sqlRegex: (text, pattern) => `${text} ~ ${pattern}`,
  sqlOrder: (value, ascending) => `${value} ${ascending ? 'ASC' : 'DESC'} NULLS LAST`,
  sqlLimit: (limit, offset) => `LIMIT ${limit}${offset > 0 ? ` OFFSET ${offset}` : ''}`,
  sqlRandom: 'RANDOM()',
  sqlSample: (table, percent) => `${table} TABLESAMPLE SYSTEM (${percent})`,
};

/** DuckDB's SQL. */
export const duckDbDialect: Dialect = {
  ...standardDialect,
  grammar: 'duckdb',
  sqlSample: (table, percent) => `${table} TABLESAMPLE SYSTEM (${percent} PERCENT)`,
  sqlRegex: (text, pattern) => `REGEXP_MATCHES(${text}, ${pattern})`,
};

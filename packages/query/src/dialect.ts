import type { ColumnKind } from './frame.ts';

export type SqlValue = string | number | boolean | null;

/** SQL with its bound values, in the order of their placeholders. */
export interface Statement {
  sql: string;
  params?: SqlValue[];
}

/** Weeks start on Monday. */
export type TimeUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** How one warehouse spells SQL. Each `sql…` method takes and returns SQL text. */
export interface Dialect {
  quoteIdentifier(name: string): string;
  /** The placeholder for the bound value at `position`, counted from 1. */
  placeholder(position: number): string;
  /** Reads bound text as a value of that kind: `2024-01-31 12:00:00.000`, or exact digits. */
  sqlFromText(
    text: string,
    kind: Extract<ColumnKind, 'number' | 'temporal'>,
    sample: string,
  ): string;
  sqlToText(value: string): string;
  /** A zone-less timestamp at the start of the unit. `time` may be a date or any timestamp. */
  sqlTruncate(time: string, unit: TimeUnit): string;
  sqlAddTime(time: string, amount: string, unit: 'second' | 'minute' | 'hour' | 'day'): string;
  /** A whole number. */
  sqlExtract(time: string, unit: 'second' | 'minute' | 'hour'): string;
  sqlLike(text: string, pattern: string, ignoreCase: boolean): string;
  /** Nulls sort last in both directions, so that every warehouse agrees. */
  sqlOrder(value: string, ascending: boolean): string;
  sqlLimit(limit: number, offset: number): string;
}

function numberType(digits: string): string {
  if (/^-?\d{1,18}$/.test(digits)) return 'BIGINT';
  if (/e/i.test(digits) || digits.length > 38) return 'DOUBLE PRECISION';
  const scale = Math.min(digits.split('.')[1]?.length ?? 0, 37);
  return `DECIMAL(38, ${scale})`;
}

/** What PostgreSQL and DuckDB share. Other dialects spread it and override what differs. */
export const standardDialect: Dialect = {
  quoteIdentifier: (name) => `"${name.replaceAll('"', '""')}"`,
  placeholder: (position) => `$${position}`,
  sqlFromText: (text, kind, sample) =>
    `CAST(${text} AS ${kind === 'temporal' ? 'TIMESTAMP' : numberType(sample)})`,
  sqlToText: (value) => `CAST(${value} AS VARCHAR)`,
  sqlTruncate: (time, unit) => `DATE_TRUNC('${unit}', CAST(${time} AS TIMESTAMP))`,
  sqlAddTime: (time, amount, unit) => `(${time} + (${amount}) * INTERVAL '1 ${unit}')`,
  sqlExtract: (time, unit) =>
    `CAST(FLOOR(EXTRACT(${unit} FROM CAST(${time} AS TIMESTAMP))) AS INTEGER)`,
  sqlLike: (text, pattern, ignoreCase) => `${text} ${ignoreCase ? 'ILIKE' : 'LIKE'} ${pattern}`,
  sqlOrder: (value, ascending) => `${value} ${ascending ? 'ASC' : 'DESC'} NULLS LAST`,
  sqlLimit: (limit, offset) => `LIMIT ${limit}${offset > 0 ? ` OFFSET ${offset}` : ''}`,
};

import {
  type DuckDBBlobValue,
  type DuckDBDateValue,
  type DuckDBResultReader,
  type DuckDBTimestampValue,
  type DuckDBType,
  type DuckDBValue,
} from '@duckdb/node-api';

/** A result as Snowflake's JSON format has it: every value is text. */
export interface ResultSet {
  rowtype: { name: string; type: string; scale: number; nullable: true }[];
  rowset: (string | null)[][];
}

/** A pattern for DuckDB's type, Snowflake's name for it in results, and in the information schema. */
export const TYPES = [
  ['^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL.*[)])$', 'fixed', 'NUMBER'],
  ['^(FLOAT|DOUBLE)$', 'real', 'FLOAT'],
  ['^BOOLEAN$', 'boolean', 'BOOLEAN'],
  ['^DATE$', 'date', 'DATE'],
  ['^TIME$', 'time', 'TIME'],
  ['^TIMESTAMP$', 'timestamp_ntz', 'TIMESTAMP_NTZ'],
  ['^TIMESTAMP WITH TIME ZONE$', 'timestamp_tz', 'TIMESTAMP_TZ'],
  ['^BLOB$', 'binary', 'BINARY'],
  ['^JSON$', 'variant', 'VARIANT'],
] as const;

function wireType(type: DuckDBType): string {
  const name = type.alias ?? type.toString();
  return TYPES.find(([pattern]) => new RegExp(pattern).test(name))?.[1] ?? 'text';
}

function seconds(value: DuckDBValue): string {
  const { micros } = value as DuckDBTimestampValue;
  const digits = String(micros < 0n ? -micros : micros).padStart(7, '0');
  return `${micros < 0n ? '-' : ''}${digits.slice(0, -6)}.${digits.slice(-6)}000`;
}

const WRITERS: Record<string, (value: DuckDBValue) => string> = {
  real: (value) => String(value).replace('Infinity', 'inf'),
  boolean: (value) => (value ? '1' : '0'),
  date: (value) => String((value as DuckDBDateValue).days),
  time: seconds,
  timestamp_ntz: seconds,
  // The offset in minutes, plus 1,440. It is not UTC, so that a reader that applies it is caught.
  timestamp_tz: (value) => `${seconds(value)} 1560`,
  binary: (value) =>
    Buffer.from((value as DuckDBBlobValue).bytes)
      .toString('hex')
      .toUpperCase(),
};

export function toResultSet(reader: DuckDBResultReader): ResultSet {
  const rowtype = reader.columnTypes().map((type, index) => ({
    name: reader.columnName(index),
    type: wireType(type),
    scale: 'scale' in type ? type.scale : wireType(type).startsWith('time') ? 9 : 0,
    nullable: true as const,
  }));
  const writers = rowtype.map(({ type }) => WRITERS[type] ?? String);
  const rowset = reader
    .getRows()
    .map((row) =>
      row.map((value, index) => (value === null ? null : (writers[index] ?? String)(value))),
    );
  return { rowtype, rowset };
}

export function textResult(name: string, values: string[]): ResultSet {
  return {
    rowtype: [{ name, type: 'text', scale: 0, nullable: true }],
    rowset: values.map((value) => [value]),
  };
}

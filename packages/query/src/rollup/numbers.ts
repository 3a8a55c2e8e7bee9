import type { Grammar } from '../dialect.ts';
import { decline, type StoredType } from './shape.ts';

/** DuckDB's SQL for a value, and what the warehouse would take it for. */
export interface Value {
  sql: string;
  type: StoredType['type'] | 'null';
  scale: number;
  /** It is a count or an exact sum, so those of some groups add up to that of them all. */
  addsUp?: boolean;
}

export const asDouble = (sql: string): Value => ({ sql, type: 'float', scale: 0 });

export const isNumber = ({ type }: Value): boolean =>
  type === 'integer' || type === 'decimal' || type === 'float' || type === 'null';

/** The type that holds them all. */
export function widest(sql: string, values: Value[]): Value {
  if (!values.every(isNumber)) decline('It does arithmetic on what is not a number.');
  const type =
    (['float', 'decimal', 'integer'] as const).find((one) =>
      values.some((value) => value.type === one),
    ) ?? 'null';
  return { sql, type, scale: Math.max(...values.map(({ scale }) => scale)) };
}

/** Joins values of one scale. Left to itself, DuckDB would drop decimals to make wide numbers fit. */
export function combine(values: Value[], join: (sqls: string[]) => string): Value {
  const common = widest('', values);
  const isExact = common.type === 'decimal';
  const sqls = values.map(({ sql, scale }) =>
    isExact && scale < common.scale ? `CAST(${sql} AS DECIMAL(38, ${common.scale}))` : sql,
  );
  return { ...common, sql: join(sqls) };
}

/** Exact numbers are first made whole, so that the one rounding is the division's. */
export function quotient(a: Value, b: Value): string {
  const { type, scale } = widest('', [a, b]);
  const factor = type === 'float' || scale === 0 ? '' : ` * 1${'0'.repeat(scale)}`;
  const whole = ({ sql }: Value): string => (factor ? `CAST(${sql}${factor} AS HUGEINT)` : sql);
  return `(CAST(${whole(a)} AS DOUBLE) / CAST(${whole(b)} AS DOUBLE))`;
}

export function divide(a: Value, b: Value, grammar: Grammar): Value {
  const { type } = widest('', [a, b]);
  // Where the warehouse fails, so must the rollup. The warehouse is then asked, and says why.
  const failing = `CASE WHEN ${b.sql} = 0 AND ${a.sql} IS NOT NULL THEN ERROR('division by zero') ELSE ${b.sql} END`;
  const divisor = {
    ...b,
    sql: grammar === 'mysql' ? `NULLIF(${b.sql}, 0)` : grammar === 'duckdb' ? b.sql : failing,
  };
  if (type === 'integer' && (grammar === 'postgresql' || grammar === 'trino')) {
    return {
      sql: `CAST(CAST(${a.sql} AS HUGEINT) // CAST(${divisor.sql} AS HUGEINT) AS DECIMAL(38, 0))`,
      type,
      scale: 0,
    };
  }
  const keepsDigits =
    ['postgresql', 'duckdb', 'mysql'].includes(grammar) ||
    (grammar === 'clickhouse' && type === 'integer');
  if (type !== 'float' && !keepsDigits)
    decline('The warehouse rounds this division in a way of its own.');
  return asDouble(quotient(a, divisor));
}

export function cast(value: Value, type: string, grammar: Grammar): Value {
  widest('', [value]);
  const isDouble =
    type === 'double' ||
    type === 'float8' ||
    (type === 'float' && (grammar === 'postgresql' || grammar === 'snowflake'));
  if (isDouble) return asDouble(`CAST(${value.sql} AS DOUBLE)`);
  const [, digits, scale] = /^(?:numeric|decimal)\((\d+) , (\d+)\)$/.exec(type) ?? [];
  const keepsAll =
    scale === undefined
      ? grammar === 'postgresql' && /^(numeric|decimal)$/.test(type)
      : Number(scale) >= value.scale;
  if (value.type === 'float' || !keepsAll) return decline('It has a cast that may round.');
  if (scale === undefined) return { ...value, type: 'decimal' };
  // What does not fit is the warehouse's to refuse or, as MySQL does, to cut down.
  const isTooWide = `ABS(CAST(${value.sql} AS DOUBLE)) >= 1e${Math.min(300, Number(digits) - Number(scale))}`;
  const sql = `CASE WHEN ${isTooWide} THEN ERROR('overflow in a cast') ELSE ${value.sql} END`;
  return { sql, type: 'decimal', scale: value.scale };
}

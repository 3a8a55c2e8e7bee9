import type * as DuckDb from '@duckdb/node-api';
import { exactNumber, type ColumnKind } from '@porthole/query';
import { finiteOrNull, shortestFloat } from '../shared/read-values.ts';
import type { DuckDbDriver } from './open-files.ts';

export interface TypeReader {
  kind: ColumnKind;
  read: (value: never) => unknown;
}

const MAX_EPOCH = 8.64e15;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** DuckDB's infinities are its largest values, which lie beyond any JavaScript date. */
function epoch(milliseconds: number): number | null {
  return Math.abs(milliseconds) <= MAX_EPOCH ? milliseconds : null;
}

function fromTicks(ticks: bigint, perMillisecond: bigint, isFinite: boolean): number | null {
  const floor = ticks / perMillisecond - (ticks % perMillisecond < 0n ? 1n : 0n);
  return isFinite ? epoch(Number(floor)) : null;
}

function fromBigInt(value: bigint): number | string {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : String(value);
}

/** Dividing two doubles that are exact gives the one nearest to the decimal, as parsing it would. */
function fromDecimal(decimal: DuckDb.DuckDBDecimalValue): number | string | null {
  const units = Number(decimal.value);
  const unit = POWERS_OF_TEN[decimal.scale];
  return unit && Math.abs(units) < 1e15 ? units / unit : exactNumber(String(decimal));
}

const temporal = <Value>(read: (value: Value) => number | null): TypeReader => ({
  kind: 'temporal',
  read,
});
const number = <Value>(read: (value: Value) => unknown): TypeReader => ({ kind: 'number', read });
const text = <Value>(read: (value: Value) => unknown): TypeReader => ({ kind: 'string', read });

export function readValue({ read }: TypeReader, value: unknown): unknown {
  return value === null ? null : read(value as never);
}

export function readerOf(driver: DuckDbDriver, type: DuckDb.DuckDBType): TypeReader {
  const name = driver.DuckDBTypeId[type.typeId];
  if (/^U?(TINYINT|SMALLINT|INTEGER)$|^DOUBLE$/.test(name)) return number(finiteOrNull);
  if (/^U?(BIGINT|HUGEINT)$|^BIGNUM$/.test(name)) return number(fromBigInt);
  switch (name) {
    case 'BOOLEAN':
      return { kind: 'boolean', read: Boolean };
    case 'FLOAT':
      return number(shortestFloat);
    case 'DECIMAL':
      return number(fromDecimal);
    case 'DATE':
      return temporal((value: DuckDb.DuckDBDateValue) => epoch(value.days * 86_400_000));
    case 'TIMESTAMP_S':
      return temporal((value: DuckDb.DuckDBTimestampSecondsValue) =>
        epoch(Number(value.seconds) * 1000),
      );
    case 'TIMESTAMP_MS':
      return temporal((value: DuckDb.DuckDBTimestampMillisecondsValue) =>
        epoch(Number(value.millis)),
      );
    case 'TIMESTAMP':
    case 'TIMESTAMP_TZ':
      return temporal((value: DuckDb.DuckDBTimestampValue) =>
        fromTicks(value.micros, 1000n, value.isFinite),
      );
    case 'TIMESTAMP_NS':
      return temporal((value: DuckDb.DuckDBTimestampNanosecondsValue) =>
        fromTicks(value.nanos, 1_000_000n, value.isFinite),
      );
    case 'LIST':
    case 'ARRAY': {
      const item = readerOf(driver, (type as DuckDb.DuckDBListType).valueType);
      return text((list: DuckDb.DuckDBListValue) => list.items.map((one) => readValue(item, one)));
    }
    case 'STRUCT': {
      const { entryNames, entryTypes } = type as DuckDb.DuckDBStructType;
      const readers = entryTypes.map((entry) => readerOf(driver, entry));
      return text(({ entries }: DuckDb.DuckDBStructValue) =>
        Object.fromEntries(
          entryNames.map((key, index) => [
            key,
            readValue(readers[index] as TypeReader, entries[key]),
          ]),
        ),
      );
    }
    default:
      return text(String);
  }
}

import { arrayOf, pick } from './arrays.ts';
import type { ColumnKind } from '../frame.ts';
import { compareNumbers, type Numeric } from './numbers/decimal.ts';
import { orderDoubles } from './numbers/order-doubles.ts';
import { type Column } from './table.ts';

interface Values {
  kind: ColumnKind;
  values: unknown[];
}

const keyOf = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : value;

export function comparerOf(kind: ColumnKind): (a: unknown, b: unknown) => number {
  if (kind === 'number') return (a, b) => compareNumbers(a as Numeric, b as Numeric);
  return (a, b) => {
    const [left, right] = [keyOf(a) as string, keyOf(b) as string];
    return left < right ? -1 : left > right ? 1 : 0;
  };
}

interface Ranking {
  /** Each row's place among `distinct`. A null's is one past the last. */
  ranks: Int32Array;
  /** The values other than null, ascending. */
  distinct: ArrayLike<unknown>;
}

function rankDoubles(values: (number | null)[]): Ranking {
  const numbers = new Float64Array(values.length);
  for (let row = 0; row < values.length; row += 1) numbers[row] = values[row] ?? Infinity;
  const order = orderDoubles(numbers);
  const ranks = new Int32Array(values.length);
  const distinct = new Float64Array(values.length);
  let size = 0;
  for (let at = 0; at < order.length; at += 1) {
    const row = order[at] as number;
    const value = numbers[row] as number;
    if (value !== Infinity && value !== distinct[size - 1]) distinct[size++] = value;
    ranks[row] = value === Infinity ? size : size - 1;
  }
  return { ranks, distinct: distinct.subarray(0, size) };
}

export function rankValues({ kind, values }: Values): Ranking {
  if (values.every((value) => value === null || typeof value === 'number'))
    return rankDoubles(values);
  const keys = new Set<unknown>();
  for (const value of values) keys.add(keyOf(value));
  keys.delete(null);
  const compare = comparerOf(kind);
  const distinct: unknown[] = [];
  const places = new Map<unknown, number>();
  for (const key of [...keys].sort(compare)) {
    if (distinct.length === 0 || compare(distinct.at(-1), key) !== 0) distinct.push(key);
    places.set(key, distinct.length - 1);
  }
  const ranks = new Int32Array(values.length);
  for (let row = 0; row < values.length; row += 1)
    ranks[row] = places.get(keyOf(values[row])) ?? distinct.length;
  return { ranks, distinct };
}

/** A stable counting sort of `rows`, by ranks from 0 to `top`. */
function sortByRank(rows: Int32Array, ranks: Int32Array, top: number): Int32Array {
  const starts = new Int32Array(top + 2);
  for (const rank of ranks) starts[rank + 1] = (starts[rank + 1] as number) + 1;
  for (let at = 1; at < starts.length; at += 1)
    starts[at] = (starts[at] as number) + (starts[at - 1] as number);
  const sorted = new Int32Array(rows.length);
  for (const row of rows) {
    const rank = ranks[row] as number;
    const at = starts[rank] as number;
    sorted[at] = row;
    starts[rank] = at + 1;
  }
  return sorted;
}

export interface Groups {
  count: number;
  /** Every row, group after group. */
  order: Int32Array;
  /** Where each group starts in `order`, and then its length. */
  starts: Int32Array;
  groupOf: Int32Array;
}

/** Groups rows that agree in every key. Groups are sorted, nulls last; rows keep their order. */
export function groupRows(keys: Values[], rowCount: number, ascending: boolean[] = []): Groups {
  let order: Int32Array = new Int32Array(rowCount).map((_, row) => row);
  const isStart = new Uint8Array(rowCount);
  const rankings = keys.map(rankValues);
  for (const [at, { ranks, distinct }] of [...rankings.entries()].toReversed()) {
    const top = distinct.length;
    const directed =
      ascending[at] === false ? ranks.map((rank) => (rank === top ? top : top - 1 - rank)) : ranks;
    order = sortByRank(order, directed, top);
  }
  for (const { ranks } of rankings)
    for (let at = 1; at < rowCount; at += 1)
      if (ranks[order[at] as number] !== ranks[order[at - 1] as number]) isStart[at] = 1;
  const starts = new Int32Array(rowCount + 1);
  const groupOf = new Int32Array(rowCount);
  let count = 0;
  for (let at = 0; at < rowCount; at += 1) {
    if (at === 0 || isStart[at]) starts[count++] = at;
    groupOf[order[at] as number] = count - 1;
  }
  starts[count] = rowCount;
  return { count, order, starts: starts.subarray(0, count + 1), groupOf };
}

export function mapGroups<Value, Result>(
  groups: Groups,
  values: Value[],
  reduce: (values: Value[]) => Result,
): Result[] {
  const ordered = pick(values, groups.order);
  const { starts } = groups;
  return arrayOf(groups.count, (at) => reduce(ordered.slice(starts[at], starts[at + 1])));
}

/** The keys, with one row for each group. */
export function groupKeys(keys: Column[], groups: Groups): Column[] {
  const firstRows = groups.starts.slice(0, -1).map((start) => groups.order[start] as number);
  return keys.map((key) => ({ ...key, values: pick(key.values, firstRows) }));
}

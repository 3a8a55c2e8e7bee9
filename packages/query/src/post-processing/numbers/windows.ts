import { rankValues } from '../grouping.ts';
import type { Cell, Numeric } from './decimal.ts';
import { quantile } from './statistics.ts';
import { meanOf, Sum } from './sum.ts';

/** A statistic of the rows in a window. Rows leave in the order they entered; nulls never enter. */
export interface SlidingWindow {
  enter(row: number): void;
  leave(row: number): void;
  read(count: number): Cell;
}

export function sumWindow(values: Cell[], as: 'sum' | 'mean'): SlidingWindow {
  const sum = new Sum();
  return {
    enter: (row) => sum.add(values[row] as Cell),
    leave: (row) => sum.add(values[row] as Cell, -1),
    read: (count) => (as === 'sum' ? sum.value : meanOf(sum.value, count)),
  };
}

/** A queue of two stacks: any statistic that can be merged, in constant time for each row. */
export function mergingWindow<State>(
  stateOf: (row: number) => State,
  merge: (a: State, b: State) => State,
  finish: (state: State) => Cell,
): SlidingWindow {
  const older: State[] = [];
  const newer: State[] = [];
  let newerMerged: State | undefined;
  const join = (a: State, b: State | undefined): State => (b === undefined ? a : merge(a, b));
  return {
    enter(row) {
      const state = stateOf(row);
      newer.push(state);
      newerMerged = join(state, newerMerged);
    },
    leave() {
      if (older.length === 0) {
        while (newer.length > 0) older.push(join(newer.pop() as State, older.at(-1)));
        newerMerged = undefined;
      }
      older.pop();
    },
    read(count) {
      if (count === 0) return null;
      return finish(
        older.length > 0 ? join(older.at(-1) as State, newerMerged) : (newerMerged as State),
      );
    },
  };
}

/** Counts the window's values by rank in a Fenwick tree, which finds the nth in log time. */
export function quantileWindow(values: Cell[], q: number): SlidingWindow {
  const { ranks, distinct } = rankValues({ kind: 'number', values });
  const tree = new Int32Array(distinct.length + 1);
  const change = (row: number, by: number): void => {
    for (let at = (ranks[row] as number) + 1; at < tree.length; at += at & -at)
      tree[at] = (tree[at] as number) + by;
  };
  const topStep = 1 << (31 - Math.clz32(tree.length));
  const nth = (wanted: number): Numeric => {
    let at = 0;
    for (let step = topStep, left = wanted; step > 0; step >>= 1) {
      if (at + step >= tree.length || (tree[at + step] as number) > left) continue;
      at += step;
      left -= tree[at] as number;
    }
    return distinct[at] as Numeric;
  };
  return {
    enter: (row) => change(row, 1),
    leave: (row) => change(row, -1),
    read: (count) => quantile(count, nth, q),
  };
}

import { z } from 'zod';
import { comparerOf, mapGroups, type Groups } from './grouping.ts';
import type { Cell } from './numbers/decimal.ts';
import {
  mean,
  median,
  multiply,
  populationVariance,
  present,
  quantileOfSorted,
  root,
  sortedNumbers,
} from './numbers/statistics.ts';
import { Sum, sumOf } from './numbers/sum.ts';
import { fault, mapOf, numberLike } from './operation.ts';
import { doubles, exactFrom, numeric, type Column } from './table.ts';

const aggregateSchema = z
  .strictObject({
    operator: z.enum([
      'sum',
      'mean',
      'median',
      'min',
      'max',
      'prod',
      'product',
      'std',
      'var',
      'count',
      'count_nonzero',
      'average',
      'argmin',
      'argmax',
      'cumsum',
      'cumprod',
      'percentile',
      'nanpercentile',
      'nansum',
      'nanmin',
      'nanmax',
      'nanmean',
      'nanmedian',
    ]),
    column: z.string().nullish(),
    options: z.strictObject({ q: numberLike(z.number().min(0).max(100)).optional() }).nullish(),
  })
  .refine(
    ({ operator, options }) => !operator.endsWith('percentile') || options?.q !== undefined,
    fault('options.q', 'a percentile needs q, from 0 to 100'),
  );

export type Aggregate = z.output<typeof aggregateSchema>;

export const aggregatesSchema = mapOf(aggregateSchema).refine(
  ({ size }) => size > 0,
  'expected at least one aggregate',
);

/** The position of the first least (−1) or greatest (1) value. */
function extremeAt(source: Column, sign: number): (values: unknown[]) => number | null {
  const compare = comparerOf(source.kind);
  return (values) => {
    let best: number | null = null;
    for (let at = 0; at < values.length; at += 1)
      if (values[at] !== null && (best === null || sign * compare(values[at], values[best]) > 0))
        best = at;
    return best;
  };
}

/** One value for each group. */
export function aggregateColumn(
  source: Column,
  groups: Groups,
  { operator, options }: Aggregate,
): Column {
  const { parts } = source;
  const ofAny = (reduce: (values: unknown[]) => unknown): unknown[] =>
    mapGroups(groups, source.values, reduce);
  const ofNumbers = (reduce: (values: Cell[]) => unknown): unknown[] =>
    mapGroups(groups, numeric(source).values, reduce);
  // Where each group is one row, its value only passes through.
  const estimate = (reduce: (values: Cell[]) => Cell): Column =>
    groups.count === source.values.length
      ? { ...numeric(source), values: ofNumbers(reduce) }
      : { parts, kind: 'number', values: ofNumbers(reduce) };
  const sign = operator.endsWith('min') ? -1 : 1;

  switch (operator) {
    case 'count':
      return { parts, kind: 'number', values: ofAny(({ length }) => length) };
    case 'count_nonzero':
      return { parts, kind: 'number', values: ofAny((values) => values.filter(Boolean).length) };
    case 'argmin':
    case 'argmax':
      return { parts, kind: 'number', values: ofAny(extremeAt(source, sign)) };
    case 'min':
    case 'nanmin':
    case 'max':
    case 'nanmax': {
      const find = extremeAt(source, sign);
      return { ...source, values: ofAny((values) => values[find(values) ?? 0]) };
    }
    case 'sum':
    case 'nansum':
      return exactFrom(numeric(source), ofNumbers(sumOf));
    case 'mean':
    case 'nanmean':
    case 'average':
      return estimate(mean);
    case 'median':
    case 'nanmedian':
      return estimate(median);
    case 'percentile':
    case 'nanpercentile':
      return estimate((values) => quantileOfSorted(sortedNumbers(values), (options?.q ?? 0) / 100));
    case 'prod':
    case 'product':
      return estimate((values) => present(values).reduce<Cell>(multiply, 1));
    case 'var':
      return doubles(parts, ofNumbers(populationVariance));
    case 'std':
      return doubles(
        parts,
        ofNumbers((values) => root(populationVariance(values))),
      );
    case 'cumsum':
    case 'cumprod': {
      const running = (values: Cell[]): Cell[] => {
        const sum = new Sum();
        let product: Cell = 1;
        return values.map((one) =>
          operator === 'cumsum' ? sum.add(one).value : (product = multiply(product, one ?? 1)),
        );
      };
      if (groups.count === source.values.length)
        return estimate((values) => running(values)[0] ?? null);
      return { parts, kind: 'string', values: ofNumbers(running) };
    }
  }
}

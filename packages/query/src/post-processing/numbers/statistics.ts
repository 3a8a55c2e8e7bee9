import { compareNumbers, finite, type Cell, type Numeric } from './decimal.ts';
import { meanOf, sumOf } from './sum.ts';

export function present<Value>(values: (Value | null)[]): Value[] {
  return values.includes(null) ? values.filter((value) => value !== null) : (values as Value[]);
}

export function sortedNumbers(values: Cell[]): Numeric[] {
  const numbers = present(values);
  return numbers.length > 32 && numbers.every((value) => typeof value === 'number')
    ? Array.from(new Float64Array(numbers).sort())
    : numbers.toSorted(compareNumbers);
}

export function between(low: Numeric, high: Numeric, share: number): Cell {
  if (share === 0 || low === high) return low;
  if (share === 0.5) return meanOf(sumOf([low, high]), 2);
  return finite(Number(low) + (Number(high) - Number(low)) * share);
}

/** `nth` gives the values in ascending order. */
export function quantile(
  count: number,
  nth: (at: number) => Numeric,
  q: number,
  rule: 'linear' | 'midpoint' = 'linear',
): Cell {
  if (count === 0) return null;
  const position = (count - 1) * q;
  const low = Math.floor(position);
  if (position === low) return nth(low);
  return between(nth(low), nth(low + 1), rule === 'linear' ? position - low : 0.5);
}

export function quantileOfSorted(sorted: Numeric[], q: number, rule?: 'midpoint'): Cell {
  return quantile(sorted.length, (at) => sorted[at] as Numeric, q, rule);
}

export function mean(values: Cell[]): Cell {
  const numbers = present(values);
  return meanOf(sumOf(numbers), numbers.length);
}

export const median = (values: Cell[]): Cell => quantileOfSorted(sortedNumbers(values), 0.5);

export function populationVariance(values: Cell[]): number | null {
  const numbers = present(values).map(Number);
  const centre = Number(mean(numbers));
  return finite(numbers.reduce((sum, one) => sum + (one - centre) ** 2, 0) / numbers.length);
}

export const root = (value: number | null): number | null =>
  value === null ? null : Math.sqrt(value);

export function multiply(a: Cell, b: Cell): Cell {
  if (a === 1) return b;
  return a === null || b === null ? null : finite(Number(a) * Number(b));
}

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lastColumn, listOf } from './support.ts';

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const power = (values: number[], k: number) =>
  sum(values.map((one) => (one - sum(values) / values.length) ** k)) / values.length;

const PLAINLY: Record<string, (values: number[], n: number) => number> = {
  sum,
  mean: (values, n) => sum(values) / n,
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  median(values, n) {
    const sorted = values.toSorted((a, b) => a - b);
    return (sorted[(n - 1) >> 1]! + sorted[n >> 1]!) / 2;
  },
  var: (values, n) => (n < 2 ? NaN : (power(values, 2) * n) / (n - 1)),
  skew: (values, n) =>
    (Math.sqrt(n * (n - 1)) / (n - 2)) * (power(values, 3) / power(values, 2) ** 1.5),
  kurt: (values, n) =>
    ((n - 1) / ((n - 2) * (n - 3))) *
    ((n + 1) * (power(values, 4) / power(values, 2) ** 2 - 3) + 6),
};

it.each(Object.entries(PLAINLY))(
  'a rolling %s agrees with working out each window afresh',
  async (rolling_type, plainly) => {
    const cells = fc.array(fc.option(fc.integer({ min: -99, max: 99 }).map((one) => one / 4)), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    });
    await fc.assert(
      fc.asyncProperty(
        cells,
        fc.integer({ min: 1, max: 9 }),
        fc.boolean(),
        async (values, window, center) => {
          const expected = values.map((_, row) => {
            const end = row + 1 + (center ? (window - 1) >> 1 : 0);
            const inside = values
              .slice(Math.max(0, end - window), end)
              .filter((one) => one !== null);
            const value = inside.length > 0 ? plainly(inside, inside.length) : NaN;
            return Number.isFinite(value) ? expect.closeTo(value, 6) : null;
          });
          const options = { rolling_type, window, center, min_periods: 1, columns: { v: 'v' } };
          expect(await lastColumn(listOf(values), ['rolling', options])).toEqual(expected);
        },
      ),
      { seed: 7, numRuns: 60 },
    );
  },
);

it('weighs a window', async () => {
  const options = { rolling_type: 'mean', window: 3, win_type: 'triang', columns: { v: 'v' } };
  expect(await lastColumn(listOf([4, 8, 0, 4]), ['rolling', options])).toEqual([null, null, 5, 3]);
});

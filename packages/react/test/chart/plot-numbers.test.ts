import fc from 'fast-check';
import { expect, it } from 'vitest';
import { binCounts, binEdges, boxOf } from '../../src/chart/plot/distribution/statistics.ts';
import { parseFormula } from '../../src/chart/plot/overlays/formula.ts';

it('puts a value on an edge in the bin that starts there', () => {
  const edges = binEdges(0.1, 0.3, 3, false);
  expect(edges).toEqual([0.1, 0.2, 0.3, 0.4]);
  expect(binCounts([0.1, 0.19, 0.3, 0.3], edges)).toEqual([2, 0, 2]);
  expect(binEdges(1, 3, 30, true)).toEqual([1, 2, 3, 4]);
});

it('counts every value once, in no more bins than asked', () => {
  const value = fc.oneof(
    fc.integer({ min: -5, max: 5 }),
    fc.integer().map((n) => n / 1000),
    fc.maxSafeInteger(),
  );
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 1 }),
      fc.integer({ min: 2, max: 200 }),
      (values, most) => {
        const sorted = values.toSorted((a, b) => a - b);
        const edges = binEdges(sorted[0], sorted.at(-1), most, sorted.every(Number.isInteger));
        const counts = binCounts(sorted, edges);
        expect(counts.length).toBeLessThanOrEqual(most);
        expect(counts.reduce((a, b) => a + b)).toBe(values.length);
        expect(counts).toEqual(
          counts.map(
            (_, at) => values.filter((one) => one >= edges[at] && one < edges[at + 1]).length,
          ),
        );
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

it('interpolates quartiles, and ends whiskers at values', () => {
  expect(boxOf([1, 2, 3, 4, 5, 6, 7, 100])).toEqual({
    min: 1,
    q1: 2.75,
    median: 4.5,
    q3: 6.25,
    max: 7,
    mean: 16,
    count: 8,
    outliers: [100],
  });
  expect(boxOf([5])).toMatchObject({ min: 5, median: 5, max: 5, outliers: [] });
});

it.each([
  ['y = 2x + 1', 7],
  ['-x^2', -9],
  ['2^3^2', 512],
  ['10 - 2 - 3', 5],
  ['12 / 2 / X', 2],
  ['1.5e3', 1500],
  ['2(x + sqrt(16))', 14],
])('reads the formula %s', (text, value) => {
  expect(parseFormula(text)(3)).toBe(value);
});

it.each([
  ['alert(1)', 'unexpected "alert"'],
  ['constructor', 'unexpected "constructor"'],
  ['10 000', 'unexpected "000"'],
  ['(1 + ', 'ends too soon'],
  ['('.repeat(501), '500 characters'],
])('refuses a bad formula, %#', (text, message) => {
  expect(() => parseFormula(text)).toThrow(message);
});

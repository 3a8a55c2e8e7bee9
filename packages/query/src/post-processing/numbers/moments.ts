import { finite } from './decimal.ts';

/** A count, a mean, and the sums of the powers of the distances from it. */
export interface Moments {
  n: number;
  mean: number;
  m2: number;
  m3: number;
  m4: number;
}

export const momentsOf = (value: number): Moments => ({ n: 1, mean: value, m2: 0, m3: 0, m4: 0 });

/** Pébay's pairwise update, which stays accurate where sums of raw powers cancel. */
export function mergeMoments(a: Moments, b: Moments): Moments {
  const n = a.n + b.n;
  const gap = b.mean - a.mean;
  const step = gap / n;
  const spread = gap * step * a.n * b.n;
  return {
    n,
    mean: a.mean + step * b.n,
    m2: a.m2 + b.m2 + spread,
    m3: a.m3 + b.m3 + spread * step * (a.n - b.n) + 3 * step * (a.n * b.m2 - b.n * a.m2),
    m4:
      a.m4 +
      b.m4 +
      spread * step * step * (a.n * a.n - a.n * b.n + b.n * b.n) +
      6 * step * step * (a.n * a.n * b.m2 + b.n * b.n * a.m2) +
      4 * step * (a.n * b.m3 - b.n * a.m3),
  };
}

export const sampleVariance = ({ n, m2 }: Moments): number | null => finite(m2 / (n - 1));

export function sampleSkew({ n, m2, m3 }: Moments): number | null {
  return n < 3 ? null : finite((n * Math.sqrt(n - 1) * m3) / ((n - 2) * m2 ** 1.5));
}

export function sampleKurtosis({ n, m2, m4 }: Moments): number | null {
  if (n < 4) return null;
  return finite(((n - 1) / ((n - 2) * (n - 3))) * (((n + 1) * n * m4) / (m2 * m2) - 3 * (n - 1)));
}

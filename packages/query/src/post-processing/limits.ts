import { QueryError } from '../query-error.ts';

export const LIMITS = {
  steps: 50,
  /** Entries in any one list or mapping of options. */
  names: 1000,
  columns: 10_000,
  cells: 5_000_000,
  resampledRows: 1_000_000,
  bins: 1000,
  window: 1_000_000,
  weightedWindow: 1000,
  /** Rows × columns × window. */
  weightedProducts: 200_000_000,
  periods: 10_000,
  forecastSeries: 50,
  forecastRows: 20_000,
  forecastSeconds: 60,
  totalsQueries: 24,
};

export function refuse(reason: string, code?: string): never {
  throw new QueryError(`Error: ${reason}`, code);
}

export function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const [asked, allowed] = [count, limit].map((one) => one.toLocaleString('en-US'));
  refuse(`post-processing would take ${asked} ${what}, and the limit is ${allowed}.`);
}

/** Called before the cells are made. */
export function checkSize(rows: number, columns: number): void {
  checkLimit(columns, LIMITS.columns, 'columns');
  checkLimit(rows * columns, LIMITS.cells, 'cells');
}

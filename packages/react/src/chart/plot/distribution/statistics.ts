export interface Box {
  min: number;
  q1: number;
  median: number;
  q3: number;
  max: number;
  mean: number;
  count: number;
  outliers: number[];
}

/** Fifteen digits drop the noise of binary arithmetic, so that 3 × 0.1 is 0.3. */
const tidy = (value: number): number => Number(value.toPrecision(15));

/** Round edges of at most `most` bins. Each bin holds its lower edge and not its upper. */
export function binEdges(
  least: number,
  greatest: number,
  most: number,
  isWhole: boolean,
): number[] {
  // A step below the precision of the values would give equal edges.
  const finest = Math.max(isWhole ? 1 : 0, Math.abs(least) * 1e-12, Math.abs(greatest) * 1e-12);
  const rough = Math.max(greatest / most - least / most || Math.abs(least) / 10 || 1, finest);
  for (let power = Math.floor(Math.log10(rough)); power < 308; power += 1) {
    for (const step of [1, 2, 5].map((digit) => Number(`${digit}e${power}`))) {
      if (step < finest) continue;
      const indexOf = (value: number): number => {
        const near = Math.round(value / step);
        return tidy(near * step) <= value ? near : near - 1;
      };
      const first = indexOf(least);
      const count = indexOf(greatest) - first + 1;
      if (count <= most)
        return Array.from({ length: count + 1 }, (_, at) => tidy((first + at) * step) + 0);
    }
  }
  throw new Error('These numbers are too large for a histogram.');
}

export function binCounts(sorted: number[], edges: number[]): number[] {
  let next = 0;
  return edges.slice(1).map((upper) => {
    const start = next;
    while (Number(sorted[next]) < upper) next += 1;
    return next - start;
  });
}

/** Interpolated, as by SQL's PERCENTILE_CONT. */
function quantile(sorted: number[], share: number): number {
  const place = (sorted.length - 1) * share;
  const [below, above] = [Number(sorted[Math.floor(place)]), Number(sorted[Math.ceil(place)])];
  return below + (above - below) * (place % 1);
}

/** Tukey's: whiskers end at the last values within one and a half boxes of the box. */
export function boxOf(sorted: number[]): Box {
  const [q1, q3] = [quantile(sorted, 0.25), quantile(sorted, 0.75)];
  const reach = 1.5 * (q3 - q1);
  const min = sorted.find((value) => value >= q1 - reach) ?? q1;
  const max = sorted.findLast((value) => value <= q3 + reach) ?? q3;
  return {
    min,
    q1,
    median: quantile(sorted, 0.5),
    q3,
    max,
    mean: sorted.reduce((sum, value) => sum + value, 0) / sorted.length,
    count: sorted.length,
    outliers: sorted.filter((value) => value < min || value > max),
  };
}

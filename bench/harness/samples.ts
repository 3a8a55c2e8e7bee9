import type { Figure } from './figures.ts';

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median, with the range beside it. */
export function summarize(name: string, values: number[], unit: string): Figure {
  const note = `${Math.min(...values).toFixed(0)}–${Math.max(...values).toFixed(0)} in ${values.length} rounds`;
  return { name, value: median(values), unit, note };
}

/**
 * Measures the contenders in turns, each round starting with the next one, so that a busy spell
 * of the machine falls on all alike. A first round warms up, and is dropped.
 */
export async function inTurns<Name extends string, Sample>(
  contenders: readonly Name[],
  rounds: number,
  measure: (contender: Name) => Promise<Sample>,
): Promise<Record<Name, Sample[]>> {
  const entries = contenders.map((name): [Name, Sample[]] => [name, []]);
  for (let round = 0; round <= rounds; round++) {
    const first = round % entries.length;
    for (const [name, samples] of [...entries.slice(first), ...entries.slice(0, first)]) {
      const sample = await measure(name);
      if (round > 0) samples.push(sample);
    }
  }
  return Object.fromEntries(entries) as Record<Name, Sample[]>;
}

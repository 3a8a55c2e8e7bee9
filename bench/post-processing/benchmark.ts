import { postProcess } from '@porthole/query';
import type { Figure, Section } from '../harness/figures.ts';
import { inTurns, median } from '../harness/samples.ts';
import { FORECAST, frameOf, workloads, type PostProcessingStep } from './workloads.ts';

const FEW = 10_000;
const MANY = 10 * FEW;

async function growthOf(
  name: string,
  stepsFor: (rows: number) => PostProcessingStep[],
  rounds: number,
  smallRuns: number,
): Promise<Figure> {
  const frames = { few: frameOf(FEW), many: frameOf(MANY) };
  const samples = await inTurns(['few', 'many'], rounds, async (size) => {
    const frame = frames[size];
    const steps = stepsFor(frame.rowCount);
    const runs = size === 'few' ? smallRuns : 1;
    const start = performance.now();
    for (let run = 0; run < runs; run += 1) await postProcess(frame, steps);
    return (performance.now() - start) / runs;
  });
  const [few, many] = [median(samples.few), median(samples.many)];
  return {
    name,
    value: many / few,
    unit: '×',
    target: { atMost: 15 },
    note: `${few.toFixed(1)} ms, then ${many.toFixed(1)} ms`,
  };
}

export default async function* postProcessing(): AsyncIterable<Section> {
  const figures: Figure[] = [];
  // A small sample is ten runs, so that both sizes last about as long and meet the same pauses.
  for (const name of Object.keys(workloads(FEW)))
    figures.push(await growthOf(name, (rows) => workloads(rows)[name] ?? [], 15, 10));
  figures.push(await growthOf('prophet, on a tenth of the rows', () => FORECAST, 3, 1));
  yield { title: 'Time for 100,000 rows over time for 10,000', figures };
}

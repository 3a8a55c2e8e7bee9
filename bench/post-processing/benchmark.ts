import { postProcess, type Frame } from '@porthole/query';
import type { Figure, Section } from '../harness/figures.ts';
import { inTurns, median } from '../harness/samples.ts';
import { FORECAST, frameOf, workloads } from './workloads.ts';

const FEW = 10_000;
const MANY = 10 * FEW;

async function growthOf(
  name: string,
  work: (frame: Frame) => unknown,
  rounds: number,
  smallRuns: number,
): Promise<Figure> {
  const frames = { few: frameOf(FEW), many: frameOf(MANY) };
  const samples = await inTurns(['few', 'many'], rounds, async (size) => {
    const runs = size === 'few' ? smallRuns : 1;
    const start = performance.now();
    for (let run = 0; run < runs; run += 1) await work(frames[size]);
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
  const steps = new Map([FEW, MANY].map((rows) => [rows, workloads(rows)]));
  for (const name of Object.keys(workloads(FEW))) {
    const work = (frame: Frame): unknown =>
      postProcess(frame, steps.get(frame.rowCount)?.[name] ?? []);
    figures.push(await growthOf(name, work, 15, 10));
  }
  figures.push(
    await growthOf(
      'prophet, on a tenth of the rows',
      (frame) => postProcess(frame, FORECAST),
      3,
      1,
    ),
  );
  // The least that any operation does. What it takes beyond ten times is the machine's.
  const copy = await growthOf(
    'Only copying a column',
    ({ columns }) => columns[2]?.values.slice(),
    15,
    10,
  );
  figures.push({ ...copy, target: undefined });
  yield { title: 'Time for 100,000 rows over time for 10,000', figures };
}

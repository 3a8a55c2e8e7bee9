import { postProcess, type Frame } from '@porthole/query';
import type { Figure, Section } from '../harness/figures.ts';
import { inTurns, median } from '../harness/samples.ts';
import { FORECAST, frameOf, workloads } from './workloads.ts';

async function growthOf(
  name: string,
  rows: number,
  work: (frame: Frame) => unknown,
  rounds: number,
  smallRuns: number,
): Promise<Figure> {
  const frames = { few: frameOf(rows), many: frameOf(10 * rows) };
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

async function growthFrom(rows: number, { withForecast = false } = {}): Promise<Section> {
  const figures: Figure[] = [];
  // A small sample is ten runs, so that both sizes last about as long and meet the same pauses.
  const steps = new Map([rows, 10 * rows].map((count) => [count, workloads(count)]));
  for (const name of Object.keys(workloads(rows))) {
    const work = (frame: Frame): unknown =>
      postProcess(frame, steps.get(frame.rowCount)?.[name] ?? []);
    figures.push(await growthOf(name, rows, work, 15, 10));
  }
  const forecast = (frame: Frame): unknown => postProcess(frame, FORECAST);
  if (withForecast)
    figures.push(await growthOf('prophet, on a tenth of the rows', rows, forecast, 3, 1));
  // The least that any operation does. What it takes beyond ten times is the machine's.
  const copy = ({ columns }: Frame): unknown => columns[2]?.values.slice();
  figures.push({
    ...(await growthOf('Only copying a column', rows, copy, 15, 10)),
    target: undefined,
  });
  const [many, few] = [10 * rows, rows].map((count) => count.toLocaleString('en'));
  return { title: `Time for ${many} rows over time for ${few}`, figures };
}

export default async function* postProcessing(): AsyncIterable<Section> {
  yield await growthFrom(10_000, { withForecast: true });
  // V8 maps fresh memory for an array of over 16,384 values. Here both sizes pay for that.
  yield await growthFrom(20_000);
}

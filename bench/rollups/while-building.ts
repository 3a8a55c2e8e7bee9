import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Section } from '../harness/figures.ts';
import { salesOn, truthOf } from './sales.ts';
import type { Taught } from './served.ts';

const GAP_MS = 5;
const REST_MS = 3000;
const POLL_MS = 200;
const CHECKED = 3;

const p95 = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)] ?? NaN;

/** Asks at a steady rate without waiting for answers, so that a stall counts for all that it holds up. */
async function timesDuring(work: Promise<unknown>, ask: () => Promise<void>): Promise<number[]> {
  const times: Promise<number>[] = [];
  const timer = setInterval(() => {
    const start = performance.now();
    times.push(ask().then(() => performance.now() - start));
  }, GAP_MS);
  await work.finally(() => clearInterval(timer));
  return Promise.all(times);
}

/** The rollup is by day, since a large one gives the server the most to do. */
export async function measureWhileBuilding(
  name: string,
  { shop, sales }: Taught,
  builds: number,
): Promise<Section> {
  const truth = await truthOf(
    shop,
    'day',
    `nation IN ('Nation 0', 'Nation 1', 'Nation 2', 'Nation ${CHECKED}')`,
  );
  const daily = await salesOn(shop, () => truth, { grain: 'day' });
  await sales.ask([0], 'cache');
  const cached = await sales.send([0]);
  const ask = async (): Promise<void> => assert.equal(await sales.send([0]), cached);

  await timesDuring(sleep(REST_MS), ask);
  const resting = [await timesDuring(sleep(REST_MS), ask)];
  const building: number[][] = [];
  for (let round = 0; round < builds; round += 1) {
    await (round === 0 ? daily.teach() : daily.refresh());
    building.push(await timesDuring(daily.built(POLL_MS), ask));
    resting.push(await timesDuring(sleep(REST_MS), ask));
    await daily.ask([CHECKED], 'rollup');
  }
  const [atRest, inBuild] = [resting.flat(), building.flat()];
  return {
    title: `Cached answers’ p95 while ${(await daily.built())[0]?.rows} rows are built from ${name}`,
    figures: [
      { name: 'At rest', value: p95(atRest), unit: 'ms', note: `${atRest.length} answers` },
      {
        name: 'While building',
        value: p95(inBuild),
        unit: 'ms',
        note: `${inBuild.length} answers`,
      },
      {
        name: 'Building, to rest',
        value: p95(inBuild) / p95(atRest),
        unit: '×',
        target: { atMost: 2 },
      },
    ],
  };
}

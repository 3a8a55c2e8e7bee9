import type { Section } from '../harness/figures.ts';
import { median, summarize } from '../harness/samples.ts';
import { salesOn, truthOf } from './sales.ts';
import type { Taught } from './served.ts';
import { newDaySql, TODAY } from './warehouses.ts';

const ROUNDS = 5;

/** It adds orders, so it comes last on its warehouse. */
export async function measureRefresh({ shop, truth, buildMs }: Taught): Promise<Section> {
  let current = truth;
  const acceleration = { settled_after: { column: 'ordered_on', days: 1 } };
  const sales = await salesOn(shop, () => current, { acceleration });
  await sales.teach();
  let start = performance.now();
  await sales.built();
  const byPeriodMs = performance.now() - start;

  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    await shop.sql(newDaySql(round));
    const added = await truthOf(shop, 'quarter', `ordered_on >= ${TODAY}`);
    current = new Map(
      [...truth].map(([nation, own]) => [nation, [...own, ...(added.get(nation) ?? [])]]),
    );
    start = performance.now();
    await sales.refresh();
    await sales.built();
    times.push(performance.now() - start);
    await sales.ask([...truth.keys()], 'rollup');
    await shop.sql(`DELETE FROM orders WHERE ordered_on >= ${TODAY}`);
  }
  return {
    title: 'A refresh after a day’s orders, on PostgreSQL',
    figures: [
      { name: 'A full build in one scan', value: buildMs, unit: 'ms' },
      { name: 'A full build by periods', value: byPeriodMs, unit: 'ms' },
      summarize('The refresh', times, 'ms'),
      {
        name: 'Of the cheaper build',
        value: (100 * median(times)) / Math.min(buildMs, byPeriodMs),
        unit: '%',
        target: { atMost: 10 },
      },
    ],
  };
}

import type { Figure, Section } from '../harness/figures.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import {
  FIRST_NATIONS,
  read,
  salesOn,
  truthOf,
  untilBuilt,
  untilSettled,
  type Rollup,
  type Sales,
  type Truth,
} from './sales.ts';
import { NATIONS, type Shop } from './warehouses.ts';

const ROUNDS = 6;
const PER_ROUND = 3;

/** A server that has made its first rollup. */
export interface Taught {
  shop: Shop;
  truth: Truth;
  sales: Sales;
  buildMs: number;
  /** The server's resident memory in MB, from before the build to its end. */
  memory: number[];
}

export async function teach(shop: Shop): Promise<Taught> {
  const truth = await truthOf(shop, 'quarter');
  const sales = await salesOn(shop, () => truth);
  // The sample dashboard's come first.
  await untilSettled(async () => (await read<{ rollups: Rollup[] }>(shop, 'performance')).rollups);
  const memory = [(await shop.ask('now')) / 1e6];
  await sales.teach();
  const start = performance.now();
  await untilBuilt(async () => {
    memory.push((await shop.ask('now')) / 1e6);
    return sales.list();
  });
  const buildMs = performance.now() - start;
  // Every pair of nations warms the server up, and leaves single nations unseen.
  for (let one = 0; one < NATIONS; one += 1) {
    for (let other = 0; other < one; other += 1) await sales.ask([one, other], 'rollup');
  }
  return { shop, truth, sales, buildMs, memory };
}

export type Times = Record<'source' | 'rollup' | 'cache' | 'smaller', number[]>;

/** Each nation is new to the cache. The source is the same dataset with rollups turned off. */
export async function timeAnswers(
  { shop, truth, sales }: Taught,
  smaller?: Taught,
): Promise<Times> {
  const plain = await salesOn(shop, () => truth, { acceleration: { automatic_rollups: false } });
  const asking = (chart: Sales | undefined, source: 'warehouse' | 'rollup', count: number) => {
    let next = FIRST_NATIONS.length;
    return async (): Promise<number[]> => {
      const times = [];
      for (let run = 0; chart && run < count; run += 1)
        times.push(await chart.ask([next++], source));
      return times;
    };
  };
  const contenders = {
    source: asking(plain, 'warehouse', 1),
    rollup: asking(sales, 'rollup', PER_ROUND),
    smaller: asking(smaller?.sales, 'rollup', PER_ROUND),
    async cache(): Promise<number[]> {
      const times = [];
      for (const nation of FIRST_NATIONS) times.push(await sales.ask([nation], 'cache'));
      return times;
    },
  };
  const names = ['source', 'rollup', 'cache', 'smaller'] as const;
  const times = await inTurns(names, ROUNDS, (name) => contenders[name]());
  return Object.fromEntries(names.map((name) => [name, times[name].flat()])) as Times;
}

export function speedSection(
  title: string,
  times: Times,
  least: { rollup: number; cache?: number },
): Section {
  const lead = (name: string, own: number[], atLeast: number | undefined): Figure => ({
    name,
    value: median(times.source) / median(own),
    unit: '×',
    target: atLeast === undefined ? undefined : { atLeast },
  });
  return {
    title,
    figures: [
      summarize('From the source', times.source, 'ms'),
      summarize('From the rollup', times.rollup, 'ms'),
      summarize('A cached repeat', times.cache, 'ms'),
      lead('The rollup is faster', times.rollup, least.rollup),
      lead('The repeat is faster', times.cache, least.cache),
    ],
  };
}

export function growthSection(few: Taught, many: Taught, times: Times): Section {
  const growth = (
    name: string,
    from: number,
    to: number,
    unit: string,
    atMost: number,
  ): Figure => ({
    name,
    value: to / from,
    unit: '×',
    target: { atMost },
    note: `${from.toFixed(1)} ${unit}, then ${to.toFixed(1)} ${unit}`,
  });
  return {
    title: 'Ten times the orders, on PostgreSQL',
    figures: [
      growth('Served time', median(times.smaller), median(times.rollup), 'ms', 1.5),
      growth(
        'The server’s peak memory in the build',
        Math.max(...few.memory),
        Math.max(...many.memory),
        'MB',
        2,
      ),
      { name: 'Before the smaller build', value: few.memory[0] ?? NaN, unit: 'MB' },
      { name: 'Before the larger build', value: many.memory[0] ?? NaN, unit: 'MB' },
    ],
  };
}

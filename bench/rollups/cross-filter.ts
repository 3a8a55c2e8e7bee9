import assert from 'node:assert/strict';
import { mkdirSync, mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runDuckDb, writeFlightsDuckDb } from '@porthole/test-support/flights';
import type { Figure, Section } from '../harness/figures.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import { CHARTS, NAMES, type Chart, type Contender, type Update } from './flight-charts.ts';
import { startDashboard } from './flights-dashboard.ts';

const FLIGHTS = 3_000_000;
/** Of each chart, the tallest. */
const BARS = 20;

/** Each chart's flights and minutes, by bar. */
function totalsOf(update: Update): Record<string, [number, number]> {
  const totals: Record<string, [number, number]> = {};
  for (const [name, rows] of Object.entries(update)) {
    for (const row of rows) {
      const total = (totals[`${name} ${row[name]}`] ??= [0, 0]);
      total[0] += Number(row.count);
      total[1] += Number(row.minutes);
    }
  }
  return totals;
}

type Times = Record<'mosaic' | 'porthole', number[]>;

interface Clickable {
  chart: Chart;
  bars: unknown[];
  /** What the flights themselves give for a selection. */
  truthOf(selected: unknown[]): Update;
}

async function clickable(path: string, chart: Chart): Promise<Clickable> {
  const bars = await runDuckDb(
    path,
    `SELECT ${CHARTS[chart]} AS bar FROM flights GROUP BY 1 ORDER BY COUNT(*) DESC, 1 LIMIT ${BARS}`,
  );
  const cells: Update = {};
  for (const name of NAMES.filter((one) => one !== chart)) {
    cells[name] = await runDuckDb(
      path,
      `SELECT ${CHARTS[chart]} AS bar, ${CHARTS[name]} AS ${name}, COUNT(*) AS count, SUM(delay) AS minutes FROM flights GROUP BY ALL`,
    );
  }
  const truthOf: Clickable['truthOf'] = (selected) =>
    Object.fromEntries(
      Object.entries(cells).map(([name, rows]) => [
        name,
        rows.filter(({ bar }) => selected.includes(bar)),
      ]),
    );
  return { chart, bars: bars.map(({ bar }) => bar), truthOf };
}

export async function measureCrossFilter(): Promise<Section> {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'porthole-bench-'));
  mkdirSync(join(folder.path, 'warehouses'));
  const path = join(folder.path, 'warehouses/flights.duckdb');
  await writeFlightsDuckDb(path, { rows: FLIGHTS });
  const charts = [];
  for (const chart of NAMES) charts.push(await clickable(path, chart));

  // By its address, since the peer is not there for the type check.
  const peer = (await import(import.meta.resolve('./mosaic.js'))) as {
    start(path: string): Promise<Contender>;
  };
  await using mosaic = await peer.start(path);
  await using porthole = await startDashboard(folder.path, 'flights.duckdb');
  const contenders = { mosaic, porthole };

  /** The first selection on a chart lets each make its summaries, and is not counted. */
  async function time(
    all: Clickable[],
    selectionsOf: (bars: unknown[]) => unknown[][],
  ): Promise<Times> {
    const times: Times = { mosaic: [], porthole: [] };
    for (const { chart, bars, truthOf } of all) {
      const selections = selectionsOf(bars);
      const next = { mosaic: 0, porthole: 0 };
      const own = await inTurns(
        ['mosaic', 'porthole'] as const,
        selections.length - 1,
        async (name) => {
          const selected = selections[next[name]++] as unknown[];
          const { ms, update } = await contenders[name].click(chart, selected);
          assert.deepEqual(totalsOf(update), totalsOf(truthOf(selected)));
          return ms;
        },
      );
      times.mosaic.push(...own.mosaic);
      times.porthole.push(...own.porthole);
    }
    return times;
  }
  const pairs = await time(charts, (bars) =>
    bars.flatMap((bar, at) => bars.slice(at + 1, at + 7).map((other) => [bar, other])),
  );
  const singles = await time(charts, (bars) => bars.map((bar) => [bar]));
  const compared = (name: string, { mosaic: theirs, porthole: ours }: Times): Figure[] => [
    summarize(`Mosaic, ${name}`, theirs, 'ms'),
    summarize(`Porthole, ${name}`, ours, 'ms'),
    {
      name: 'Porthole, to Mosaic',
      value: median(ours) / median(theirs),
      unit: '×',
      target: { atMost: 1 },
    },
  ];
  return {
    title: 'A selection that updates three charts of 3,000,000 flights',
    figures: [...compared('two bars, from the start', pairs), ...compared('then one bar', singles)],
  };
}

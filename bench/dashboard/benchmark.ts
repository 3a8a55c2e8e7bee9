import { join } from 'node:path';
import type { Page } from 'playwright';
import { launchBrowser } from '../harness/browser.ts';
import { bundle } from '../harness/bundle.ts';
import type { Figure, Section } from '../harness/figures.ts';
import { measureHeap, type Heap } from '../harness/heap.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import { serveBundle } from '../harness/site.ts';
import { CHART_COUNT, FIRST_SCREEN, serveDashboards, type Dashboards } from './dashboards.ts';
import type { Stage } from './page.tsx';

declare const stage: Stage;

const ROUNDS = 9;

function timeFirstScreen(page: Page, id: number): Promise<number> {
  return page.evaluate(async (dashboard) => {
    const start = performance.now();
    stage.show({ id: dashboard });
    return (await stage.firstScreen()) - start;
  }, id);
}

async function settle(page: Page): Promise<void> {
  await page.waitForTimeout(500);
  await page.waitForFunction(() => !document.querySelector('.ph-chart[data-status="loading"]'));
}

async function refetches(page: Page, { long, affected }: Dashboards): Promise<Figure[]> {
  await timeFirstScreen(page, long);
  await settle(page);
  const labels = await page
    .locator('.ph-chart')
    .evaluateAll((charts) => charts.map((chart) => chart.ariaLabel));
  const due = labels
    .map((label) => Number(label?.replace('Chart ', '')))
    .filter((id) => affected.has(id));
  const asked: number[] = [];
  page.on('request', (request) =>
    asked.push(
      (request.postDataJSON() as { form_data: { slice_id: number } } | null)?.form_data.slice_id ??
        0,
    ),
  );
  await page.evaluate((id) => stage.show({ id, state: { filters: { origin: ['ORD'] } } }), long);
  await settle(page);
  return [
    { name: 'Mounted', value: labels.length, unit: 'charts' },
    { name: 'Mounted and affected', value: due.length, unit: 'charts' },
    {
      name: 'Of those, refetched',
      value: due.filter((id) => asked.includes(id)).length,
      unit: 'charts',
      target: { atLeast: due.length },
    },
    {
      name: 'Requests in all',
      value: asked.length,
      unit: 'requests',
      target: { atMost: due.length },
    },
  ];
}

async function heapGrowth(page: Page, { short }: Dashboards): Promise<Figure[]> {
  const devtools = await page.context().newCDPSession(page);
  const heapAfter = async (more: number): Promise<Heap> => {
    // In one call, as each call leaves code of the driver's in the page.
    await page.evaluate(([id, times]) => stage.cycle(id, times), [short, more] as const);
    await page.waitForTimeout(300);
    return measureHeap(devtools);
  };
  const [five, fifty] = [await heapAfter(5), await heapAfter(45)];
  const data = ({ kilobytes, codeKilobytes }: Heap): number => kilobytes - codeKilobytes;
  const growth = fifty.kilobytes - five.kilobytes;
  return [
    { name: 'After 5', value: five.kilobytes, unit: 'kB' },
    { name: 'After 50', value: fifty.kilobytes, unit: 'kB' },
    {
      name: 'Fifty to five',
      value: fifty.kilobytes / five.kilobytes,
      unit: '×',
      target: { atMost: 1.1 },
    },
    { name: 'Growth', value: growth, unit: 'kB' },
    { name: 'Growth without compiled code', value: data(fifty) - data(five), unit: 'kB' },
  ];
}

export default async function* dashboardBenchmark(): AsyncIterable<Section> {
  await using dashboards = await serveDashboards();
  using site = await serveBundle(
    await bundle(join(import.meta.dirname, 'page.tsx')),
    dashboards.fetch,
  );
  await using browser = await launchBrowser();
  const onPage = async <Result>(work: (page: Page) => Promise<Result>): Promise<Result> => {
    await using page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.goto(site.url);
    return await work(page);
  };

  const times = await inTurns(['long', 'short'], ROUNDS, (name) =>
    onPage((page) => timeFirstScreen(page, dashboards[name])),
  );
  yield {
    title: 'First screen drawn',
    figures: [
      summarize(`${CHART_COUNT} charts`, times.long, 'ms'),
      summarize(`Only its first ${FIRST_SCREEN}`, times.short, 'ms'),
      {
        name: 'Long to short',
        value: median(times.long) / median(times.short),
        unit: '×',
        target: { atMost: 1.25 },
      },
    ],
  };
  yield { title: 'A filter change', figures: await onPage((page) => refetches(page, dashboards)) };
  yield {
    title: 'JavaScript heap after mounts and unmounts',
    figures: await onPage((page) => heapGrowth(page, dashboards)),
  };
}

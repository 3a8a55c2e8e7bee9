import type { Browser } from 'playwright';
import { launchBrowser } from '../harness/browser.ts';
import type { Section } from '../harness/figures.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import { byteFigures } from './bytes.ts';
import { startConsole } from './console.ts';

const INSTALLED = 50;
const ROUNDS = 41;
const QUIET_MS = 500;

/** The SQL page has the most places. It is ready when it shows its editor, its tables and every declared tab. */
function untilInteractive([tabs, quietMs]: readonly [number, number]): Promise<number> {
  const isReady = (): boolean =>
    Boolean(document.querySelector('.ph-sql-code-host')?.shadowRoot) &&
    Boolean(document.querySelector('.ph-schema-name')) &&
    document.querySelectorAll('.ph-sql-output [role=tab]').length === tabs;
  return new Promise((resolve) => {
    let [ready, busy] = [0, 0];
    new PerformanceObserver((list) => {
      for (const task of list.getEntries()) busy = Math.max(busy, task.startTime + task.duration);
    }).observe({ type: 'longtask', buffered: true });
    function check(): void {
      if (!ready && isReady()) ready = performance.now();
      const last = Math.max(ready, busy);
      if (ready && performance.now() - last > quietMs) resolve(last);
      else requestAnimationFrame(check);
    }
    check();
  });
}

interface Visit {
  ms: number;
  /** Processor time of the page's main thread, which other work on the machine changes far less. */
  workMs: number;
  fetched: number;
}

async function visit(browser: Browser, url: string, installed: number): Promise<Visit> {
  await using page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  let fetched = 0;
  page.on('request', (request) => (fetched += Number(request.url().includes('/files/'))));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(`${url}/sql`, { waitUntil: 'commit' });
  // Results, Chart, History and References are always there.
  const ms = await page.evaluate(untilInteractive, [4 + installed, QUIET_MS] as const);
  const { metrics } = await devtools.send('Performance.getMetrics');
  const seconds = metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  return { ms, workMs: seconds * 1000, fetched };
}

export default async function* extensionsBenchmark(): AsyncIterable<Section> {
  yield { title: 'A host that imports every widget, gzipped', figures: await byteFigures() };

  await using none = await startConsole(0);
  await using many = await startConsole(INSTALLED);
  await using browser = await launchBrowser();
  const visits = await inTurns(['none', 'many'], ROUNDS, (name) =>
    name === 'none' ? visit(browser, none.url, 0) : visit(browser, many.url, INSTALLED),
  );
  const [bare = [], extended = []] = [visits.none, visits.many].map((all) =>
    all.map(({ ms }) => ms),
  );
  yield {
    title: "The console's time to interactive",
    figures: [
      summarize('No extensions', bare, 'ms'),
      summarize(`${INSTALLED} installed`, extended, 'ms'),
      {
        name: 'Ratio',
        value: median(extended) / median(bare),
        unit: '×',
        target: { atMost: 1.05 },
      },
      ...(['none', 'many'] as const).map((name) =>
        summarize(
          `Main thread's work, ${name === 'none' ? 'without' : 'with'} them`,
          visits[name].map(({ workMs }) => workMs),
          'ms',
        ),
      ),
      {
        name: 'Their files fetched',
        value: visits.many.reduce((sum, { fetched }) => sum + fetched, 0),
        unit: 'files',
        target: { atMost: 0 },
      },
    ],
  };
}

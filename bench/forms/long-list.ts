import type { Browser } from 'playwright';
import { timeInput } from '../harness/browser.ts';
import { bundle } from '../harness/bundle.ts';
import type { Figure, Section } from '../harness/figures.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import { serveBundle } from '../harness/site.ts';
import { timeTyping } from '../harness/typing.ts';
import { CONTENDERS, fileOf, PEERS, type Contender } from './contenders.ts';

const ROUNDS = 7;
const WANTED = 'orders_742';
/** Between steps, and not timed. */
const SETTLE_MS = 500;

interface Sample {
  open: number;
  type: number;
  choose: number;
}

/** The same mouse and keyboard input for all: click, type a name into the open list, Enter. */
async function pickFromList(browser: Browser, url: string): Promise<Sample> {
  await using page = await browser.newPage();
  await page.goto(url);
  const box = await page.locator('select, [role=combobox]').boundingBox();
  if (!box) throw new Error(`${url} shows no list.`);
  await page.waitForTimeout(SETTLE_MS);

  const open = await timeInput(page, () => page.mouse.click(box.x + 20, box.y + box.height / 2));
  await page.locator('select:open, [role=listbox]').waitFor();
  await page.waitForTimeout(SETTLE_MS);
  const type = await timeTyping(page, WANTED);
  const choose = await timeInput(page, () => page.keyboard.down('Enter'));
  await page.locator(`body[data-chosen="${WANTED}"]`).waitFor({ timeout: 5000 });
  return { open, type, choose };
}

export async function measureLongList(browser: Browser): Promise<Section> {
  using sites = new DisposableStack();
  const urls = {} as Record<Contender, string>;
  for (const name of CONTENDERS) {
    urls[name] = sites.use(await serveBundle(await bundle(fileOf(name, 'pages')))).url;
  }
  const samples = await inTurns(CONTENDERS, ROUNDS, (name) => pickFromList(browser, urls[name]));

  function compare(step: string, read: (sample: Sample) => number, atMost?: number): Figure[] {
    const times = (name: Contender): number[] => samples[name].map(read);
    const fasterPeer = Math.min(...PEERS.map((name) => median(times(name))));
    return [
      ...CONTENDERS.map((name) => summarize(`${step}: ${name}`, times(name), 'ms')),
      {
        name: `${step}: Porthole ÷ faster peer`,
        value: median(times('Porthole')) / fasterPeer,
        unit: '×',
        target: atMost === undefined ? undefined : { atMost },
      },
    ];
  }

  return {
    title: `10,000 options, in Chromium ${browser.version()}`,
    figures: [
      ...compare('Open', ({ open }) => open, 0.5),
      ...compare(`Type ${WANTED.length} keys`, ({ type }) => type, 0.5),
      ...compare('Open and type', ({ open, type }) => open + type, 0.5),
      ...compare('Enter', ({ choose }) => choose),
    ],
  };
}

import type { Browser, Page } from 'playwright';
import { nextFrame } from './browser.ts';

const PAUSE_MS = 100;
/** A select forgets what was typed after a second's gap, which its own stalls can cause. */
const MAX_GAP_MS = 900;

interface TraceEvent {
  name: string;
  ph: string;
  ts: number;
  id2?: { local?: string };
  pid: number;
  args: { event_latency?: { event_type?: string } };
}

function keyLatencies(trace: Buffer): number[] {
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const events = traceEvents.filter(({ name }) => name === 'EventLatency');
  const ends = events.filter(({ ph }) => ph === 'e').toSorted((a, b) => a.ts - b.ts);
  return events
    .filter(({ args }) => args.event_latency?.event_type === 'KEY_PRESSED')
    .map(({ pid, id2, ts }) => {
      const end = ends.find(
        (one) => one.pid === pid && one.id2?.local === id2?.local && one.ts > ts,
      );
      return ((end?.ts ?? NaN) - ts) / 1000;
    });
}

/**
 * Types, and sums each key's milliseconds until its frame is presented, as Chromium traces them.
 * Timing from outside would add up to a frame to each key, which is more than most keys take.
 */
export async function timeTyping(page: Page, text: string): Promise<number> {
  const browser = page.context().browser() as Browser;
  const session = await page.context().newCDPSession(page);
  await browser.startTracing(page, { categories: ['input'] });

  let stamp = Infinity;
  let backdated = 0;
  for (const [index, key] of text.split('').entries()) {
    // A fixed pause would put every key at the same point of a 60 Hz frame.
    await page.waitForTimeout(PAUSE_MS + ((index * 7) % 17));
    const now = Date.now();
    stamp = Math.min(now, stamp + MAX_GAP_MS);
    backdated += now - stamp;
    const timestamp = stamp / 1000;
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key, timestamp });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key, timestamp });
    await nextFrame(page);
  }
  await page.waitForTimeout(2 * PAUSE_MS);

  const latencies = keyLatencies(await browser.stopTracing());
  if (latencies.length !== text.length) {
    throw new Error(`The trace holds ${latencies.length} of ${text.length} keys.`);
  }
  return latencies.reduce((total, one) => total + one) - backdated;
}

import { findBrowser, quietBrowserFlags } from '@porthole/test-support/browser';
import { chromium, type Browser, type Page } from 'playwright';

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser(), args: quietBrowserFlags });
}

/** Waits until the page has drawn its next frame, and gives that time as `Date.now()` does. */
export function nextFrame(page: Page): Promise<number> {
  return page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        // A message posted during a frame is delivered after its layout and paint.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(Date.now());
        requestAnimationFrame(() => port2.postMessage(null));
      }),
  );
}

/** Milliseconds from the start of an input to the end of the frame that follows it. */
export async function timeInput(page: Page, input: () => Promise<unknown>): Promise<number> {
  const start = Date.now();
  await input();
  return (await nextFrame(page)) - start;
}

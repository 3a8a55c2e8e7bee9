import { launchBrowser } from '../harness/browser.ts';
import type { Section } from '../harness/figures.ts';
import { measureLongList } from './long-list.ts';
import { measureOptionDelay } from './option-delay.ts';
import { measureSize } from './size.ts';

export default async function* forms(): AsyncIterable<Section> {
  yield await measureSize();
  await using browser = await launchBrowser();
  yield await measureLongList(browser);
  yield await measureOptionDelay(browser);
}

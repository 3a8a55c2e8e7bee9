import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';

/** The other rules find the same in either theme. */
const COLOR_RULES = ['color-contrast', 'link-in-text-block'];

async function photograph(page: Page, name: string) {
  if (!process.env.PORTHOLE_TEST_SCREENSHOTS) return;
  // Otherwise what is fixed to the window is drawn in the middle of the page.
  await page.evaluate(() => scrollTo(0, 0));
  await page.screenshot({
    path: `${process.env.PORTHOLE_TEST_SCREENSHOTS}/${name}.png`,
    fullPage: true,
  });
}

/** axe finds nothing, light or dark, and a phone need not scroll sideways. */
export function expectAccessible(page: Page, name: string) {
  return test.step(`${name} is accessible`, async () => {
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.evaluate(() =>
        document
          .getAnimations()
          .forEach((animation) =>
            animation instanceof CSSTransition ? animation.finish() : animation.cancel(),
          ),
      );
      // The thousands of nodes that pass are not described.
      const { violations } = await new AxeBuilder({ page })
        .options({
          resultTypes: ['violations'],
          ...(colorScheme === 'dark' && { runOnly: COLOR_RULES }),
        })
        .setLegacyMode()
        .analyze();
      await photograph(page, `${name}-${colorScheme}`);
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html}`),
      );
      expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
    }

    const wide = page.viewportSize()!;
    await page.setViewportSize({ width: 375, height: 800 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await photograph(page, `${name}-narrow`);
    await page.setViewportSize(wide);
  });
}

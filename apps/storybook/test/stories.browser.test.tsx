import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { cdp, page } from 'vitest/browser';
import preview from '../.storybook/preview.tsx';

const files = import.meta.glob('../src/**/*.stories.tsx', { eager: true });

beforeAll(setProjectAnnotations(preview).beforeAll);
beforeAll(() => page.viewport(1000, 900));

const prefer = (value: string) =>
  cdp().send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value }] });
afterAll(() => prefer(''));

async function violationsIn(element, options = {}) {
  // Half-faded text would fail the contrast rule.
  for (const animation of document.getAnimations()) animation.cancel();
  const { violations } = await axe.run(element, { resultTypes: ['violations'], ...options });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const file of Object.values(files)) {
  describe(`${file.default.title}`, () => {
    const stories = composeStories(file, { initialGlobals: { theme: 'auto' } });
    it.for(Object.entries(stories))('%s, light and dark', async ([name, story]) => {
      expect(file[name].play ?? file.default.play, 'A story checks its state').toBeTypeOf(
        'function',
      );
      await prefer('light');
      await story.run();
      const shown = document.querySelector('.story-page');
      expect(await violationsIn(shown)).toEqual([]);
      await prefer('dark');
      await expect.poll(() => getComputedStyle(shown).backgroundColor).toBe('rgb(21, 24, 30)');
      // Only colours differ.
      const runOnly = ['color-contrast', 'link-in-text-block'];
      expect(await violationsIn(shown, { runOnly })).toEqual([]);
    });
  });
}

import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import axe from 'axe-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import preview from '../.storybook/preview.tsx';

const files = import.meta.glob('../src/**/*.stories.tsx', { eager: true });

beforeAll(setProjectAnnotations(preview).beforeAll);
beforeAll(() => page.viewport(1000, 900));

async function violationsIn(element) {
  // Half-faded text would fail the contrast rule.
  for (const animation of document.getAnimations()) animation.cancel();
  const { violations } = await axe.run(element, { resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const file of Object.values(files)) {
  describe.for(['light', 'dark'])(`${file.default.title}, %s`, (theme) => {
    const stories = composeStories(file, { initialGlobals: { theme } });
    it.for(Object.entries(stories))('%s', async ([name, story]) => {
      expect(file[name].play ?? file.default.play, 'A story checks its state').toBeTypeOf(
        'function',
      );
      await story.run();
      const shown = document.querySelector('.story-page');
      expect(shown.dataset.theme).toBe(file[name].globals?.theme ?? theme);
      expect(await violationsIn(shown)).toEqual([]);
    });
  });
}

import { fuzz, isPlainError, SOUND } from '@porthole/test-support/fuzz';
import { expect, it } from 'vitest';
import { matchesGlob } from '../src/extensions/glob.ts';
import { evaluateWhen } from '../src/extensions/when.ts';

it("extensions' conditions and patterns", async () => {
  const keys = new Map([['chart.type', 'bar']]);
  // A manifest allows 500 and 250 characters.
  expect(
    await fuzz(
      ["chart.type == 'bar' && !(a || b != 2)"],
      (text) => evaluateWhen(text.slice(0, 500), keys),
      isPlainError,
    ),
  ).toEqual(SOUND);
  expect(
    await fuzz(
      ['**/sales_*', '*a*a*a*?b', '{orders,items}'],
      (glob) => matchesGlob(glob.slice(0, 250), 'a'.repeat(200)),
      () => false,
    ),
  ).toEqual(SOUND);
});

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { formatFigures, verdictOf } from '../harness/figures.ts';
import { inTurns, median } from '../harness/samples.ts';

it.for([
  [75, { atMost: 75 }, 'met'],
  [75.01, { atMost: 75 }, 'MISSED'],
  [2, { atLeast: 2 }, 'met'],
  [1.9, { atLeast: 2 }, 'MISSED'],
  [NaN, { atMost: 75 }, 'MISSED'],
  [Infinity, { atLeast: 2 }, 'MISSED'],
  [1, undefined, undefined],
])('judges %s against %o as %s', ([value, target, verdict]) => {
  expect(verdictOf({ name: 'Figure', value, unit: '×', target })).toBe(verdict);
});

it('prints figure, target and verdict on one line', () => {
  const figure = { name: 'Open', value: 0.612, unit: '×', target: { atMost: 0.5 } };
  expect(formatFigures('List', [figure])).toMatch(/Open +0\.61 × +≤ 0\.5 × +MISSED$/);
});

it('takes the median by value, and has none of nothing', () => {
  expect([median([100, 9, 20]), median([4, 1, 2, 3]), median([])]).toEqual([20, 2.5, NaN]);
});

it('rotates who goes first, and drops the warm-up round', async () => {
  let turn = 0;
  expect(await inTurns(['a', 'b'], 2, async () => turn++)).toEqual({ a: [3, 4], b: [2, 5] });
});

it('refuses an unknown benchmark, and names the known ones', () => {
  const { status, stderr } = spawnSync(process.execPath, [
    join(import.meta.dirname, '../run.ts'),
    'from',
  ]);
  expect(status).toBe(2);
  expect(String(stderr)).toMatch(/no benchmark "from"\. Choose from: .*forms/);
});

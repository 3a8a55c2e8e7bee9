import fc from 'fast-check';
import { expect, it } from 'vitest';
import { moveItem, resizeItem, stepItem } from '../src/index.ts';

/** `rowsOf('a6 b6', 'c12')` is two rows. */
const rowsOf = (...rows: string[]) =>
  rows.map((row, index) => ({
    id: `row${index}`,
    height: 300,
    items: row.split(' ').map((item) => ({
      id: item[0]!,
      type: 'text' as const,
      text: '',
      width: Number(item.slice(1)),
    })),
  }));
const written = (rows) =>
  rows.map(({ items }) => items.map(({ id, width }) => id + width).join(' '));

it('makes room for an item that joins a row or grows', () => {
  expect(written(moveItem(rowsOf('a6 b6', 'c12'), 'c', { row: 0, index: 1 }))).toEqual([
    'a4 c4 b4',
  ]);
  expect(written(resizeItem(rowsOf('a6 b6'), 'a', { width: 12, height: 300 }))).toEqual(['a10 b2']);
});

it('steps through a row of its own on the way to the next row', () => {
  const once = stepItem(rowsOf('a6 b6', 'c6'), 'a', 'down');
  expect([written(once), written(stepItem(once, 'a', 'down'))]).toEqual([
    ['b6', 'a6', 'c6'],
    ['b6', 'c6 a6'],
  ]);
  expect(written(stepItem(rowsOf('a3 b3 c3'), 'a', 'forward'))).toEqual(['b3 a3 c3']);
});

it('never loses an item, overfills a row or repeats an id', () => {
  const id = fc.constantFrom(...'abcdefgh'.split(''));
  const edit = fc.oneof(
    fc.tuple(id, fc.constantFrom('back', 'forward', 'up', 'down')).map(
      ([one, direction]) =>
        (rows) =>
          stepItem(rows, one, direction),
    ),
    fc.tuple(id, fc.nat(4), fc.oneof(fc.nat(6), fc.constant('own-row' as const))).map(
      ([one, row, index]) =>
        (rows) =>
          moveItem(rows, one, { row, index }),
    ),
    fc.tuple(id, fc.integer({ min: -5, max: 20 })).map(
      ([one, width]) =>
        (rows) =>
          resizeItem(rows, one, { width, height: width }),
    ),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 30 }), (edits) => {
      const rows = edits.reduce(
        (before, apply) => apply(before),
        rowsOf('a2 b2 c2 d2 e2 f2', 'g12', 'h1'),
      );
      expect(
        rows
          .flatMap(({ items }) => items.map((item) => item.id))
          .toSorted()
          .join(''),
      ).toBe('abcdefgh');
      expect(new Set(rows.map((row) => row.id)).size).toBe(rows.length);
      for (const { items } of rows)
        expect(items.reduce((sum, { width }) => sum + width, 0)).toSatisfy(
          (sum) => sum > 0 && sum <= 12,
        );
    }),
    { seed: 12 },
  );
});

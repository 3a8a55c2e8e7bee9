import { expect, test } from 'vitest';
import { joinOffsets, resolveOffset } from '../../src/time/index.ts';
import { at } from './times.ts';

const frame = (columns, metric = 'count') => {
  const rowCount = columns[0]?.values.length ?? 1;
  const values = Array.from({ length: rowCount }, (_, row) => row);
  return { columns: [...columns, { name: metric, kind: 'number', values }], rowCount };
};
const times = (...texts) => ({
  name: 't',
  kind: 'temporal',
  values: texts.map((text) => text && at(text)),
});
const names = (...values) => ({ name: 'name', kind: 'string', values });
const offset = (label, rows) => ({
  label,
  shift: resolveOffset(label, { since: 0, until: 0 }),
  frame: rows,
});

/** For each main row, the number of the offset row that it matched. */
function matches(label, main, other, dimensions) {
  const joined = joinOffsets(frame(main), [offset(label, frame(other))], { dimensions });
  expect(joined.columns.slice(0, -1)).toEqual(frame(main).columns);
  expect(joined.columns.at(-1)?.name).toBe(`count__${label}`);
  return joined.columns.at(-1)?.values;
}

test.each([
  ['P1Y', '52 weeks ago', '2024-01-01', '2023-01-01', '2022-01-01'],
  ['P3M', '1 quarter ago', '2024-01-01', '2023-10-01', '2023-07-01'],
  ['P1M', '28 days ago', '2024-01-01', '2023-12-01', '2024-01-01'],
  ['P1D', '1 year ago', '2024-02-29', '2023-02-28', '2023-03-01'],
  ['P1D', '1 year ago', '2024-03-01', '2023-03-01', '2023-03-02'],
  ['P1D', '1 month later', '2024-01-31', '2024-02-29', '2024-03-02'],
  ['PT1H', '1 day ago', '2024-01-01T05:00', '2023-12-31T05:00', '2023-12-31T04:00'],
  ['P1W', '1 year ago', '2024-01-01', '2022-12-26', '2023-01-02'],
  ['P1W', '1 year ago', '2022-01-03', '2020-12-28', '2021-01-04'],
  ['P1W', '1 week ago', '2021-01-04', '2020-12-28', '2021-01-04'],
  ['1969-12-28T00:00:00Z/P1W', '1 year ago', '2022-01-02', '2020-12-27', '2021-01-03'],
  ['P1W/1970-01-03T00:00:00Z', '1 year ago', '2021-01-02', '2020-01-04', '2019-12-28'],
  ['P1W/1970-01-04T00:00:00Z', '1 year ago', '2023-01-01', '2022-01-02', '2021-12-26'],
  [null, '1 week ago', '2024-01-08T10:11:12', '2024-01-01T10:11:12', '2024-01-08T10:11:12'],
])('at %s and %s, %s meets %s', (grain, label, main, right, wrong) => {
  const dimensions = [{ label: 't', grain, isAxis: true }];
  expect(matches(label, [times(main)], [times(wrong, right)], dimensions)).toEqual([1]);
});

test('matches every dimension, wherever the axis stands, and null with null', () => {
  expect(
    matches(
      '1 year ago',
      [names('a', null, 'null', 'a'), times('2024', '2024', '2024', null)],
      [names(null, 'a', 'a', 'a'), times('2023', '2023', '2023', null)],
      [
        { label: 'name', isAxis: false },
        { label: 't', grain: 'P1Y', isAxis: true },
      ],
    ),
  ).toEqual([1, 0, null, 3]);
});

test('does not shift a text axis, or a time that is not the axis', () => {
  expect(
    matches(
      '1 year ago',
      [names('a'), times('2024')],
      [names('a', 'a'), times('2023', '2024')],
      [
        { label: 'name', grain: 'P1D', isAxis: true },
        { label: 't', isAxis: false },
      ],
    ),
  ).toEqual([1]);
});

test('sets totals side by side, and leaves nulls for an empty period', () => {
  expect(matches('1 day ago', [], [], [])).toEqual([0]);
  const dimensions = [{ label: 't', isAxis: true }];
  expect(matches('1 day ago', [times('2024')], [times()], dimensions)).toEqual([null]);
});

test('refuses a label that an offset would repeat', () => {
  const main = frame([], 'count__1 day ago');
  expect(() => joinOffsets(main, [offset('1 day ago', frame([]))], { dimensions: [] })).toThrow(
    'Duplicate',
  );
});

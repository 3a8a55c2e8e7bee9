import { afterEach, describe, expect, it, vi } from 'vitest';
import { resultColumns } from '../../src/chart/format/result-columns.ts';
import { plotModel } from '../../src/chart/plot/plot-model.ts';
import { chartStrings } from '../../src/chart/strings.ts';
import { chartAnswer } from '../support/fake-api.ts';

function prepare(query, answer, { locale = 'en-US', options = {} } = {}) {
  const results = answer.result;
  const request = { queries: [query] };
  const data = { type: 'line', query, options, request, results, result: results[0] };
  return {
    data,
    locale,
    strings: chartStrings,
    columns: resultColumns(data, locale, chartStrings),
  };
}

function written(query, type, value, settings) {
  const { columns } = prepare(query, chartAnswer(['a'], [type], [[value]]), settings);
  return columns[0].format(value).replace(/\s/g, ' ');
}

function plotted(query, ...answer) {
  const model = plotModel(prepare(query, chartAnswer(...answer)), ['time', 'value']);
  const series = model.series.map(({ label, rows, column }) => [
    label,
    model.stops.map((_, at) => rows.get(at)?.[column]),
  ]);
  return { ...model, series, xValues: model.stops.map(({ values }) => values.x) };
}

afterEach(() => vi.unstubAllEnvs());

describe('formats', () => {
  it.each([
    [1234567.891, 'en-US', '1,234,567.89'],
    [1234567.891, 'de-DE', '1.234.567,89'],
    [0.00012345, 'en-US', '0.0001235'],
    ['9007199254740993', 'en-US', '9,007,199,254,740,993'],
    ['-12345678901234567890.123456789', 'en-US', '-12,345,678,901,234,567,890.123456789'],
    [null, 'en-US', '(no value)'],
  ])('writes the metric %s in %s', (value, locale, text) => {
    expect(written({ metrics: ['a'] }, 0, value, { locale })).toBe(text);
  });

  it('keeps long digits under a currency format', () => {
    const options = { numberFormat: { style: 'currency', currency: 'USD' } };
    expect(written({ metrics: ['a'] }, 0, '9007199254740993.1', { options })).toBe(
      '$9,007,199,254,740,993.10',
    );
  });

  it("neither groups nor rounds a column's own numbers", () => {
    expect(written({ columns: ['a'] }, 0, 2024)).toBe('2024');
    expect(written({ columns: ['a'] }, 0, 51.507351)).toBe('51.507351');
  });

  it.each([
    [undefined, '2024-01-01T00:00Z', 'Jan 1, 2024'],
    [undefined, '2024-01-01T00:00:07Z', 'Jan 1, 2024, 12:00:07 AM'],
    ['PT1H', '2024-01-01T03:00Z', 'Jan 1, 2024, 3:00 AM'],
    ['P1M', '2024-01-01T00:00Z', 'Jan 2024'],
    ['P3M', '2024-04-01T00:00Z', 'Q2 2024'],
    ['P1Y', '2024-01-01T00:00Z', '2024'],
  ])('keeps the calendar day west of Greenwich, at grain %s', (timeGrain, time, text) => {
    vi.stubEnv('TZ', 'America/Los_Angeles');
    const columns = [{ sqlExpression: 'a', columnType: 'BASE_AXIS', timeGrain }];
    expect(written({ columns }, 2, Date.parse(time))).toBe(text);
  });
});

describe('series', () => {
  const split = { columns: ['x', 'by'], metrics: ['n'] };

  it('sorts times, splits by the further columns and leaves gaps', () => {
    const rows = [
      [2000, 'b', 1],
      [1000, null, 2],
      [1000, 'b', null],
      [2000, 'null', 4],
    ];
    expect(plotted(split, ['x', 'by', 'n'], [2, 1, 0], rows)).toMatchObject({
      scale: 'time',
      xValues: [1000, 2000],
      series: [
        ['b', [null, 1]],
        ['null', [undefined, 4]],
        ['(no value)', [2, undefined]],
      ],
    });
  });

  it('names the metric when there are several', () => {
    const { series } = plotted(
      { ...split, metrics: ['n', 'm'] },
      ['x', 'by', 'n', 'm'],
      [1, 1, 0, 0],
      [['a', 'b', 1, 2]],
    );
    expect(series).toEqual([
      ['n, b', [1]],
      ['m, b', [2]],
    ]);
  });

  it('keeps the order that the query asked for, and otherwise sorts', () => {
    const answer = [
      ['x', 'n'],
      [1, 0],
      [
        ['a10', 9],
        ['b', 5],
        ['a2', 1],
      ],
    ];
    const query = { columns: ['x'], metrics: ['n'] };
    expect(plotted({ ...query, orderby: [['n', false]] }, ...answer).xValues).toEqual([
      'a10',
      'b',
      'a2',
    ]);
    expect(plotted(query, ...answer).xValues).toEqual(['a2', 'a10', 'b']);
  });

  it('gives rows without a time a place of their own', () => {
    const model = plotted(
      { columns: ['x'], metrics: ['n'] },
      ['x', 'n'],
      [2, 0],
      [
        [null, 1],
        [1000, 2],
      ],
    );
    expect(model).toMatchObject({
      scale: 'category',
      xValues: [1000, null],
      series: [['n', [2, 1]]],
    });
  });

  it('keeps the largest of too many series, and counts them all', () => {
    const rows = Array.from({ length: 30 }, (_, index) => ['a', `s${index}`, -index]);
    const { series, counts } = plotted(split, ['x', 'by', 'n'], [1, 1, 0], rows);
    expect([series.length, counts, series[0][0]]).toEqual([24, [24, 30], 's6']);
  });
});

it("writes a share as a percentage, and not in its metric's unit", () => {
  const query = { metrics: ['a'], post_processing: [{ operation: 'contribution', options: {} }] };
  const answer = chartAnswer(['a'], [0], [[0.25]], { column_info: { a: { d3format: '$,.0f' } } });
  expect(prepare(query, answer).columns[0].format(0.25)).toBe('25%');
});

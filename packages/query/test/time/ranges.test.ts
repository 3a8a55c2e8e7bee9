import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { QueryError } from '../../src/query-error.ts';
import { parseTimeShift, resolveOffset, resolveTimeRange } from '../../src/time/index.ts';
import { at, show } from './times.ts';

// A Wednesday.
const now = at('2024-05-15T14:20:30.750');

async function range(text, options = {}) {
  const { since, until } = await resolveTimeRange(text, { now, ...options });
  return `${show(since)}/${show(until)}`;
}

describe('ranges', () => {
  test.each([
    ['No filter', '/'],
    [' : ', '/'],
    ['Last week', '2024-05-08/2024-05-15'],
    ['  LAST\u00A0 30 days ', '2024-04-15/2024-05-15'],
    ['past three months', '2024-02-15/2024-05-15'],
    ['Next quarter', '2024-05-15/2024-08-15'],
    ['Current week', '2024-05-13/2024-05-20'],
    ['this quarter', '2024-04-01/2024-07-01'],
    ['previous calendar week', '2024-05-06/2024-05-13'],
    ['Previous Calendar Month', '2024-04-01/2024-05-01'],
    ['previous calendar year', '2023-01-01/2024-01-01'],
    ['yesterday:today', '2024-05-14/2024-05-15'],
    ['2024-01-01T10:30:2024-02-01', '2024-01-01T10:30/2024-02-01'],
    ['2024-01-01 10:30 :', '2024-01-01T10:30/'],
    [': now', '/2024-05-15T14:20:30'],
    ['DATEADD(DATETIME("now"), -7, day) : now', '2024-05-08T14:20:30/2024-05-15T14:20:30'],
  ])('%s', async (text, expected) => {
    expect(await range(text)).toBe(expected);
  });

  test.each([
    ['2018', '2018-01-01'],
    ['2018-9', '2018-09-01'],
    ['0050-03-01', '0050-03-01'],
    ['2/3/1969', '1969-02-03'],
    ['2024/02/29', '2024-02-29'],
    ['March 5th, 2024', '2024-03-05'],
    ['5 Sept 2024 3:15 pm', '2024-09-05T15:15'],
    ['Feb 2024', '2024-02-01'],
    ['2024-01-31T23:59:59.999999', '2024-01-31T23:59:59.999'],
    ['2024-01-31T12:00:00+05:30', '2024-01-31T06:30'],
    ['a year ago', '2023-05-15'],
    ['2 hours ago', '2024-05-15T12:20:30'],
    ['2 days later', '2024-05-17'],
    ['2 days from now', '2024-05-17T14:20:30'],
    ['prior 2 weeks', '2024-05-01'],
    ['start of last quarter', '2024-01-01'],
    ['end of last 3 months', '2024-02-29'],
    ['end of the year', '2024-12-31'],
    ['datetime(“2024-01-31”)', '2024-01-31'],
    ["DATEADD ( DATETIME('2024-01-31') , +1 , MONTHS , )", '2024-02-29'],
    ['DATEADD(today, −1, quarter)', '2024-02-15'],
    ["DATEADD(today, DATEDIFF('2020-12-31', '2022-01-01', year), day)", '2024-05-17'],
    ["DATETRUNC(DATETIME('1969-12-28'), week)", '1969-12-22'],
    ["LASTDAY(DATETIME('2100-02-03'), month)", '2100-02-28'],
    ["HOLIDAY('christmas')", '2024-12-25'],
    ["HOLIDAY('Christmas Eve')", '2024-12-24'],
    ["HOLIDAY('New Year's Day', '2022')", '2022-01-01'],
    ["HOLIDAY('Independence', '2021')", '2021-07-04'],
    ["HOLIDAY('Thanksgiving')", '2024-11-28'],
    ["HOLIDAY('Boxing Day', '2021', 'uk')", '2021-12-26'],
    ["HOLIDAY('Karfreitag', now, 'Germany')", '2024-03-29'],
  ])('the side %s', { timeout: 30_000 }, async (text, expected) => {
    expect(await range(`${text} : `)).toBe(`${expected}/`);
  });

  test('counts from now where the extras say so', async () => {
    expect(await range('Last 2 hours', { relativeStart: 'now', relativeEnd: 'now' })).toBe(
      '2024-05-15T12:20:30/2024-05-15T14:20:30',
    );
    expect(await range('Last day', { relativeEnd: 'now' })).toBe('2024-05-14/2024-05-15T14:20:30');
  });

  test("reads the present, and times with an offset, on the zone's clock", async () => {
    const zone = 'Pacific/Auckland';
    expect(await range('today : now', { zone })).toBe('2024-05-16/2024-05-16T02:20:30');
    expect(await range('2024-01-01T00:00:00Z : 2024-07-01T00:00:00', { zone })).toBe(
      '2024-01-01T13:00/2024-07-01',
    );
  });

  test.each([
    ['', 'neither a named range'],
    ['Lats week', 'neither a named range'],
    ['2024-01-01', 'neither a named range'],
    ['2023-02-29 : ', '"2023-02-29" is not a date'],
    ['31/1/2024 : ', 'is not a date'],
    ['2024-01-01T25:00 : ', 'is not a date'],
    ['2 days : now', 'is not a date'],
    ['today : now : tomorrow', 'is not a date'],
    ['tomorrow : today', 'after it ends'],
    ['Last 99999999999 years', 'years 1 to 9999'],
    ['DATEADD(now, 1, day : ', 'closing bracket'],
    ['DATEADD(now, 1, day)) : ', 'stops making sense at ")"'],
    ['DATEADD(now, 1) : ', 'DATEADD(time, amount, unit)'],
    ['DATEADD(now, 1.5, day) : ', 'not a whole number'],
    ['DATEADD(now, 1, constructor) : ', 'is none of'],
    ['DATEDIFF(now, now) : ', 'not a time'],
    ['EOMONTH(now) : ', 'no function EOMONTH'],
    ["HOLIDAY('Festivus') : ", 'Memorial Day'],
    ["HOLIDAY('') : ", 'no holiday'],
    ["HOLIDAY('Christmas', now, 'Narnia') : ", 'Narnia'],
    [`${'DATETIME('.repeat(17)}now${')'.repeat(17)} : `, 'deeper than 16'],
  ])('refuses "%s" with the cause and the accepted forms', async (text, cause) => {
    await expect(range(text)).rejects.toThrow(cause);
    await expect(range(text)).rejects.toThrow('Accepted forms');
  });

  test('refuses a long text unread', async () => {
    await expect(range(`Last${' '.repeat(1000)}week`)).rejects.toThrow('at most 1000');
  });

  test('any text gives an ordered range or a refusal, and never drops a side', async () => {
    const word = fc.constantFrom(
      ...'now|today|last|next|end of|ago|0|7|-3|99999999999|day|years|2024-02-29|T10:00|Z|DATEADD(|DATETIME(|LASTDAY(|(|)|,|\'|"|:| | '.split(
        '|',
      ),
    );
    const noise = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(word, { maxLength: 12 }).map((words) => words.join('')),
    );
    const unit = fc.constantFrom('second', 'day', 'week', 'month', 'year');
    const { side } = fc.letrec<{ side: string }>((tie) => ({
      side: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('now', '2024-02-29', '3 days ago', 'end of next year'),
        noise,
        fc
          .tuple(tie('side'), fc.integer({ min: -9000, max: 9000 }), unit)
          .map((args) => `DATEADD(${args.join(',')})`),
        fc.tuple(tie('side'), unit).map((args) => `DATETRUNC(${args.join(',')})`),
      ),
    }));
    const seen = { read: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(side, side, async (left, right) => {
        const outcome = await resolveTimeRange(`${left} : ${right}`, { now }).catch((e) => e);
        seen[outcome instanceof QueryError ? 'refused' : 'read'] += 1;
        if (outcome instanceof QueryError) return true;
        const { since, until } = outcome;
        const isKept = (text, bound) => (bound === null ? !text.trim() : Number.isInteger(bound));
        return (
          isKept(left, since) && isKept(right, until) && (since ?? -Infinity) <= (until ?? Infinity)
        );
      }),
      { seed: 3, numRuns: 5000 },
    );
    expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(100);
  });
});

describe('shifts', () => {
  test.each([
    ['1 year', 1],
    ['1 Year Ago', -1],
    ['-1 year', -1],
    ['one year later', 1],
  ])('%s moves both bounds back, and keeps its own sign', async (timeShift, amount) => {
    expect(await range('2024-02-29 : 2024-06-01', { timeShift })).toBe('2023-02-28/2023-06-01');
    expect(parseTimeShift(timeShift)).toEqual({ amount, unit: 'year' });
  });

  test('a range replaces the bounds, and an open end stays open', async () => {
    expect(await range('Last week', { timeShift: '2020 : 2021' })).toBe('2020-01-01/2021-01-01');
    expect(parseTimeShift('2020 : 2021')).toBeUndefined();
    expect(await range('2020 : ', { timeShift: '1 day' })).toBe('2019-12-31/');
  });

  test.each(['a while', '99999999 years', 'x : y'])('refuses %s', async (timeShift) => {
    await expect(range('No filter', { timeShift })).rejects.toThrow(`time shift "${timeShift}"`);
  });
});

describe('offsets', () => {
  const march = { since: at('2024-03-01'), until: at('2024-04-01T09:00') };

  test.each([
    ['52 weeks ago', -52, 'week'],
    [' 1 Month later', 1, 'month'],
    ['inherit', -31, 'day'],
    ['2024-02-01', -29, 'day'],
    ['2024-03-11', 10, 'day'],
  ])('%s', (text, amount, unit) => {
    expect(resolveOffset(text, march)).toEqual({ amount, unit });
  });

  test('a range shorter than a day inherits the day before', () => {
    const morning = { since: at('2024-03-01'), until: at('2024-03-01T09:00') };
    expect(resolveOffset('inherit', morning)).toEqual({ amount: -1, unit: 'day' });
  });

  test.each(['1 year', '', '2023-02-29', '5000 years ago'])('refuses "%s"', (text) => {
    expect(() => resolveOffset(text, march)).toThrow(`time offset "${text}"`);
  });
});

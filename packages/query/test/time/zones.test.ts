import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instantOf, wallClockOf, zoneOffsets } from '../../src/time/index.ts';
import { at, show } from './times.ts';

const YEARS = { since: at('1970-01-01'), until: at('2040-01-01') };
const HOUR = 3_600_000;

/** Asks Intl for the clock's face, where the code under test asks for the offset. */
const clockFace = (instant, timeZone) =>
  at(new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T'));

test.each([
  ['a skipped time', 'America/New_York', '2024-03-10T02:30', '2024-03-10T07:00'],
  ['a repeated time', 'America/New_York', '2024-11-03T01:30', '2024-11-03T05:30'],
  ['the end of a repeated hour', 'America/New_York', '2024-11-03T02:00', '2024-11-03T07:00'],
  ['a skipped midnight', 'America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00'],
  ['a skipped day', 'Pacific/Apia', '2011-12-30T12:00', '2011-12-30T10:00'],
  ['an offset with seconds', 'Africa/Monrovia', '1971-01-01', '1971-01-01T00:44:30'],
  ['UTC', 'UTC', '2024-01-01', '2024-01-01'],
])('the instant of %s', (_, zone, wallClock, instant) => {
  expect(show(instantOf(at(wallClock), zone))).toBe(instant);
});

test('lists the offset at the start, then each change', () => {
  const year = { since: at('2024-01-01'), until: at('2025-01-01') };
  expect(zoneOffsets('Europe/Berlin', year)).toEqual([
    { from: year.since, seconds: 3600 },
    { from: at('2024-03-31T01:00'), seconds: 7200 },
    { from: at('2024-10-27T01:00'), seconds: 3600 },
  ]);
  expect(zoneOffsets('Asia/Kathmandu', year)).toEqual([{ from: year.since, seconds: 20_700 }]);
});

test('refuses an unknown zone', () => {
  expect(() => wallClockOf(0, 'Mars/Base')).toThrow('"Mars/Base" is not the name of a time zone');
});

test.each(['America/New_York', 'Australia/Lord_Howe', 'Africa/Casablanca', 'Pacific/Apia'])(
  'in %s the helpers agree with Intl and each other, above all near changes',
  { timeout: 30_000 },
  (zone) => {
    const offsets = zoneOffsets(zone, YEARS);
    const nearChange = fc
      .tuple(fc.constantFrom(...offsets.slice(1)), fc.integer({ min: -120, max: 120 }))
      .map(([{ from }, minutes]) => from + minutes * 60_000);
    const anyTime = fc.integer({ min: 0, max: YEARS.until / 1000 - 1 }).map((s) => s * 1000);
    fc.assert(
      fc.property(fc.oneof(nearChange, anyTime), (instant) => {
        const wallClock = wallClockOf(instant, zone);
        expect(wallClock).toBe(clockFace(instant, zone));
        const offset = offsets.findLast(({ from }) => from <= instant);
        expect(offset?.seconds).toBe((wallClock - instant) / 1000);

        const first = instantOf(wallClock, zone);
        expect(first).toBeLessThanOrEqual(instant);
        expect(wallClockOf(first, zone)).toBe(wallClock);

        // A bound is the first instant at which the clocks have reached it, even a skipped one.
        const bound = instantOf(wallClock + HOUR, zone);
        expect(wallClockOf(bound, zone)).toBeGreaterThanOrEqual(wallClock + HOUR);
        expect(wallClockOf(bound - 1, zone)).toBeLessThan(wallClock + HOUR);
      }),
      { seed: 3, numRuns: 400 },
    );
  },
);

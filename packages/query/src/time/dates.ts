import { midnightOf } from './calendar.ts';
import { wallClockOf } from './zones.ts';

const MONTH_NAMES =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const DATE_FORMS = [
  /^(?<year>\d{4})(?:[-/.](?<month>\d\d?)(?:[-/.](?<day>\d\d?))?)?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/,
  /^(?<month>[a-z]{3,})\.? (?:(?<day>\d\d?)(?:st|nd|rd|th)?,? )?(?<year>\d{4})$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th)? (?<month>[a-z]{3,})\.?,? (?<year>\d{4})$/,
];

const TIME_OF_DAY =
  /(?<=\d)(?:t|,? )(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?)?(?: ?(?<half>[ap])m)?(?: ?(?<offset>z|utc|gmt|[+-]\d\d(?::?\d\d)?))?$/;

function readMonth(text: string): number {
  if (/^\d/.test(text)) return Number(text) - 1;
  return MONTH_NAMES.findIndex((name) => name.startsWith(text));
}

/** A day that the calendar has. Missing parts are the earliest. */
export function readDay(text: string): number | undefined {
  const parts = DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;
  const month = readMonth(parts.month ?? '1');
  const day = Number(parts.day ?? 1);
  const date = new Date(midnightOf(Number(parts.year), month, day));
  return date.getUTCMonth() === month && date.getUTCDate() === day ? date.getTime() : undefined;
}

function readTimeOfDay(parts: Record<string, string | undefined>): number | undefined {
  const { half, fraction = '' } = parts;
  const written = Number(parts.hour);
  const [minute, second] = [Number(parts.minute ?? 0), Number(parts.second ?? 0)];
  if (minute > 59 || second > 59 || (half && (written < 1 || written > 12))) return undefined;
  const hour = half ? (written % 12) + (half === 'p' ? 12 : 0) : written;
  const time = Date.UTC(1970, 0, 1, hour, minute, second, Number(`${fraction}000`.slice(0, 3)));
  // ISO 8601 lets 24:00 end a day.
  return time <= Date.UTC(1970, 0, 2) ? time : undefined;
}

function readUtcOffset(text: string): number | undefined {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(text) ?? [];
  if (Number(hours) > 18 || Number(minutes) > 59) return undefined;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** A date, perhaps with a time. One with an offset of its own is moved to the zone's wall clock. */
export function readDate(text: string, zone: string | undefined): number | undefined {
  const clock = TIME_OF_DAY.exec(text);
  if (!clock?.groups) return readDay(text);
  const day = readDay(text.slice(0, clock.index));
  const time = readTimeOfDay(clock.groups);
  if (day === undefined || time === undefined) return undefined;
  if (!clock.groups.offset) return day + time;
  const offset = readUtcOffset(clock.groups.offset);
  if (offset === undefined) return undefined;
  return zone ? wallClockOf(day + time - offset, zone) : day + time - offset;
}

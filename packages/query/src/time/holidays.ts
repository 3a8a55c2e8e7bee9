import type Holidays from 'date-holidays';
import { remember } from './remember.ts';
import { timeError } from './words.ts';

interface Holiday {
  name: string;
  day: number;
  isPublic: boolean;
}

/** Lunar calendars are tabulated or approximated, and do not reach much further. */
const YEARS = { first: 1900, last: 2200 };

let library: Promise<{ Calendar: typeof Holidays; countries: Map<string, string> }> | undefined;
const calendars = new Map<string, Holiday[]>();

/** Without case, accents or punctuation, so that `new years` finds New Year's Day. */
function plain(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

async function loadLibrary(): NonNullable<typeof library> {
  const { default: Calendar } = await import('date-holidays');
  const countries = new Map(Object.entries({ uk: 'GB', usa: 'US', unitedstates: 'US' }));
  for (const [code, name] of Object.entries(new Calendar().getCountries('en'))) {
    countries.set(plain(code), code).set(plain(name), code);
  }
  return { Calendar, countries };
}

/** Each holiday under its English name, then under its local one. */
function listHolidays(calendar: Holidays, year: number): Holiday[] {
  return [...new Set(['en', ...calendar.getLanguages()])]
    .flatMap((language) => calendar.getHolidays(year, language))
    .filter(({ substitute }) => !substitute)
    .map(({ name, date, type }) => ({
      name,
      day: Date.parse(date.slice(0, 10)),
      isPublic: type === 'public',
    }));
}

/** The day itself, never the weekday on which it is observed. */
export async function findHoliday(name: string, year: number, country: string): Promise<number> {
  if (year < YEARS.first || year > YEARS.last) {
    throw timeError(`holidays are known for the years ${YEARS.first} to ${YEARS.last}`);
  }
  const { Calendar, countries } = await (library ??= loadLibrary());
  const code = countries.get(plain(country));
  if (!code)
    throw timeError(`no holidays are known for "${country}"; give a code such as US or DE`);
  const holidays = remember(calendars, 256, `${code} ${year}`, () =>
    listHolidays(new Calendar(code), year),
  );

  const wanted = plain(name);
  const matches = wanted ? holidays.filter((one) => plain(one.name).startsWith(wanted)) : [];
  // "Christmas" means the day, though the eve comes first.
  const found =
    matches.find((one) => plain(one.name) === wanted) ??
    matches.find((one) => plain(one.name) === `${wanted}day`) ??
    matches.find(({ isPublic }) => isPublic) ??
    matches[0];
  if (found) return found.day;
  const names = new Set(holidays.filter(({ isPublic }) => isPublic).map((one) => one.name));
  throw timeError(
    `${code} has no holiday "${name}" in ${year}; it has ${[...names].slice(0, 15).join(', ')}`,
  );
}

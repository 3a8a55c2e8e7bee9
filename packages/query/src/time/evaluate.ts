import type { TimeUnit } from '../dialect.ts';
import {
  addTime,
  DAY,
  isShorterThanDay,
  isWithinCalendar,
  lastDayOf,
  startOf,
  yearOf,
} from './calendar.ts';
import { findHoliday } from './holidays.ts';
import { readPhrase, type Present } from './phrases.ts';
import type { Term } from './syntax.ts';
import { readUnit, timeError } from './words.ts';

const SIGNATURES = new Map([
  ['DATETIME', { least: 1, most: 1, usage: "DATETIME('text')" }],
  ['DATEADD', { least: 3, most: 3, usage: 'DATEADD(time, amount, unit)' }],
  ['DATEDIFF', { least: 2, most: 3, usage: 'DATEDIFF(from, to[, day or year])' }],
  ['DATETRUNC', { least: 2, most: 2, usage: 'DATETRUNC(time, unit)' }],
  ['LASTDAY', { least: 2, most: 2, usage: 'LASTDAY(time, week, month, quarter or year)' }],
  ['HOLIDAY', { least: 1, most: 3, usage: "HOLIDAY('name'[, time[, 'country']])" }],
]);

function argumentsOf({ name, args }: Exclude<Term, string>): [Term, ...Term[]] {
  const signature = SIGNATURES.get(name);
  if (!signature) throw timeError(`there is no function ${name}`);
  if (args.length < signature.least || args.length > signature.most) {
    throw timeError(`${name} is written ${signature.usage}`);
  }
  return args as [Term, ...Term[]];
}

function textOf(term: Term): string {
  if (typeof term === 'string') return term;
  throw timeError(`${term.name}(…) stands where a name or a number belongs`);
}

function unitOf(term: Term): TimeUnit {
  const unit = readUnit(textOf(term));
  if (unit) return unit;
  throw timeError(
    `"${textOf(term)}" is none of second, minute, hour, day, week, month, quarter and year`,
  );
}

async function amountOf(term: Term, present: Present): Promise<number> {
  if (typeof term === 'string' || term.name !== 'DATEDIFF') {
    if (/^[+-]? ?\d+$/.test(textOf(term))) return Number(textOf(term).replace(' ', ''));
    throw timeError(`"${textOf(term)}" is not a whole number`);
  }
  const [first, second = '', third = 'day'] = argumentsOf(term);
  const [from, to] = [await timeOf(first, present), await timeOf(second, present)];
  const unit = unitOf(third);
  if (unit === 'year') return yearOf(to) - yearOf(from);
  if (unit === 'day') return Math.floor((to - from) / DAY);
  throw timeError('DATEDIFF counts days or years');
}

async function call(term: Exclude<Term, string>, present: Present): Promise<number> {
  const [first, second, third] = argumentsOf(term);
  if (term.name === 'DATEDIFF') throw timeError('DATEDIFF gives an amount for DATEADD, not a time');
  if (term.name === 'HOLIDAY') {
    const year = yearOf(await timeOf(second ?? 'now', present));
    return findHoliday(textOf(first), year, textOf(third ?? 'US'));
  }
  const time = await timeOf(first, present);
  if (second === undefined) return time;
  if (third !== undefined) {
    return addTime(time, { amount: await amountOf(second, present), unit: unitOf(third) });
  }
  const unit = unitOf(second);
  if (term.name === 'DATETRUNC') return startOf(time, unit);
  if (isShorterThanDay(unit)) throw timeError('LASTDAY takes week, month, quarter or year');
  return lastDayOf(time, unit);
}

export function requireWithinCalendar(time: number): number {
  if (isWithinCalendar(time)) return time;
  throw timeError('it reaches outside the years 1 to 9999');
}

export async function timeOf(term: Term, present: Present): Promise<number> {
  if (typeof term !== 'string') return requireWithinCalendar(await call(term, present));
  const time = readPhrase(term, present);
  if (time === undefined) throw timeError(`"${term}" is not a date or a time`);
  return requireWithinCalendar(time);
}

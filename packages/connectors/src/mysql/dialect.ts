import { standardDialect, type Dialect, type TimeUnit } from '@porthole/query';
import { EITHER_COLLATION } from './collation.ts';

const MAX_PRECISION = 65;
const MAX_SCALE = 30;

const exact = (text: string): string =>
  `(CONVERT(${text} USING utf8mb4) COLLATE ${EITHER_COLLATION})`;

/** LOWER follows the collation, and the default one knows more letters than a binary one. */
const lower = (text: string): string => `LOWER(CONVERT(${text} USING utf8mb4))`;

const formatted =
  (format: string) =>
  (time: string): string =>
    `DATE_FORMAT(${time}, '${format}')`;

/** MySQL rounds a cast to whole seconds, so the fraction is cut off as text. */
const STARTS: Record<TimeUnit, (time: string) => string> = {
  second: formatted('%Y-%m-%d %H:%i:%s'),
  minute: formatted('%Y-%m-%d %H:%i:00'),
  hour: formatted('%Y-%m-%d %H:00:00'),
  day: (time) => `DATE(${time})`,
  week: (time) => `DATE(${time}) - INTERVAL WEEKDAY(${time}) DAY`,
  month: formatted('%Y-%m-01'),
  quarter: (time) =>
    `DATE(DATE_FORMAT(${time}, '%Y-01-01')) + INTERVAL (QUARTER(${time}) - 1) QUARTER`,
  year: formatted('%Y-01-01'),
};

function numberType(digits: string, columnType = ''): string {
  if (/^float/i.test(columnType)) return 'FLOAT';
  if (/^-?\d{1,18}$/.test(digits)) return 'SIGNED';
  const precision = digits.replace(/\D/g, '').length;
  const scale = digits.split('.')[1]?.length ?? 0;
  const isTooLong = precision > MAX_PRECISION || scale > MAX_SCALE;
  return /e/i.test(digits) || isTooLong ? 'DOUBLE' : `DECIMAL(${precision}, ${scale})`;
}

/** Counts on the settings that the session makes. A server may lack zone rules, so none are used. */
export const mySqlDialect: Dialect = {
  ...standardDialect,
  grammar: 'mysql',
  supportsNullsLast: false,
  quoteIdentifier: (name) => `\`${name.replaceAll('`', '``')}\``,
  placeholder: () => '?',
  sqlFromText: (text, kind, sample, columnType) =>
    `CAST(${text} AS ${kind === 'temporal' ? 'DATETIME(6)' : numberType(sample, columnType)})`,
  sqlToText: (value) => `CAST(${value} AS CHAR)`,
  sqlExactText: exact,
  sqlAggregate(aggregate, value) {
    if (aggregate === 'COUNT_DISTINCT') return `COUNT(DISTINCT ${value})`;
    // AVG of exact numbers is cut to a fixed number of decimals.
    if (aggregate === 'AVG') return `(CAST(SUM(${value}) AS DOUBLE) / NULLIF(COUNT(${value}), 0))`;
    return `${aggregate}(${value})`;
  },
  sqlToZone: undefined,
  sqlRandom: 'RAND()',
  sqlSample: undefined,
  sqlTruncate: (time, unit) => `CAST(${STARTS[unit](time)} AS DATETIME)`,
  sqlAddTime: (time, amount, unit) => `(${time} + INTERVAL (${amount}) ${unit})`,
  sqlExtract: (time, unit) => `${unit.toUpperCase()}(${time})`,
  sqlLike: (text, pattern, ignoreCase) =>
    [text, pattern].map((side) => exact(ignoreCase ? lower(side) : side)).join(' LIKE '),
  sqlRegex: (text, pattern) => `${exact(text)} REGEXP ${exact(pattern)}`,
  sqlOrder: (value, ascending) => `${value} IS NULL, ${value} ${ascending ? 'ASC' : 'DESC'}`,
};

import { standardDialect, type Dialect } from '@porthole/extension-kit/server';

const STARTS: Record<Parameters<Dialect['sqlTruncate']>[1], (time: string) => string> = {
  second: (time) => `DATETIME(${time})`,
  minute: (time) => `STRFTIME('%Y-%m-%d %H:%M:00', ${time})`,
  hour: (time) => `STRFTIME('%Y-%m-%d %H:00:00', ${time})`,
  day: (time) => `DATETIME(${time}, 'start of day')`,
  week: (time) => `DATETIME(${time}, 'start of day', '-6 days', 'weekday 1')`,
  month: (time) => `DATETIME(${time}, 'start of month')`,
  quarter: (time) =>
    `DATETIME(${time}, 'start of month', -((STRFTIME('%m', ${time}) - 1) % 3) || ' months')`,
  year: (time) => `DATETIME(${time}, 'start of year')`,
};

const PARTS = { second: '%S', minute: '%M', hour: '%H' };

export const sqliteDialect: Dialect = {
  ...standardDialect,
  placeholder: () => '?',
  sqlFromText(text, kind, _sample, columnType = '') {
    if (kind === 'number') return `CAST(${text} AS NUMERIC)`;
    // SQLite compares times as text, so a bound must be spelled as the column's values are.
    const time = `REPLACE(${text}, '.000', '')`;
    return /^date$/i.test(columnType) ? `REPLACE(${time}, ' 00:00:00', '')` : time;
  },
  sqlExactText: (text) => `(${text} COLLATE BINARY)`,
  sqlToZone: undefined,
  sqlTruncate: (time, unit) => STARTS[unit](time),
  sqlAddTime: (time, amount, unit) => `DATETIME(${time}, (${amount}) || ' ${unit}s')`,
  sqlExtract: (time, unit) => `CAST(STRFTIME('${PARTS[unit]}', ${time}) AS INTEGER)`,
  sqlLike: (text, pattern, ignoreCase) =>
    ignoreCase
      ? `LOWER(${text}) LIKE LOWER(${pattern}) ESCAPE '\\'`
      : `${text} LIKE ${pattern} ESCAPE '\\'`,
  sqlRegex: (text, pattern) => `${text} REGEXP ${pattern}`,
  sqlRandom: '(0.5 + RANDOM() / 18446744073709551616.0)',
  sqlSample: undefined,
};

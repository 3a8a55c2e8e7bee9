import { type Dialect, standardDialect } from '@porthole/query';

/** A direct cast would keep a TIMESTAMP_TZ's own wall clock. This one reads it in the session's UTC. */
function inUtc(time: string): string {
  return `CAST(CAST(${time} AS TIMESTAMP_LTZ) AS TIMESTAMP_NTZ)`;
}

/** Counts on the session's settings: UTC, and weeks that start on Monday. */
export const snowflakeDialect: Dialect = {
  ...standardDialect,
  grammar: 'snowflake',
  sqlRandom: 'UNIFORM(0::FLOAT, 1::FLOAT, RANDOM())',
  // Snowflake rounds the average of exact numbers to a few decimals.
  sqlAggregate: (aggregate, value, columnType) =>
    aggregate === 'AVG'
      ? `AVG(CAST(${value} AS DOUBLE))`
      : standardDialect.sqlAggregate(aggregate, value, columnType),
  sqlToZone: (time, zone) => `CONVERT_TIMEZONE('UTC', '${zone}', ${inUtc(time)})`,
  sqlLike: (text, pattern, ignoreCase) =>
    `${text} ${ignoreCase ? 'ILIKE' : 'LIKE'} ${pattern} ESCAPE '\\\\'`,
  // REGEXP_LIKE would have to match the whole text.
  sqlRegex: (text, pattern) => `REGEXP_COUNT(${text}, ${pattern}) > 0`,
  placeholder: (position) => `:${position}`,
  sqlFromText: (text, kind, sample) =>
    kind === 'temporal'
      ? `CAST(${text} AS TIMESTAMP_NTZ)`
      : standardDialect.sqlFromText(text, kind, sample),
  sqlTruncate: (time, unit) => `DATE_TRUNC('${unit}', ${inUtc(time)})`,
  sqlAddTime: (time, amount, unit) => `DATEADD(${unit}, (${amount}), ${time})`,
  sqlExtract: (time, unit) => `EXTRACT(${unit} FROM ${inUtc(time)})`,
};

export function quoteName(name: string): string {
  return snowflakeDialect.quoteIdentifier(name);
}

/** For commands that take no bound values. A backslash escapes in Snowflake's strings. */
export function quoteText(text: string): string {
  return `'${text.replaceAll('\\', '\\\\').replaceAll("'", "''")}'`;
}

import { standardDialect, type Dialect, type SqlValue, type Statement } from '@porthole/query';

/** A direct cast would keep a zoned timestamp's own wall clock, and fewer digits would round it. */
const inZone = (time: string, zone: string): string =>
  `CAST(CAST(${time} AS TIMESTAMP(12) WITH TIME ZONE) AT TIME ZONE '${zone}' AS TIMESTAMP(12))`;

/** Counts on the session's time zone being UTC. */
export const trinoDialect: Dialect = {
  ...standardDialect,
  grammar: 'trino',
  placeholder: () => '?',
  // Trino averages decimals at their own scale.
  sqlAggregate: (aggregate, value, columnType) =>
    aggregate === 'AVG'
      ? `AVG(CAST(${value} AS DOUBLE))`
      : standardDialect.sqlAggregate(aggregate, value, columnType),
  sqlToZone: inZone,
  sqlTruncate: (time, unit) => `DATE_TRUNC('${unit}', ${inZone(time, 'UTC')})`,
  sqlAddTime: (time, amount, unit) => `DATE_ADD('${unit}', CAST(${amount} AS BIGINT), ${time})`,
  sqlExtract: (time, unit) => `EXTRACT(${unit} FROM ${inZone(time, 'UTC')})`,
  sqlLike: (text, pattern, ignoreCase) =>
    `${ignoreCase ? `LOWER(${text}) LIKE LOWER(${pattern})` : `${text} LIKE ${pattern}`} ESCAPE '\\'`,
  sqlRegex: (text, pattern) => `REGEXP_LIKE(${text}, ${pattern})`,
  // Its blocks are whole files or partitions, so a sample of them is often empty.
  sqlSample: undefined,
  sqlLimit: (limit, offset) => `${offset > 0 ? `OFFSET ${offset} ` : ''}LIMIT ${limit}`,
};

function literal(value: SqlValue): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
}

export function withValues({ sql, params = [] }: Statement): string {
  if (params.length === 0) return sql;
  // Values do not reach a query that is explained inside the text.
  const [explain = ''] = /^EXPLAIN (\(TYPE [^)]*\) )?/.exec(sql) ?? [];
  return `${explain}EXECUTE IMMEDIATE ${literal(sql.slice(explain.length))} USING ${params.map(literal).join(', ')}`;
}

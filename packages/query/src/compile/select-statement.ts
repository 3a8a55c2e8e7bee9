import type { Scope } from './scope.ts';

export interface Output {
  sql: string;
  /** Unique within the statement. */
  alias: string;
}

export interface SelectParts {
  outputs: Output[];
  /** From `FROM` to `HAVING`. */
  body: string[];
  order: { sql: string; ascending: boolean }[];
  limit: number;
  offset: number;
}

/** Positions spare a warehouse from proving that two expressions with bound values are the same. */
export function sqlGroupBy(count: number): string[] {
  const positions = Array.from({ length: count }, (_, index) => index + 1);
  return count > 0 ? [`GROUP BY ${positions.join(', ')}`] : [];
}

export function sqlSelect({ dialect }: Scope, parts: SelectParts): string {
  const { outputs, body } = parts;
  const quote = (name: string): string => dialect.quoteIdentifier(name);
  const select = (all: Output[]): string =>
    `SELECT ${all.map(({ sql, alias }) => (sql === quote(alias) ? sql : `${sql} AS ${quote(alias)}`)).join(', ')}`;
  const order = parts.order.filter(
    ({ sql }, index, all) => all.findIndex((one) => one.sql === sql) === index,
  );
  const limit = dialect.sqlLimit(parts.limit, parts.offset);
  if (order.length === 0) return [select(outputs), ...body, limit].join('\n');

  if (dialect.supportsNullsLast) {
    const keys = order.map(({ sql, ascending }) => {
      const position = outputs.findIndex((output) => output.sql === sql) + 1;
      return dialect.sqlOrder(position > 0 ? String(position) : sql, ascending);
    });
    return [select(outputs), ...body, `ORDER BY ${keys.join(', ')}`, limit].join('\n');
  }

  const all = [...outputs];
  const keys = order.map(({ sql, ascending }, index) => {
    if (!all.some((output) => output.sql === sql)) all.push({ sql, alias: `_order_${index}` });
    return dialect.sqlOrder(
      quote(all.find((output) => output.sql === sql)?.alias as string),
      ascending,
    );
  });
  return [
    `SELECT ${outputs.map(({ alias }) => quote(alias)).join(', ')}`,
    `FROM (${[select(all), ...body].join('\n')}) AS ${quote('_unsorted')}`,
    `ORDER BY ${keys.join(', ')}`,
    limit,
  ].join('\n');
}

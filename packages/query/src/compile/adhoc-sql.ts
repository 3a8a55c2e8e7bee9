import type { QueryColumn, QueryMetric, QueryObject } from '@porthole/protocol';
import type { Selection } from '../plan/selection.ts';
import { columnNamedBy, type Source } from '../source.ts';

type Item = QueryColumn | QueryMetric | null | undefined;
type Columns = Pick<Source, 'columns'>;

function sqlOf(
  items: Item[],
  source: Columns,
  clauses: (string | null | undefined)[] = [],
): string[] {
  const expressions = items.flatMap((item) =>
    item &&
    typeof item === 'object' &&
    'sqlExpression' in item &&
    !columnNamedBy(source, item.sqlExpression)
      ? [item.sqlExpression]
      : [],
  );
  return [...new Set([...expressions, ...clauses.flatMap((text) => text?.trim() || [])])];
}

/** Every piece of SQL text that a query brings with it. */
export function querySql(query: QueryObject, source: Columns): string[] {
  const items = [
    ...(query.columns ?? []),
    ...(query.metrics ?? []),
    ...(query.series_columns ?? []),
    query.series_limit_metric,
    ...(query.filters ?? []).map(({ col }) => col),
    ...(query.orderby ?? []).map(([key]) => key),
  ];
  return sqlOf(items, source, [query.extras?.where, query.extras?.having]);
}

export function selectionSql(selection: Selection, source: Columns): string[] {
  const { dimensions, metrics, series, filters, order, where, having } = selection;
  const columns = dimensions.map(({ column }) => column);
  const query = { columns, metrics, series_limit_metric: series?.metric, filters, orderby: order };
  return querySql({ ...query, extras: { where, having } }, source);
}

/** The expressions whose SQL depends on their type: those that are truncated or filtered. */
export function untypedExpressions({ dimensions, filters }: Selection, source: Columns): string[] {
  const truncated = dimensions.filter(({ grain }) => grain).map(({ column }) => column);
  return sqlOf([...truncated, ...filters.map(({ col }) => col)], source);
}

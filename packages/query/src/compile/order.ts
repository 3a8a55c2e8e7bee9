import type { QueryColumn, QueryMetric } from '@porthole/protocol';
import { labelOf } from '../labels.ts';
import type { Selection } from '../plan/selection.ts';
import { QueryError } from '../query-error.ts';
import { columnNamedBy, findColumn } from '../source.ts';
import type { Scope, Term } from './scope.ts';
import type { SelectParts } from './select-statement.ts';
import { columnTerm, metricTerm } from './terms.ts';

export interface LabelledTerm extends Term {
  label: string;
  /** What the query asked for. */
  item: QueryColumn | QueryMetric;
}

const textOf = (item: QueryColumn | QueryMetric): string =>
  typeof item === 'string'
    ? item
    : 'aggregate' in item
      ? labelOf({ ...item, label: null })
      : item.sqlExpression;

function sortTerm(
  scope: Scope,
  key: QueryColumn | QueryMetric,
  outputs: LabelledTerm[],
  isGrouped: boolean,
): Term {
  const { source } = scope;
  const selected =
    outputs.find(({ label }) => label === key) ??
    outputs.find(({ item }) => textOf(item) === textOf(key));
  if (selected) return selected;
  if (typeof key !== 'string' && 'aggregate' in key) return metricTerm(scope, key);
  if (typeof key === 'string' && isGrouped && source.metrics.has(key))
    return metricTerm(scope, key);
  const column =
    typeof key === 'string' ? findColumn(source, key) : columnNamedBy(source, key.sqlExpression);
  if (column && isGrouped) {
    throw new QueryError(
      `Error: a grouped query can be sorted by "${column.name}" only if that is among its columns.`,
    );
  }
  return columnTerm(scope, key);
}

/** Some types, such as JSON, have no order. */
function isSortable({ kind, type = '' }: Term): boolean {
  return (
    kind !== undefined &&
    (kind !== 'string' ||
      /^(?!.*(\[|array|map|struct|tuple|row)).*(char|text|string|uuid)/i.test(type))
  );
}

/** Ties are broken by the columns, so that pages neither overlap nor miss a row. */
export function orderOf(
  scope: Scope,
  selection: Selection,
  outputs: LabelledTerm[],
): SelectParts['order'] {
  const isGrouped = selection.metrics !== null;
  const asked = selection.order.map(([key, ascending]) => ({
    sql: sortTerm(scope, key, outputs, isGrouped).sql,
    ascending,
  }));
  if (asked.length === 0) return [];
  const columns = outputs
    .slice(0, selection.dimensions.length)
    .filter((term) => isGrouped || isSortable(term));
  return [...asked, ...columns.map(({ sql }) => ({ sql, ascending: true }))];
}

import type { Statement } from '../dialect.ts';
import { labelOf } from '../labels.ts';
import type { Dimension, Selection } from '../plan/selection.ts';
import { sqlFilter } from './filters.ts';
import { orderOf, type LabelledTerm } from './order.ts';
import { selectRows, sqlWhere } from './rows.ts';
import { newScope, type CompileContext, type Scope, type Term } from './scope.ts';
import { sqlGroupBy, sqlSelect, type Output } from './select-statement.ts';
import { orOthers, sqlSeriesJoin } from './series-limit.ts';
import { sqlAdhoc } from './sql-text.ts';
import { atGrain, columnTerm, metricTerm } from './terms.ts';

export interface CompiledSelection {
  /** It asks for one row more than the limit, which tells whether the result was cut. */
  statement: Statement;
  /** The result's columns, by position: warehouses shorten or fold aliases. */
  outputs: { label: string; isLocal: boolean; isBoolean?: boolean }[];
}

/**
 * Some warehouses let an alias stand in for a column of the same name, even in WHERE. So a label is
 * its own alias only where that can change nothing.
 */
function withAliases({ source, dialect }: Scope, terms: LabelledTerm[]): Output[] {
  const taken = new Set(source.columns.map(({ name }) => name.toLowerCase()));
  const isPlain =
    source.rules.length === 0 && source.guardedTables.length === 0 && source.sql === null;
  const used = new Set<string>();
  return terms.map(({ sql, label }, index) => {
    const folded = label.toLowerCase();
    const isItself = sql === dialect.quoteIdentifier(label);
    const isSafe = isPlain && /^[a-z][\w ()*-]{0,58}[\w)]$/.test(folded) && !taken.has(folded);
    const alias = (isItself || isSafe) && !used.has(folded) ? label : `_column_${index}`;
    used.add(folded);
    return { sql, alias };
  });
}

function sqlHaving(scope: Scope, selection: Selection, metrics: LabelledTerm[]): string[] {
  const { groupFilters, having, zone } = selection;
  const metricNamed = (name: string): string | undefined =>
    metrics.find(({ label }) => label === name)?.sql ??
    (scope.source.metrics.has(name) ? metricTerm(scope, name).sql : undefined);
  const conditions = [
    ...groupFilters.map((filter) =>
      sqlFilter(scope, filter, metricTerm(scope, labelOf(filter.col)), zone),
    ),
    ...(having ? [sqlAdhoc(scope, having, metricNamed)] : []),
  ];
  return conditions.length > 0 ? [`HAVING ${conditions.join(' AND ')}`] : [];
}

export function compileSelection(selection: Selection, context: CompileContext): CompiledSelection {
  const scope = newScope(context);
  const { series, zone } = selection;
  const termOf = ({ column, grain }: Dimension): Term =>
    atGrain(scope, columnTerm(scope, column), grain, zone);

  const dimensions = selection.dimensions.map((dimension): LabelledTerm => {
    const isMerged =
      series?.keepsOthers && series.dimensions.some(({ label }) => label === dimension.label);
    const term = isMerged ? orOthers(scope, termOf(dimension)) : termOf(dimension);
    return { ...term, label: dimension.label, item: dimension.column };
  });
  const metrics = (selection.metrics ?? []).map((item) => ({
    ...metricTerm(scope, item),
    label: labelOf(item),
    item,
  }));
  const terms = [...dimensions, ...metrics];

  const { from, conditions } = selectRows(scope, selection, selection.ranges);
  const select = sqlSelect(scope, {
    outputs: withAliases(scope, terms),
    body: [
      `FROM ${from}`,
      ...(series ? [sqlSeriesJoin(scope, selection, series, termOf)] : []),
      ...sqlWhere(conditions),
      ...sqlGroupBy(selection.metrics ? dimensions.length : 0),
      ...sqlHaving(scope, selection, metrics),
    ],
    order: selection.countsRows ? [] : orderOf(scope, selection, terms),
    limit: selection.limit + 1,
    offset: selection.offset,
  });

  const { bindings, dialect } = scope;
  if (selection.countsRows) {
    const count = `SELECT COUNT(*) FROM (${select}) AS ${dialect.quoteIdentifier('_rows')}`;
    return {
      statement: bindings.toStatement(count, dialect),
      outputs: [{ label: 'rowcount', isLocal: false }],
    };
  }
  return {
    statement: bindings.toStatement(select, dialect),
    outputs: terms.map(({ label, isLocal = false, kind }) => ({
      label,
      isLocal,
      isBoolean: kind === 'boolean',
    })),
  };
}

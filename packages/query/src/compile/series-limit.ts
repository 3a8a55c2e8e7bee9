import type { Dimension, Selection, SeriesLimit } from '../plan/selection.ts';
import { selectRows, sqlWhere } from './rows.ts';
import type { Scope, Term } from './scope.ts';
import { sqlGroupBy, sqlSelect } from './select-statement.ts';
import { metricTerm, sqlAsText } from './terms.ts';

const TOP = '_top';
const IS_TOP = '_is_top';

/** A join with the best series. It is an outer one when the others are kept. */
export function sqlSeriesJoin(
  scope: Scope,
  selection: Selection,
  series: SeriesLimit,
  termOf: (dimension: Dimension) => Term,
): string {
  const quote = (name: string): string => scope.dialect.quoteIdentifier(name);
  const keys = series.dimensions.map((dimension, index) => ({
    sql: termOf(dimension).sql,
    alias: `_series_${index}`,
  }));
  const { from, conditions } = selectRows(scope, selection, series.ranges);
  const top = sqlSelect(scope, {
    outputs: series.keepsOthers ? [...keys, { sql: 'MIN(1)', alias: IS_TOP }] : keys,
    body: [`FROM ${from}`, ...sqlWhere(conditions), ...sqlGroupBy(keys.length)],
    order: [
      { sql: metricTerm(scope, series.metric).sql, ascending: series.ascending },
      ...keys.map(({ sql }) => ({ sql, ascending: true })),
    ],
    limit: series.limit,
    offset: 0,
  });
  const matches = keys.map(({ sql, alias }) => `${sql} = ${quote(TOP)}.${quote(alias)}`);
  return `${series.keepsOthers ? 'LEFT' : 'INNER'} JOIN (${top}) AS ${quote(TOP)} ON ${matches.join(' AND ')}`;
}

export function orOthers(scope: Scope, term: Term): Term {
  const { dialect } = scope;
  const isTop = `${dialect.quoteIdentifier(TOP)}.${dialect.quoteIdentifier(IS_TOP)} = 1`;
  return {
    sql: `CASE WHEN ${isTop} THEN ${sqlAsText(scope, term)} ELSE 'Others' END`,
    kind: 'string',
  };
}

import {
  chartDataRequestSchema,
  type ChartDataRequest,
  type QueryObject,
} from '@porthole/protocol';
import {
  checkSteps,
  compileSelection,
  planQuery,
  queryFromParams,
  untypedExpressions,
  type CompileContext,
} from '@porthole/query';
import { parseInput } from '../http/read-request.ts';
import type { ChartRow } from '../store/tables.ts';

/** The request that draws a chart: the one saved with it, or else the one its `params` describe. */
export function savedRequest(
  chart: Pick<ChartRow, 'dataset_id' | 'params' | 'query_context'>,
): ChartDataRequest | undefined {
  const datasource = { id: chart.dataset_id, type: 'table' } as const;
  if (chart.query_context !== null)
    return { ...(JSON.parse(chart.query_context) as ChartDataRequest), datasource };
  const query = queryFromParams(JSON.parse(chart.params) as Record<string, unknown>);
  return query && parseInput(chartDataRequestSchema, { datasource, queries: [query] });
}

/** Fails as the queries would, short of asking the warehouse. Gives the number of skipped filters. */
export async function checkQueries(
  queries: QueryObject[],
  context: Pick<CompileContext, 'source' | 'dialect'>,
): Promise<number> {
  let skipped = 0;
  for (const query of queries) {
    checkSteps(query.post_processing ?? []);
    const options = { now: Date.now(), zone: undefined, defaultRows: 1, maxRows: 1 };
    const { selection, rejected } = await planQuery(query, context.source, options);
    // Only the warehouse knows these types, so their values go unchecked.
    const untyped = untypedExpressions(selection, context.source);
    const filters = selection.filters.map((filter) =>
      typeof filter.col === 'object' && untyped.includes(filter.col.sqlExpression)
        ? { col: filter.col, op: 'IS NULL' as const }
        : filter,
    );
    compileSelection({ ...selection, filters }, { ...context, user: null });
    skipped += rejected.length;
  }
  return skipped;
}

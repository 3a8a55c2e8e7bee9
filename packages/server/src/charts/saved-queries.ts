import { chartDataRequestSchema, type ChartDataRequest } from '@porthole/protocol';
import { queryFromParams } from '@porthole/query';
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

import type { ChartDataRequest, QueryResult } from '@porthole/protocol';
import { COLUMN_KINDS } from '../../datasets/discover-table.ts';
import type { ToolContext, ToolData } from '../tool.ts';
import { FOR_MODEL, withReadableTimes } from './shared.ts';

export async function firstResult(
  request: ChartDataRequest,
  { services, principal, signal }: ToolContext,
): Promise<QueryResult> {
  const [result] = await services.chartData.answer(principal, request, signal, FOR_MODEL);
  return result as QueryResult;
}

export function rowsOf(result: QueryResult): ToolData & { rows: ToolData[] } {
  const { data, colnames, coltypes, truncated, acceleration, time_zone = 'UTC' } = result;
  const columns = colnames.map((name, index) => ({
    name,
    kind: COLUMN_KINDS[coltypes[index] ?? 1],
  }));
  return {
    columns,
    rows: withReadableTimes(columns, data, time_zone),
    row_count: data.length,
    truncated,
    as_of: acceleration.as_of,
    ...(time_zone !== 'UTC' && { time_zone }),
    ...(acceleration.approximate && { approximate: acceleration.approximate }),
  };
}

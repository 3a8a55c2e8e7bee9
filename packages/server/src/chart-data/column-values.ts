import type { columnValuesQuerySchema, QueryObject } from '@porthole/protocol';
import type { z } from 'zod';
import type { Principal } from '../access/principal.ts';
import type { Services } from '../services.ts';

/** A column's distinct values. It is a query like any other, under the same rules and cache. */
export async function columnValues(
  { chartData }: Pick<Services, 'chartData'>,
  principal: Principal,
  asked: z.output<typeof columnValuesQuerySchema> & { id: number; column: string },
  signal: AbortSignal,
): Promise<{ result: unknown[]; truncated: boolean }> {
  const { id, column, search, limit, force } = asked;
  const query: QueryObject = {
    columns: [column],
    metrics: [],
    filters: search
      ? [{ col: column, op: 'ILIKE', val: `%${search.replace(/[\\%_]/g, '\\$&')}%` }]
      : [],
    orderby: [[column, true]],
    row_limit: limit,
  };
  const request = {
    datasource: { id, type: 'table' as const },
    queries: [query],
    result_type: 'results' as const,
    force,
  };
  const [answer] = await chartData.answer(principal, request, signal);
  return {
    result: (answer?.data ?? []).map((row) => row[column]),
    truncated: answer?.truncated ?? false,
  };
}

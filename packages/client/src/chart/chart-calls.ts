import type { ChartDataRequest, QueryResult, ReadResponse, SavedChart } from '@porthole/protocol';
import { requestLong, type OnJob } from '../transport/request-long.ts';
import type { Transport } from '../transport/transport.ts';

export async function readChart(
  transport: Transport,
  id: number,
  signal?: AbortSignal,
): Promise<SavedChart> {
  const path = `/v1/chart/${encodeURIComponent(id)}`;
  return (await transport.request<ReadResponse<SavedChart>>('GET', path, { signal })).result;
}

export function queryChartData(
  transport: Transport,
  body: ChartDataRequest,
  signal?: AbortSignal,
  onJob?: OnJob,
): Promise<QueryResult[]> {
  return requestLong(transport, '/v1/chart/data', { body, signal, onJob });
}

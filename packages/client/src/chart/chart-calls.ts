import type {
  ChartDataRequest,
  ChartDataResponse,
  QueryResult,
  ReadResponse,
  SavedChart,
} from '@porthole/protocol';
import type { Transport } from '../transport/transport.ts';

export async function readChart(
  transport: Transport,
  id: number,
  signal?: AbortSignal,
): Promise<SavedChart> {
  const path = `/v1/chart/${encodeURIComponent(id)}`;
  return (await transport.request<ReadResponse<SavedChart>>('GET', path, { signal })).result;
}

export async function queryChartData(
  transport: Transport,
  body: ChartDataRequest,
  signal?: AbortSignal,
): Promise<QueryResult[]> {
  return (await transport.request<ChartDataResponse>('POST', '/v1/chart/data', { body, signal }))
    .result;
}

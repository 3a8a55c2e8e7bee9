import type { DownloadedFile, Transport } from '../transport/transport.ts';
import { requestFor } from './chart-plan.ts';
import type { ChartData } from './load-chart.ts';

/** The rows of the chart's query, in the order shown, from every page. */
export function downloadChart(
  transport: Transport,
  data: ChartData,
  format: 'csv' | 'xlsx',
): Promise<DownloadedFile> {
  const query = { ...data.query, orderby: data.view.sort ? [data.view.sort] : data.query.orderby };
  return transport.download('/v1/chart/data', {
    ...requestFor(data, [query]),
    result_format: format,
  });
}

import { valueKey } from '../observer/value-key.ts';
import type { DownloadedFile, Transport } from '../transport/transport.ts';
import { requestFor } from './chart-plan.ts';
import type { ChartData } from './load-chart.ts';

/** The rows that the chart shows, from every page. */
export function downloadChart(
  transport: Transport,
  data: ChartData,
  format: 'csv' | 'xlsx',
): Promise<DownloadedFile> {
  const [asked] = data.request.queries;
  // Not the viewer's sort: where the browser applies that, it would choose other rows under a limit.
  const hasSameRows = valueKey(asked?.columns) === valueKey(data.query.columns);
  const query = { ...data.query, orderby: (hasSameRows && asked?.orderby) || data.query.orderby };
  return transport.download('/v1/chart/data', {
    ...requestFor(data, [query]),
    result_format: format,
  });
}

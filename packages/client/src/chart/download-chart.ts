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
  const { query: own, view, request } = data;
  const [asked] = request.queries;
  // Under a limit the order chooses the rows, so it is the one that was asked: a top ten is sorted
  // only in the browser. An order that merely keeps pages apart is not worth sorting a whole table.
  const isOrdered =
    (view.sort ?? own.row_limit) && valueKey(asked?.columns) === valueKey(own.columns);
  const query = { ...own, orderby: (isOrdered && asked?.orderby) || own.orderby };
  return transport.download('/v1/chart/data', {
    ...requestFor(data, [query]),
    result_format: format,
  });
}

import type { ChartData } from '@porthole/client';
import type { Dataset, QueryFilter, ReadResponse } from '@porthole/protocol';
import type { ReactElement } from 'react';
import { useRequest } from '../../hooks/use-request.ts';
import { useStrings } from '../../strings/index.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { ChartFailure, ChartLoading } from '../chart-states.tsx';
import { Chart } from '../chart.tsx';
import { chartStrings } from '../strings.ts';

interface DetailDialogProps {
  data: ChartData;
  label: string;
  /** What narrows the chart's rows to one point's. */
  filters: QueryFilter[];
  onClose: () => void;
}

/** The rows behind a chart, or behind one of its points. */
export default function DetailDialog({
  data,
  label,
  filters,
  onClose,
}: DetailDialogProps): ReactElement {
  const strings = useStrings(chartStrings);
  const { datasetId, query, timeZone } = data;
  const { answer, error, reload } = useRequest<ReadResponse<Dataset>>(`/v1/dataset/${datasetId}`);
  const columns = answer?.result.columns.map(({ column_name }) => column_name) ?? [];
  // A filter may name one of the chart's own expressions, which the rows do not select.
  const resolved = [...(query.filters ?? []), ...filters].map((filter) => {
    const own = query.columns?.find(
      (one) => typeof one === 'object' && (one.label ?? one.sqlExpression) === filter.col,
    );
    return own && !columns.includes(filter.col as string) ? { ...filter, col: own } : filter;
  });
  const { granularity, time_range, time_shift, url_params } = query;
  const rows = {
    columns,
    filters: resolved,
    extras: { ...query.extras, having: undefined },
    orderby: columns.slice(0, 1).map((name): [string, boolean] => [name, true]),
    granularity,
    time_range,
    time_shift,
    url_params,
  };
  return (
    <Dialog title={strings['chart.rowsOf'](label)} size="wide" onClose={onClose}>
      {error && <ChartFailure error={error} onRetry={reload} />}
      {!answer && !error && <ChartLoading />}
      {answer && (
        <Chart
          className="ph-chart-detail"
          definition={{ datasetId, type: 'table', query: rows }}
          timeZone={query.time_zone ?? timeZone}
        />
      )}
    </Dialog>
  );
}

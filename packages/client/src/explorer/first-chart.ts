import type { ChartDefinition } from '../chart/chart-plan.ts';
import { applyChoices } from './apply-choices.ts';
import type { ExplorerContext } from './choices.ts';
import { datasetColumn, dimensionKey, kindOfColumn, metricKey } from './members.ts';

const FIRST_BARS = 20;

/** The dataset's own metric over time, else by a category, else as one number. */
export function firstChart(context: ExplorerContext): ChartDefinition {
  const { dataset } = context;
  const columns = dataset.columns.filter((one) => one.groupby);
  const time =
    datasetColumn(dataset, dataset.main_dttm_col ?? undefined) ??
    columns.find((one) => one.is_dttm);
  const by = time?.groupby ? time : columns.find((one) => kindOfColumn(one) === 'text');
  const metric = dataset.metrics.find((one) => one.metric_name !== 'count')?.metric_name ?? 'count';
  const type = by ? (by === time ? 'line' : 'bar') : 'big_number';
  const choices = {
    metrics: [metricKey(metric)],
    dimensions: by ? [dimensionKey(by.column_name)] : [],
    limit: type === 'bar' ? FIRST_BARS : undefined,
  };
  return applyChoices({ datasetId: dataset.id, type, query: {} }, choices, context);
}

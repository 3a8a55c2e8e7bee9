import type { Aggregate, Dataset, QueryMetric, QueryObject, TimeGrain } from '@porthole/protocol';
import { choicesOf } from './chart-choices.ts';

export const GRAIN_NAMES: Partial<Record<TimeGrain, string>> = {
  PT1M: 'Minute',
  PT1H: 'Hour',
  P1D: 'Day',
  P1W: 'Week',
  P1M: 'Month',
  P3M: 'Quarter',
  P1Y: 'Year',
};

const AGGREGATE_NAMES: Record<Aggregate, string> = {
  SUM: 'Sum of',
  AVG: 'Average',
  MIN: 'Lowest',
  MAX: 'Highest',
  COUNT: 'Count of',
  COUNT_DISTINCT: 'Distinct',
};

export function metricName(metric: QueryMetric): string {
  if (typeof metric === 'string') return metric === 'count' ? 'Number of rows' : metric;
  return metric.label ?? `${AGGREGATE_NAMES[metric.aggregate]} ${metric.column.column_name}`;
}

/** A name for a chart that its maker has not named, such as "Orders by month". */
export function suggestName(query: QueryObject, dataset: Dataset): string {
  const { x, grain, metric, series } = choicesOf(query);
  const isTime = dataset.columns.some((column) => column.column_name === x && column.is_dttm);
  const subject = x === undefined || metric === 'count' ? dataset.table_name : metricName(metric);
  const groups = [isTime ? GRAIN_NAMES[grain] : x, series].filter(Boolean).join(' and ');
  const words = (groups ? `${subject} by ${groups}` : subject).replaceAll('_', ' ').toLowerCase();
  return (words.charAt(0).toUpperCase() + words.slice(1)).slice(0, 250);
}

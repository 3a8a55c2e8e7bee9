import type { Dataset, FormSchema, QueryFilter, QueryObject, TimeGrain } from '@porthole/protocol';
import type { ChartOptions } from '../chart/chart-options.ts';
import type { ChartDefinition } from '../chart/chart-plan.ts';
import { grainOf, labelOf } from '../chart/query-parts.ts';
import { dimensionKey, isTimeColumn, metricKey, type AggregateLabel } from './members.ts';

export const ALL_TIME = 'No filter';

/** What the explorer's controls cover of a chart. Undefined turns a setting off. */
export interface ExplorerChoices {
  type: string;
  /** Keys of the metrics on offer. With none, a table shows raw rows. */
  metrics: string[];
  /** Keys of the dimensions on offer. */
  dimensions: string[];
  /** Without the time range. */
  filters: QueryFilter[];
  timeColumn: string | undefined;
  timeRange: string;
  grain: TimeGrain | undefined;
  /** Offsets, such as `1 year ago`. */
  compare: string[];
  /** The label of a metric or a dimension. */
  sort: string | undefined;
  ascending: boolean;
  limit: number | undefined;
  /** How many series to keep. */
  top: number | undefined;
  others: boolean;
  /** How many periods to forecast. */
  forecast: number | undefined;
  /** The percentage of the rows to estimate from. */
  sample: number | undefined;
  options: ChartOptions;
}

/** What the explorer needs to know of a chart type. */
export interface TypeRules {
  name: string;
  columns?: [min: number, max: number];
  metrics?: [min: number, max: number];
  optionsSchema?: FormSchema;
  isReadable?: boolean;
}

export interface ExplorerContext {
  dataset: Dataset;
  typeOf: (name: string) => TypeRules | undefined;
  aggregateLabel: AggregateLabel;
}

export function boundsOf(
  type: TypeRules | undefined,
  part: 'columns' | 'metrics',
): [number, number] {
  return type?.[part] ?? [0, Infinity];
}

/** The filter that the time range control stands for. `time_range` takes its place where it is set. */
export function rangeFilterOf(query: QueryObject): QueryFilter | undefined {
  if (query.time_range) return undefined;
  return query.filters?.find(({ op, col }) => op === 'TEMPORAL_RANGE' && typeof col === 'string');
}

export function readChoices(definition: ChartDefinition, dataset: Dataset): ExplorerChoices {
  const { type, query, options = {} } = definition;
  const range = rangeFilterOf(query);
  const axis = query.columns?.find((one) => isTimeColumn(dataset, one));
  const [sort] = query.orderby ?? [];
  const periods = query.post_processing?.find((step) => step.operation === 'prophet')?.options
    ?.periods;
  const timeColumns = [
    range?.col,
    query.granularity,
    typeof axis === 'object' ? axis.sqlExpression : axis,
    dataset.main_dttm_col,
    dataset.columns.find((one) => one.is_dttm)?.column_name,
  ];
  return {
    type,
    metrics: [...new Set(query.metrics?.map(metricKey))],
    dimensions: [...new Set(query.columns?.map(dimensionKey))],
    filters: query.filters?.filter((one) => one !== range) ?? [],
    timeColumn: timeColumns.find((one): one is string => typeof one === 'string' && one !== ''),
    timeRange: query.time_range || String(range?.val ?? ALL_TIME),
    grain: grainOf(axis),
    compare: query.time_offsets ?? [],
    sort: sort && labelOf(sort[0]),
    ascending: sort?.[1] ?? false,
    limit: query.row_limit || undefined,
    top: query.series_limit || undefined,
    others: query.group_others_when_limit_reached === true,
    forecast: periods == null ? undefined : Number(periods),
    sample: query.sample_percent ?? undefined,
    options,
  };
}

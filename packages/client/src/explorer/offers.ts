import type { QueryColumn, QueryObject } from '@porthole/protocol';
import type { ChartDefinition } from '../chart/chart-plan.ts';
import { grainOf, isOpenEnded } from '../chart/query-parts.ts';
import { boundsOf, readChoices, type ExplorerContext } from './choices.ts';
import { datasetColumn, isTimeColumn, kindOfColumn } from './members.ts';

/** Which settings make sense for a chart as it stands. */
export type Offers = Record<'grain' | 'compare' | 'sort' | 'top' | 'forecast', boolean>;

/** What keeps a chart from being drawn. */
export type ExplorerNeed =
  | { kind: 'more' | 'fewer'; part: 'metrics' | 'columns'; count: number }
  | { kind: 'anything' | 'period' | 'number' | 'time' };

/** Built-in types with no place for a second period. A host's types are offered everything. */
const ONE_PERIOD = new Set(['pie', 'scatter', 'heatmap', 'histogram', 'box_plot', 'pivot_table']);

/** With no metric, these show how the numbers in their first column are spread. */
const DISTRIBUTIONS = new Set(['histogram', 'box_plot']);

/** The dimensions whose top values can be kept: those after the axis, or a lone one that is no time. */
export function seriesOf({ columns }: QueryObject): QueryColumn[] {
  const all = columns ?? [];
  return all.length > 1 || grainOf(all[0]) ? all.slice(1) : all;
}

export function offersFor(
  { type, query }: ChartDefinition,
  { dataset, typeOf }: ExplorerContext,
): Offers {
  const columns = query.columns ?? [];
  const isGrouped = Boolean(query.metrics?.length);
  const isNumber = type === 'big_number';
  const spansPeriods = isGrouped && !ONE_PERIOD.has(type);
  const isOneTimeline = columns.length === 1 && grainOf(columns[0]) !== undefined;
  return {
    grain: isGrouped && columns.some((one) => isTimeColumn(dataset, one)),
    compare: spansPeriods && dataset.columns.some((one) => one.is_dttm),
    sort: !isNumber && columns.length > 0,
    // A pivot's totals would count the series that it leaves out.
    top: isGrouped && !isNumber && type !== 'pivot_table' && seriesOf(query).length > 0,
    forecast: spansPeriods && isOneTimeline && !typeOf(type)?.isReadable,
  };
}

export function needsOf(
  definition: ChartDefinition,
  { dataset, typeOf }: ExplorerContext,
): ExplorerNeed[] {
  const { type, query } = definition;
  const needs: ExplorerNeed[] = [];
  const counts = {
    metrics: query.metrics?.length ?? 0,
    columns: (query.columns?.length ?? 0) + Number(query.is_timeseries === true),
  };
  for (const part of ['metrics', 'columns'] as const) {
    const [min, max] = boundsOf(typeOf(type), part);
    if (counts[part] < min) needs.push({ kind: 'more', part, count: min - counts[part] });
    if (counts[part] > max) needs.push({ kind: 'fewer', part, count: counts[part] - max });
  }
  if (needs.length === 0 && counts.metrics + counts.columns === 0) needs.push({ kind: 'anything' });
  const first = datasetColumn(dataset, query.columns?.[0]);
  const kind = first && kindOfColumn(first);
  const measuresColumn =
    DISTRIBUTIONS.has(type) && counts.metrics === 0 && !query.post_processing?.length;
  if (measuresColumn && kind && kind !== 'number') needs.push({ kind: 'number' });
  if (type === 'big_number' && kind && kind !== 'time') needs.push({ kind: 'time' });
  const { compare, timeRange } = readChoices(definition, dataset);
  if (compare.length > 0 && isOpenEnded(timeRange)) needs.push({ kind: 'period' });
  return needs;
}

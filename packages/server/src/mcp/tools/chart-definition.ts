import type { ChartDataRequest, QueryObject, SavedChart } from '@porthole/protocol';
import { z } from 'zod';
import { mentionsAny, withheldNames } from '../../datasets/withheld.ts';
import { badRequest } from '../../http/api-error.ts';
import type { ToolContext, ToolData } from '../tool.ts';
import { queryInput, toQuery } from './query-input.ts';
import { FOR_MODEL } from './shared.ts';

/** What the chart app and the explorer take. */
export interface Definition {
  datasetId: number;
  type: string;
  query: QueryObject;
  options: ToolData;
  timeZone?: string | undefined;
}

const TYPES = [
  'line',
  'area',
  'bar',
  'pie',
  'scatter',
  'heatmap',
  'histogram',
  'box_plot',
  'big_number',
  'table',
  'pivot_table',
] as const;
const isAggregate = (column: unknown): boolean =>
  typeof column === 'object' &&
  column !== null &&
  'aggregate' in column &&
  Boolean(column.aggregate);

/** Superset's tools say `xy` with a `kind`, and name the axes. */
function fromSupersetConfig(given: unknown): unknown {
  const { chart_type, kind, x, y, group_by, dimension, metric, columns, metrics, ...rest } =
    (given ?? {}) as ToolData;
  const list = (...values: unknown[]): unknown[] => values.flat().filter((value) => value != null);
  return {
    ...rest,
    chart_type: chart_type === 'xy' ? (kind ?? 'line') : chart_type,
    columns: list(x, dimension, columns, group_by).filter((one) => !isAggregate(one)),
    metrics: list(y, metric, metrics, list(columns).filter(isAggregate)),
  };
}

export const configSchema = z.preprocess(
  fromSupersetConfig,
  queryInput.extend({
    chart_type: z.enum(TYPES),
    stacked: z.boolean().optional(),
    horizontal: z.boolean().optional(),
  }),
);
export async function define(
  datasetId: number,
  given: z.output<typeof configSchema>,
  { services, principal }: ToolContext,
): Promise<Definition> {
  const { chart_type: type, stacked, horizontal } = given;
  if (!given.metrics?.length && !['table', 'histogram', 'box_plot', 'scatter'].includes(type))
    throw badRequest(`A ${type} chart needs a metric.`);
  const input = { ...given, columns: given.columns?.length ? given.columns : undefined };
  return {
    datasetId,
    type,
    query: toQuery(input, await services.datasets.get(principal, datasetId, FOR_MODEL)),
    options: { stacked, horizontal },
  };
}

export function definitionOf(chart: SavedChart): Definition {
  const context = JSON.parse(chart.query_context ?? 'null') as ChartDataRequest | null;
  const query = context?.queries[0];
  if (!query) throw badRequest(`The chart "${chart.slice_name}" has no query.`);
  return {
    datasetId: chart.datasource_id,
    type: chart.viz_type,
    query,
    options: JSON.parse(chart.params) as ToolData,
    timeZone: context.time_zone ?? undefined,
  };
}

export const requestOf = ({ datasetId, query, timeZone }: Definition): ChartDataRequest => ({
  datasource: { id: datasetId, type: 'table' },
  queries: [query],
  time_zone: timeZone,
});
export const savedForm = (definition: Definition): object => ({
  viz_type: definition.type,
  params: definition.options,
  query_context: requestOf(definition),
});

export function exploreUrl(definition: Definition, { origin }: ToolContext): string {
  return `${origin}/charts/new?${new URLSearchParams({ dataset: String(definition.datasetId), definition: JSON.stringify(definition) })}`;
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** Whether a saved chart's query or options name what is withheld from models. */
export async function namesWithheld(
  { datasetId, query, options }: Definition,
  { services }: ToolContext,
): Promise<boolean> {
  const dataset = await services.datasets.find(datasetId);
  const names = dataset ? withheldNames(dataset) : [];
  return textsIn([query, options]).some((text) => mentionsAny(text, names));
}

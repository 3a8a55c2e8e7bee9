import type { QueryColumn, QueryMetric, QueryObject, TimeGrain } from '@porthole/protocol';
import type { ChartDefinition } from '../chart/chart-plan.ts';
import { grainOf, labelOf } from '../chart/query-parts.ts';
import { valueKey } from '../observer/value-key.ts';
import {
  boundsOf,
  rangeFilterOf,
  readChoices,
  type ExplorerChoices,
  type ExplorerContext,
} from './choices.ts';
import { dimensionKey, dimensionsOf, isTimeColumn, metricsOf, type Member } from './members.ts';
import { offersFor, seriesOf } from './offers.ts';

const DEFAULT_GRAIN = 'P1M';

/** Beyond a type's most, the newest choice takes the last place. */
function pick<Item>(members: Member<Item>[], keys: string[], max: number): Item[] {
  const kept = keys.length > max && max > 0 ? [...keys.slice(0, max - 1), ...keys.slice(-1)] : keys;
  return kept.flatMap((key) => members.find((one) => one.key === key)?.item ?? []);
}

function withGrain(column: QueryColumn, timeGrain: TimeGrain | undefined): QueryColumn {
  if (typeof column === 'object') {
    const isPlain = !timeGrain && labelOf(column) === column.sqlExpression;
    return isPlain ? column.sqlExpression : { ...column, columnType: 'BASE_AXIS', timeGrain };
  }
  return timeGrain
    ? { sqlExpression: column, label: column, columnType: 'BASE_AXIS', timeGrain }
    : column;
}

function selected(query: QueryObject): (QueryColumn | QueryMetric)[] {
  return [...(query.columns ?? []), ...(query.metrics ?? [])];
}

/** Time runs forwards; anything else goes from the largest down. */
function usualOrder({ columns, metrics }: QueryObject): QueryObject['orderby'] {
  if (!columns?.[0] || !metrics?.[0]) return undefined;
  return grainOf(columns[0]) ? [[labelOf(columns[0]), true]] : [[labelOf(metrics[0]), false]];
}

/** Brings what refers to metrics and dimensions in line with new ones. */
function follow(before: QueryObject, query: QueryObject): void {
  const labels = new Set(selected(query).map(labelOf));
  const isGone = (item: QueryColumn | QueryMetric): boolean =>
    !labels.has(labelOf(item)) &&
    (!before.metrics !== !query.metrics || selected(before).map(labelOf).includes(labelOf(item)));
  const wasUsual = valueKey(before.orderby) === valueKey(usualOrder(before));
  const order = wasUsual ? [] : query.orderby?.filter(([item]) => !isGone(item));
  query.orderby = order?.length ? order : usualOrder(query);
  if (query.series_limit_metric && isGone(query.series_limit_metric))
    delete query.series_limit_metric;
  if (query.series_columns && valueKey(before.columns) !== valueKey(query.columns))
    query.series_columns = seriesOf(query);
}

function setForecast(query: QueryObject, periods: number | undefined): void {
  const steps = query.post_processing ?? [];
  const axis = query.columns?.[0];
  const old = steps.find((step) => step.operation === 'prophet');
  const time = axis && grainOf(axis) && { index: labelOf(axis), time_grain: grainOf(axis) };
  const options = { confidence_interval: 0.8, ...old?.options, ...time, periods };
  const own = periods === undefined ? [] : [{ operation: 'prophet' as const, options }];
  const next = old ? steps.flatMap((step) => (step === old ? own : step)) : [...steps, ...own];
  query.post_processing = next.length > 0 ? next : undefined;
}

/** Rewrites only what `change` names, and what depends on it. The rest of the chart stays as it is. */
export function applyChoices(
  definition: ChartDefinition,
  change: Partial<ExplorerChoices>,
  context: ExplorerContext,
): ChartDefinition {
  const { dataset, typeOf, aggregateLabel } = context;
  const before = definition.query;
  const query = { ...before };
  const old = readChoices(definition, dataset);
  const now = { ...old, ...change };
  const has = (...keys: (keyof ExplorerChoices)[]): boolean =>
    keys.some((key) => valueKey(now[key]) !== valueKey(old[key]));
  const type = typeOf(now.type);
  const isTime = (column: QueryColumn): boolean => isTimeColumn(dataset, column);

  if (has('metrics')) {
    const members = metricsOf(dataset, before.metrics ?? [], aggregateLabel);
    const metrics = pick(members, now.metrics, boundsOf(type, 'metrics')[1]);
    query.metrics = metrics.length > 0 || boundsOf(type, 'metrics')[0] > 0 ? metrics : undefined;
  }
  if (has('type') && now.metrics.length === 0 && boundsOf(type, 'metrics')[0] === 0)
    delete query.metrics;
  if (has('dimensions')) {
    const members = dimensionsOf(dataset, before.columns ?? []);
    query.columns = pick(members, now.dimensions, boundsOf(type, 'columns')[1]);
  }
  const axis = query.columns?.find(isTime);
  const isNewAxis = axis !== undefined && !before.columns?.includes(axis);
  if (axis && (has('grain') || isNewAxis || !before.metrics !== !query.metrics)) {
    const grain = has('grain') ? now.grain : (now.grain ?? DEFAULT_GRAIN);
    const grained = withGrain(axis, query.metrics ? grain : undefined);
    const columns = query.columns ?? [];
    // A plot's time belongs on its axis, whenever it was chosen.
    query.columns =
      isNewAxis && !type?.isReadable
        ? [grained, ...columns.filter((one) => one !== axis)]
        : columns.map((one) => (one === axis ? grained : one));
    if (query.extras?.time_grain_sqla) query.extras = { ...query.extras, time_grain_sqla: grain };
  }
  if (has('metrics', 'dimensions', 'grain')) follow(before, query);

  let range = rangeFilterOf(before);
  if (has('timeRange', 'timeColumn') && now.timeColumn) {
    if (before.time_range)
      Object.assign(query, { time_range: now.timeRange, granularity: now.timeColumn });
    else range = { ...range, col: now.timeColumn, op: 'TEMPORAL_RANGE', val: now.timeRange };
  }
  if (has('filters') || range !== rangeFilterOf(before))
    query.filters = [...(range ? [range] : []), ...now.filters];

  if (has('sort', 'ascending')) {
    const [first, ...rest] = before.orderby ?? [];
    const by = has('sort') ? now.sort : first?.[0];
    query.orderby = by
      ? [[by, now.ascending], ...rest.filter(([item]) => labelOf(item) !== now.sort)]
      : undefined;
  }
  if (has('limit')) query.row_limit = now.limit;
  if (has('sample')) query.sample_percent = now.sample;

  // A setting goes when an edit takes its control away, and stays if it never had one.
  const offered = offersFor(definition, context);
  const offers = offersFor({ ...definition, type: now.type, query }, context);
  const isBetweenMetrics = query.metrics?.length === 0;
  const lost = (key: keyof typeof offers): boolean =>
    offered[key] && !offers[key] && !isBetweenMetrics;
  if (lost('sort')) Object.assign(query, { orderby: undefined, row_limit: undefined });
  if (has('compare') || lost('compare'))
    query.time_offsets = offers.compare && now.compare.length > 0 ? now.compare : undefined;
  if (has('top', 'others') || lost('top')) {
    const top = offers.top ? now.top : undefined;
    query.series_limit = top;
    query.series_columns = top ? (old.top ? query.series_columns : seriesOf(query)) : undefined;
    query.group_others_when_limit_reached = (top !== undefined && now.others) || undefined;
  }
  if (lost('forecast')) setForecast(query, undefined);
  else if (has('forecast') || (now.forecast !== undefined && has('grain', 'dimensions')))
    setForecast(query, now.forecast);

  const options = has('options') ? now.options : definition.options;
  // Through JSON, which drops what was turned off.
  return JSON.parse(
    JSON.stringify({ ...definition, type: now.type, query, options }),
  ) as ChartDefinition;
}

/** The same chart as another type, without what that has no room for. */
export function withType(
  definition: ChartDefinition,
  name: string,
  context: ExplorerContext,
): ChartDefinition {
  if (name === definition.type) return definition;
  const type = context.typeOf(name);
  const { metrics, dimensions, options } = readChoices(definition, context.dataset);
  const known = (of: string): string[] =>
    Object.keys(context.typeOf(of)?.optionsSchema?.properties ?? {});
  const fits = ([key]: [string, unknown]): boolean =>
    known(name).includes(key) || !known(definition.type).includes(key);
  // A big number has room only for its trend.
  const usable =
    name === 'big_number'
      ? (definition.query.columns ?? [])
          .filter((one) => isTimeColumn(context.dataset, one))
          .map(dimensionKey)
      : dimensions;
  const change = {
    type: name,
    metrics: metrics.slice(0, boundsOf(type, 'metrics')[1]),
    dimensions: usable.slice(0, boundsOf(type, 'columns')[1]),
    options: Object.fromEntries(Object.entries(options).filter(fits)),
  };
  return applyChoices(definition, change, context);
}

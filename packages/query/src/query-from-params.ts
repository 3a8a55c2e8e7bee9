import { TIMESTAMP_LABEL } from './plan/dimensions.ts';

type Params = Record<string, unknown>;

function listOf(value: unknown): unknown[] {
  return [value].flat().filter((item) => item !== null && item !== undefined && item !== '');
}

function conditionsOf(params: Params): Params {
  const adhoc = listOf(params.adhoc_filters) as Params[];
  const sql = (clause: string): string =>
    adhoc
      .filter((one) => one.expressionType === 'SQL' && (one.clause ?? 'WHERE') === clause)
      // The line break ends a trailing comment.
      .map(({ sqlExpression }) => `(${String(sqlExpression)}\n)`)
      .join(' AND ');
  return {
    filters: adhoc
      .filter(({ expressionType }) => expressionType !== 'SQL')
      .map(({ subject, operator, comparator }) => ({
        col: subject,
        op: operator,
        val: comparator,
      })),
    extras: { where: sql('WHERE'), having: sql('HAVING'), time_grain_sqla: params.time_grain_sqla },
    ...periodOf(params, adhoc),
  };
}

function periodOf({ granularity_sqla, time_range, x_axis }: Params, adhoc: Params[]): Params {
  if (granularity_sqla) return { granularity: granularity_sqla, time_range };
  // Superset leaves this behind in charts whose range has moved to a filter.
  if (!time_range || time_range === 'No filter') return {};
  if (adhoc.some(({ operator }) => operator === 'TEMPORAL_RANGE')) return { time_range };
  return { time_range, granularity: typeof x_axis === 'string' ? x_axis : TIMESTAMP_LABEL };
}

/** Each of `order_by_cols` is JSON text, such as `["day", false]`. */
function sortKeyOf(item: unknown): unknown {
  try {
    return typeof item === 'string' ? JSON.parse(item) : item;
  } catch {
    return item;
  }
}

/** The first setting that would change a chart's numbers, and that `queryFromParams` does not read. */
export function unreadParam(params: Params): string | undefined {
  const isSet = (value: unknown): boolean =>
    listOf(value).some((one) => one !== false && one !== 'None' && one !== 'values');
  return [
    'rolling_type',
    'percent_metrics',
    'contributionMode',
    'resample_rule',
    'forecastEnabled',
    ...(listOf(params.time_compare).length > 0 ? ['comparison_type'] : []),
  ].find((name) => isSet(params[name]));
}

/**
 * The query that a chart's `params` describe in Superset's words, for a chart saved without a
 * `query_context`. Undefined when they describe none. The caller validates it.
 */
export function queryFromParams(params: Params): Params | undefined {
  const raw = listOf(params.all_columns);
  const isRaw = raw.length > 0 && params.query_mode !== 'aggregate';
  const metrics = listOf(params.metrics ?? params.metric);
  const axis = listOf(params.x_axis).map((column) => ({
    ...(typeof column === 'string' ? { sqlExpression: column, label: column } : (column as Params)),
    columnType: 'BASE_AXIS',
    timeGrain: params.time_grain_sqla,
  }));
  const series = [params.groupby, params.groupbyRows, params.groupbyColumns].flatMap(listOf);
  const columns = isRaw ? raw : [...axis, ...series];
  if (columns.length === 0 && metrics.length === 0) return undefined;

  const orderby =
    axis.length > 0
      ? [[axis[0], true]]
      : [...listOf(params.timeseries_limit_metric), ...metrics]
          .slice(0, 1)
          .map((metric) => [metric, params.order_desc === false]);
  const seriesLimit = Number(params.series_limit ?? params.limit);
  return {
    columns,
    ...(isRaw ? { orderby: listOf(params.order_by_cols).map(sortKeyOf) } : { metrics, orderby }),
    ...conditionsOf(params),
    ...(!isRaw &&
      axis.length > 0 &&
      seriesLimit > 0 && {
        series_columns: series,
        series_limit: seriesLimit,
        series_limit_metric: params.timeseries_limit_metric,
        order_desc: params.order_desc,
      }),
    time_offsets: listOf(params.time_compare),
    row_limit: Number(params.row_limit) || undefined,
  };
}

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
    granularity: params.granularity_sqla,
    time_range: params.granularity_sqla ? params.time_range : undefined,
  };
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
      : metrics.slice(0, 1).map((metric) => [metric, params.order_desc === false]);
  const seriesLimit = Number(params.series_limit ?? params.limit);
  return {
    columns,
    ...(isRaw ? {} : { metrics, orderby }),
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

type Params = Record<string, unknown>;

function listOf(value: unknown): unknown[] {
  return [value].flat().filter((item) => item !== null && item !== undefined && item !== '');
}

function toFilter(adhoc: unknown): unknown {
  const { subject, operator, comparator } = adhoc as Params;
  return { col: subject, op: operator, val: comparator };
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
  const columns = isRaw ? raw : [...axis, ...listOf(params.groupby)];
  if (columns.length === 0 && metrics.length === 0) return undefined;

  const orderby =
    axis.length > 0
      ? [[axis[0], true]]
      : metrics.slice(0, 1).map((metric) => [metric, params.order_desc === false]);
  return {
    columns,
    ...(isRaw ? {} : { metrics, orderby }),
    filters: listOf(params.adhoc_filters).map(toFilter),
    row_limit: Number(params.row_limit) || undefined,
  };
}

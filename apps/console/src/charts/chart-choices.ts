import type { Dataset, QueryColumn, QueryMetric, QueryObject, TimeGrain } from '@porthole/protocol';

export const CHART_TYPES = ['line', 'bar', 'table'] as const;

/** What the editor's controls show. With no `x`, the chart is the table's own rows. */
export interface ChartChoices {
  x?: string;
  grain: TimeGrain;
  metric: QueryMetric;
  series?: string;
}

const RAW_ROWS = 100;
const TOP_CATEGORIES = 20;
const MOST_POINTS = 10_000;

function nameOf(column: QueryColumn | undefined): string | undefined {
  return typeof column === 'string' ? column : column?.sqlExpression;
}

export function choicesOf({ columns, metrics, extras }: QueryObject): ChartChoices {
  const [x, series] = metrics ? (columns ?? []) : [];
  return {
    x: nameOf(x),
    grain: (typeof x === 'object' ? x.timeGrain : undefined) ?? extras?.time_grain_sqla ?? 'P1D',
    metric: metrics?.[0] ?? 'count',
    series: nameOf(series),
  };
}

export function queryOf({ x, grain, metric, series }: ChartChoices, dataset: Dataset): QueryObject {
  const column = dataset.columns.find(({ column_name }) => column_name === x);
  if (!column) {
    return { columns: dataset.columns.map(({ column_name }) => column_name), row_limit: RAW_ROWS };
  }
  const name = column.column_name;
  const axis: QueryColumn = column.is_dttm
    ? { columnType: 'BASE_AXIS', sqlExpression: name, label: name, timeGrain: grain }
    : name;
  const split = series !== undefined && series !== name ? [series] : [];
  const grouping = { columns: [axis, ...split], metrics: [metric] };

  // Keeping only the largest rows of a split chart would leave holes in its categories.
  if (column.is_dttm || column.type_generic === 0 || split.length > 0) {
    return { ...grouping, orderby: [[name, true]], row_limit: MOST_POINTS };
  }
  return {
    ...grouping,
    orderby: [
      [metric, false],
      [name, true],
    ],
    row_limit: TOP_CATEGORIES,
  };
}

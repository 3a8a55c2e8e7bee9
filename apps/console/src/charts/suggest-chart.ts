import type {
  Aggregate,
  Dataset,
  DatasetColumn,
  QueryMetric,
  QueryObject,
  TimeGrain,
} from '@porthole/protocol';
import type { ChartDefinition } from '@porthole/react';

/** Runs a query of aggregates, and gives its one row. */
export type Measure = (query: QueryObject) => Promise<Record<string, unknown>>;

const DAY_MS = 86_400_000;

/** The longest span, in days, that each grain draws without crowding. */
const GRAIN_SPANS: [TimeGrain, number][] = [
  ['PT1M', 0.2],
  ['PT1H', 7],
  ['P1D', 200],
  ['P1W', 500],
  ['P1M', 15 * 365],
];

const MOST_COLUMNS_TRIED = 8;
const FEW_CATEGORIES = 50;
const TOP_CATEGORIES = 20;
const RAW_ROWS = 100;

function aggregate(aggregate: Aggregate, column: DatasetColumn, label: string): QueryMetric {
  return {
    expressionType: 'SIMPLE',
    aggregate,
    column: { column_name: column.column_name },
    label,
  };
}

/** Undefined when the column holds no span of time. */
async function fitGrain(column: DatasetColumn, measure: Measure): Promise<TimeGrain | undefined> {
  const { earliest, latest } = await measure({
    metrics: [aggregate('MIN', column, 'earliest'), aggregate('MAX', column, 'latest')],
  });
  const days = (Number(latest) - Number(earliest)) / DAY_MS;
  if (!(days > 0)) return undefined;
  const grain = GRAIN_SPANS.find(([, most]) => days <= most)?.[0] ?? 'P1Y';
  return grain.startsWith('PT') && /^date$/i.test(column.type) ? 'P1D' : grain;
}

/** A column whose values repeat. Counting names or ids would draw a row of equal bars. */
async function findCategory(dataset: Dataset, measure: Measure): Promise<string | undefined> {
  const columns = dataset.columns
    .filter((column) => column.groupby && /char|text|string|enum|bool/i.test(column.type))
    .slice(0, MOST_COLUMNS_TRIED);
  if (columns.length === 0) return undefined;
  const row = await measure({
    metrics: ['count', ...columns.map((column, i) => aggregate('COUNT_DISTINCT', column, `n${i}`))],
  });
  const repeating = columns
    .map((column, i) => ({ name: column.column_name, values: Number(row[`n${i}`]) }))
    .filter(({ values }) => values > 1 && values <= Number(row.count) / 2);
  return (repeating.find(({ values }) => values <= FEW_CATEGORIES) ?? repeating[0])?.name;
}

/** Rows over time, else the top categories, else the rows themselves. */
export async function suggestChart(dataset: Dataset, measure: Measure): Promise<ChartDefinition> {
  const draft = (type: string, query: QueryObject): ChartDefinition => ({
    datasetId: dataset.id,
    type,
    query,
  });

  const time =
    dataset.columns.find((column) => column.column_name === dataset.main_dttm_col) ??
    dataset.columns.find((column) => column.is_dttm);
  const timeGrain = time && (await fitGrain(time, measure));
  if (timeGrain) {
    const name = time.column_name;
    return draft('line', {
      columns: [{ columnType: 'BASE_AXIS', sqlExpression: name, label: name, timeGrain }],
      metrics: ['count'],
      orderby: [[name, true]],
    });
  }

  const category = await findCategory(dataset, measure);
  if (category === undefined) {
    const columns = dataset.columns.map(({ column_name }) => column_name);
    return draft('table', { columns, row_limit: RAW_ROWS });
  }
  return draft('bar', {
    columns: [category],
    metrics: ['count'],
    orderby: [['count', false]],
    row_limit: TOP_CATEGORIES,
  });
}

import type {
  Aggregate,
  Dataset,
  DatasetColumn,
  QueryColumn,
  QueryMetric,
} from '@porthole/protocol';
import { labelOf } from '../chart/query-parts.ts';

/** Words an aggregate of a column, such as "Sum of Amount". It becomes the metric's label. */
export type AggregateLabel = (aggregate: Aggregate, column: string) => string;

/** A metric or a dimension that can be chosen. */
export interface Member<Item> {
  key: string;
  title: string;
  item: Item;
}

const KINDS = ['number', 'text', 'time', 'boolean'] as const;
export type ColumnKind = (typeof KINDS)[number];

export function kindOfColumn(column: DatasetColumn): ColumnKind {
  return column.is_dttm ? 'time' : KINDS[column.type_generic];
}

export function titleOfColumn(column: DatasetColumn): string {
  return column.verbose_name || column.column_name;
}

export function datasetColumn(
  dataset: Dataset,
  column: QueryColumn | undefined,
): DatasetColumn | undefined {
  const name = typeof column === 'object' ? column.sqlExpression : column;
  return dataset.columns.find((one) => one.column_name === name);
}

export function isTimeColumn(dataset: Dataset, column: QueryColumn | undefined): boolean {
  const own = datasetColumn(dataset, column);
  return own !== undefined && kindOfColumn(own) === 'time';
}

export function metricKey(metric: QueryMetric): string {
  if (typeof metric === 'string') return `metric:${metric}`;
  return 'aggregate' in metric
    ? `${metric.aggregate}:${metric.column.column_name}`
    : `sql:${labelOf(metric)}`;
}

export function dimensionKey(column: QueryColumn): string {
  return `column:${typeof column === 'string' ? column : column.sqlExpression}`;
}

/** What a query holds stands in for the dataset's own, so that its labels and SQL are kept. */
function withOwn<Item>(offered: Member<Item>[], own: Member<Item>[]): Member<Item>[] {
  return [...new Map([...offered, ...own].map((member) => [member.key, member])).values()];
}

function aggregatesOf(column: DatasetColumn): Aggregate[] {
  const isQuantity = kindOfColumn(column) === 'number' && !/(^|_)id$/i.test(column.column_name);
  return isQuantity ? ['SUM', 'AVG', 'MIN', 'MAX', 'COUNT_DISTINCT'] : ['COUNT_DISTINCT'];
}

/** Saved metrics, then aggregates of columns, those of quantities first. */
export function metricsOf(
  dataset: Dataset,
  own: QueryMetric[],
  word: AggregateLabel,
): Member<QueryMetric>[] {
  const titles = new Map(dataset.metrics.map((one) => [one.metric_name, one.verbose_name]));
  const uses = new Map<string, number>();
  for (const title of dataset.columns.map(titleOfColumn))
    uses.set(title, (uses.get(title) ?? 0) + 1);
  const aggregates = dataset.columns
    .toSorted((a, b) => aggregatesOf(b).length - aggregatesOf(a).length)
    .flatMap((column) => {
      const { column_name } = column;
      // A label names a column of the result, so two must not share one.
      const title = uses.get(titleOfColumn(column)) === 1 ? titleOfColumn(column) : column_name;
      return aggregatesOf(column).map((aggregate): QueryMetric => ({
        expressionType: 'SIMPLE',
        aggregate,
        column: { column_name },
        label: word(aggregate, title),
      }));
    });
  const member = (item: QueryMetric): Member<QueryMetric> => ({
    key: metricKey(item),
    title: (typeof item === 'string' && titles.get(item)) || labelOf(item),
    item,
  });
  return withOwn([...titles.keys(), ...aggregates].map(member), own.map(member));
}

export function dimensionsOf(dataset: Dataset, own: QueryColumn[]): Member<QueryColumn>[] {
  const titles = new Map(dataset.columns.map((one) => [one.column_name, one.verbose_name]));
  const member = (item: QueryColumn): Member<QueryColumn> => ({
    key: dimensionKey(item),
    title: titles.get(labelOf(item)) || labelOf(item),
    item,
  });
  const offered = dataset.columns.filter((one) => one.groupby).map((one) => one.column_name);
  return withOwn(offered.map(member), own.map(member));
}

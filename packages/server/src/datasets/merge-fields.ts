import type { TableColumn } from '@porthole/connectors';
import type {
  DatasetColumn,
  DatasetColumnInput,
  DatasetMetric,
  DatasetUpdate,
} from '@porthole/protocol';
import { badRequest } from '../http/api-error.ts';
import { genericType } from './discover-table.ts';

const COUNT: DatasetMetric = {
  metric_name: 'count',
  verbose_name: 'Count',
  expression: 'COUNT(*)',
  description: null,
  d3format: null,
};

function newColumn(column_name: string): DatasetColumn {
  return {
    column_name,
    verbose_name: null,
    type: '',
    type_generic: genericType('string'),
    is_dttm: false,
    expression: null,
    description: null,
    d3format: null,
    groupby: true,
    filterable: true,
  };
}

export function withType(column: DatasetColumn, { kind, type }: TableColumn): DatasetColumn {
  return { ...column, type, type_generic: genericType(kind), is_dttm: kind === 'temporal' };
}

function requireDistinct(names: string[], field: 'columns' | 'metrics'): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw badRequest(`Two ${field} are named "${repeated}".`, { field });
}

/** What the warehouse has now, keeping what people wrote about each column, and the calculated ones. */
export function withDiscovered(columns: DatasetColumn[], found: TableColumn[]): DatasetColumn[] {
  const known = new Map(
    columns.filter(({ expression }) => !expression).map((one) => [one.column_name, one]),
  );
  return [
    ...found.map((one) => withType(known.get(one.name) ?? newColumn(one.name), one)),
    ...columns.filter(({ expression }) => expression),
  ];
}

export function mergeColumns(
  columns: DatasetColumn[],
  inputs: DatasetColumnInput[] | undefined,
): DatasetColumn[] {
  const known = new Map(columns.map((one) => [one.column_name, one]));
  const discovered = new Map([...known].filter(([, { expression }]) => !expression));
  const calculated = inputs ? [] : columns.filter(({ expression }) => expression);
  for (const { expression: text, ...input } of inputs ?? []) {
    const name = input.column_name;
    const before = known.get(name);
    const expression = (text === undefined ? before?.expression : text?.trim()) || null;
    if (expression) calculated.push({ ...(before ?? newColumn(name)), ...input, expression });
    else if (discovered.has(name)) discovered.set(name, { ...(before as DatasetColumn), ...input });
    else
      throw badRequest(`There is no column "${name}". To add one, give its expression.`, {
        field: 'columns',
      });
  }
  const merged = [...discovered.values(), ...calculated];
  requireDistinct(
    merged.map(({ column_name }) => column_name),
    'columns',
  );
  return merged;
}

export function mergeMetrics(
  metrics: DatasetMetric[],
  inputs: DatasetUpdate['metrics'],
): DatasetMetric[] {
  const blank = { verbose_name: null, description: null, d3format: null };
  const known = (name: string): DatasetMetric | undefined =>
    metrics.find((one) => one.metric_name === name);
  const merged =
    inputs?.map((input) => ({ ...blank, ...known(input.metric_name), ...input })) ?? metrics;
  const names = merged.map(({ metric_name }) => metric_name);
  requireDistinct(names, 'metrics');
  return names.includes(COUNT.metric_name)
    ? merged
    : [known(COUNT.metric_name) ?? COUNT, ...merged];
}

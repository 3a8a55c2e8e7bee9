// What `ai: hidden` keeps from language models.
import type { QueryColumn, QueryMetric } from '@porthole/protocol';
import type { Selection } from '@porthole/query';
import { forbidden, type ApiError } from '../http/api-error.ts';
import type { DatasetRecord } from './dataset-record.ts';

const wordsOf = (text: string): string =>
  ` ${(text.toLowerCase().match(/[\p{L}\p{N}_]+|[^\s"`]/gu) ?? []).join(' ')} `;

/** Whether a text holds one of the names as whole words, in any case and any quotes. */
export function mentionsAny(text: string, names: Iterable<string>): boolean {
  const words = wordsOf(text);
  return [...names].some((name) => words.includes(wordsOf(name)));
}

export function withheldColumns(datasets: DatasetRecord[]): Set<string> {
  return new Set(
    datasets.flatMap(({ columns }) =>
      columns.filter(({ ai }) => ai === 'hidden').map(({ column_name }) => column_name),
    ),
  );
}

/** The hidden columns, and the saved metrics that read one. */
export function withheldNames(dataset: DatasetRecord): string[] {
  const columns = withheldColumns([dataset]);
  const metrics = dataset.metrics.filter(({ expression }) => mentionsAny(expression, columns));
  return [...columns, ...metrics.map(({ metric_name }) => metric_name)];
}

export function withoutWithheld(dataset: DatasetRecord): DatasetRecord {
  const hidden = withheldColumns([dataset]);
  return {
    ...dataset,
    columns: dataset.columns.filter(({ column_name }) => !hidden.has(column_name)),
    metrics: dataset.metrics.filter(({ expression }) => !mentionsAny(expression, hidden)),
    main_dttm_col: hidden.has(dataset.main_dttm_col ?? '') ? null : dataset.main_dttm_col,
  };
}

export function withheldRefusal(): ApiError {
  return forbidden('This reads a column that is withheld from language models.');
}

function textOf(item: QueryColumn | QueryMetric): string {
  if (typeof item === 'string') return item;
  return 'sqlExpression' in item ? item.sqlExpression : item.column.column_name;
}

/** Filtering or sorting by a column tells of its values too. */
export function readsAny(selection: Selection, names: string[]): boolean {
  const { dimensions, metrics, ranges, filters, groupFilters, series, order } = selection;
  return [
    ...[...dimensions, ...ranges].map(({ column }) => column),
    ...[...filters, ...groupFilters].map(({ col }) => col),
    ...order.map(([key]) => key),
    ...(metrics ?? []),
    series?.metric,
    selection.where,
    selection.having,
  ].some((item) => item && mentionsAny(textOf(item), names));
}

import {
  aggregateSchema,
  queryObjectSchema,
  timeGrainSchema,
  type Dataset,
  type QueryMetric,
  type QueryObject,
} from '@porthole/protocol';
import { labelOf } from '@porthole/query';
import { z } from 'zod';
import { badRequest } from '../../http/api-error.ts';
import { parseInput } from '../../http/read-request.ts';
import type { ToolData } from '../tool.ts';

/** Superset's tools also send `{name, aggregate}` for a column or metric. */
const named = z.preprocess((value) => {
  const { name, aggregate } = (value ?? {}) as { name?: string; aggregate?: string };
  return typeof value === 'object' && name ? (aggregate ? `${aggregate}(${name})` : name) : value;
}, z.string());

const filter = z.preprocess(
  (given) => {
    const { col, column = col, op, opr = op, val, value = val } = (given ?? {}) as ToolData;
    const values =
      value === undefined
        ? []
        : [value].flat().map((one) => (one === null ? '<NULL>' : String(one)));
    return { col: column, op: opr === '=' || opr === 'eq' ? '==' : opr, val: values };
  },
  z.object({
    col: z.string(),
    op: z
      .string()
      .describe(
        'One of == != > < >= <= IN, NOT IN, LIKE, ILIKE, REGEX, IS NULL, IS NOT NULL, IS TRUE, IS FALSE, TEMPORAL_RANGE.',
      ),
    val: z.array(z.string()).optional().describe('One value, or several for IN.'),
  }),
);

export const queryInput = z.object({
  metrics: z
    .array(named)
    .optional()
    .describe(
      'Saved metrics by name, or such as SUM(amount), AVG(x), MIN(x), MAX(x), COUNT(x), COUNT_DISTINCT(x). None gives raw rows.',
    ),
  columns: z
    .array(named)
    .optional()
    .describe('Columns to group by. In a chart the first is the x axis.'),
  filters: z.array(filter).optional(),
  time_range: z
    .string()
    .optional()
    .describe('Such as "Last 30 days" or "2024-01-01 : 2024-02-01".'),
  time_column: z
    .string()
    .optional()
    .describe("What time_range filters. Default: the dataset's main time column."),
  time_grain: z
    .enum(timeGrainSchema.options.slice(0, 15))
    .optional()
    .describe(
      'Groups by the first time column among the columns, or else by time_column: P1D day, P1W week, P1M month, P3M quarter, P1Y year.',
    ),
  order_by: z
    .array(z.string())
    .optional()
    .describe('Columns or metrics of the query. A leading "-" sorts from the highest.'),
  row_limit: z.int().min(1).optional(),
});
export type QueryInput = z.output<typeof queryInput>;

function toMetric(text: string, { metrics }: Dataset): QueryMetric {
  if (metrics.some(({ metric_name }) => metric_name === text)) return text;
  const [, name = '', distinct, column] =
    /^\s*(\w+)\s*\(\s*(distinct\s+)?"?(.+?)"?\s*\)\s*$/i.exec(text) ?? [];
  const isCount = /^count$/i.test(name);
  const rowCount = metrics.find((one) => one.metric_name === 'count');
  // A dataset may give that name to another count. A guest is shown no expressions.
  if (isCount && column === '*' && /^(count\(\s*\*\s*\))?$/i.test(rowCount?.expression ?? '?'))
    return 'count';
  const aggregate = aggregateSchema.safeParse(
    distinct ? isCount && 'COUNT_DISTINCT' : name.toUpperCase(),
  ).data;
  if (aggregate && column && column !== '*')
    return { expressionType: 'SIMPLE', aggregate, column: { column_name: column }, label: text };
  throw badRequest(
    `There is no metric "${text}". Use such as SUM(column), or one of: ${metrics.map((one) => one.metric_name).join(', ')}.`,
  );
}

/** A model gets an error with the real names, where a dashboard's filter would be skipped. */
export function toQuery(input: QueryInput, dataset: Dataset): QueryObject {
  const { columns } = dataset;
  const metrics = input.metrics?.length
    ? input.metrics.map((text) => toMetric(text, dataset))
    : undefined;
  const used = [
    ...(input.columns ?? []),
    ...(input.filters ?? []).map(({ col }) => col).filter((col) => !metrics?.includes(col)),
    ...(metrics ?? []).flatMap((metric) =>
      typeof metric === 'object' && 'column' in metric ? metric.column.column_name : [],
    ),
    ...(input.time_column ? [input.time_column] : []),
  ];
  const unknown = used.find((name) => !columns.some(({ column_name }) => column_name === name));
  if (unknown !== undefined)
    throw badRequest(
      `There is no column "${unknown}". The columns are: ${columns.map((one) => one.column_name).join(', ')}.`,
    );

  const shown = [
    ...(input.columns ?? (metrics ? [] : columns.map(({ column_name }) => column_name))),
  ];
  const isTime = (name: string): boolean =>
    columns.some((one) => one.column_name === name && one.is_dttm);
  if (metrics && input.time_grain && !shown.some(isTime)) {
    const time = input.time_column ?? dataset.main_dttm_col;
    if (!time || !isTime(time)) throw badRequest('time_grain needs a time column.');
    shown.unshift(time);
  }
  const axis = metrics && shown.find(isTime);
  const labels = [...shown, ...(metrics ?? []).map(labelOf)];
  const asked = input.order_by?.map(
    (key) => [key.replace(/^-/, ''), !key.startsWith('-')] as const,
  );
  const unsorted = asked?.find(([key]) => !labels.includes(key));
  if (unsorted) throw badRequest(`order_by takes one of: ${labels.join(', ')}.`);
  const col = input.time_column ?? axis ?? dataset.main_dttm_col;
  if (input.time_range && !col) throw badRequest('The dataset has no time column for time_range.');
  return parseInput(queryObjectSchema, {
    columns: shown.map((name) =>
      name === axis && input.time_grain
        ? { sqlExpression: name, label: name, columnType: 'BASE_AXIS', timeGrain: input.time_grain }
        : name,
    ),
    metrics,
    filters: [
      ...(input.filters ?? []),
      ...(input.time_range ? [{ col, op: 'TEMPORAL_RANGE', val: input.time_range }] : []),
    ],
    orderby:
      asked ??
      (axis ? [[axis, true]] : metrics?.slice(0, 1).map((metric) => [labelOf(metric), false])),
    row_limit: input.row_limit,
  });
}

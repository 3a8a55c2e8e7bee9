import {
  timeGrainSchema,
  type DatasetColumn,
  type QueryResult,
  type TimeGrain,
} from '@porthole/protocol';
import { labelOf, sqlAtGrain, type Dialect } from '@porthole/query';
import type { DatasetRecord } from '../datasets/dataset-record.ts';
import type { PreparedQuery } from './prepare-query.ts';

const GRAIN_NAMES: Record<TimeGrain, string> = {
  PT1S: 'Second',
  PT5S: '5 second',
  PT30S: '30 second',
  PT1M: 'Minute',
  PT5M: '5 minute',
  PT10M: '10 minute',
  PT15M: '15 minute',
  PT30M: '30 minute',
  PT1H: 'Hour',
  PT6H: '6 hour',
  P1D: 'Day',
  P1W: 'Week',
  P1M: 'Month',
  P3M: 'Quarter',
  P1Y: 'Year',
  '1969-12-28T00:00:00Z/P1W': 'Week starting Sunday',
  '1969-12-29T00:00:00Z/P1W': 'Week starting Monday',
  'P1W/1970-01-03T00:00:00Z': 'Week ending Saturday',
  'P1W/1970-01-04T00:00:00Z': 'Week ending Sunday',
};

export function timeGrainsResult(dialect: Dialect): object {
  const data = timeGrainSchema.options.map((duration) => ({
    name: GRAIN_NAMES[duration],
    function: sqlAtGrain(dialect, '{col}', duration),
    duration,
  }));
  return { data };
}

export function columnsResult({ columns }: DatasetRecord): object {
  // This result has no code for booleans.
  const data = columns.map(({ column_name, verbose_name, type_generic }) => ({
    column_name,
    verbose_name,
    dtype: type_generic === 3 ? 1 : type_generic,
  }));
  return { data };
}

/** The statements as they are sent, each after a comment that lists its bound values. */
export function sqlShown({ main, offsets }: PreparedQuery): string {
  const shown = [main, ...offsets].map(({ statement: { sql, params = [] } }) => {
    const values = params.length > 0 ? `-- Values: ${JSON.stringify(params)}\n` : '';
    return `${values}${sql};\n\n`;
  });
  return shown.join('');
}

/** How the dataset titles and formats what a query shows. A guest of one chart cannot read the dataset itself. */
function columnInfo({ plan, view: { dataset } }: PreparedQuery): QueryResult['column_info'] {
  const columnNamed = (name: string): DatasetColumn | undefined =>
    dataset.columns.find((one) => one.column_name === name);
  const dimensions = plan.selection.dimensions.map(({ label, column }) => {
    const own = columnNamed(typeof column === 'string' ? column : column.sqlExpression);
    // A label that the query chose is its title already.
    return [
      label,
      own && { ...own, verbose_name: label === own.column_name ? own.verbose_name : null },
    ] as const;
  });
  const metrics = (plan.selection.metrics ?? []).map((metric) => {
    if (typeof metric === 'string')
      return [metric, dataset.metrics.find((one) => one.metric_name === metric)] as const;
    const keepsUnit = metric.expressionType === 'SIMPLE' && !metric.aggregate.startsWith('COUNT');
    const own = keepsUnit ? columnNamed(metric.column.column_name) : undefined;
    // An average of whole numbers is not one.
    const isRounded =
      keepsUnit && metric.aggregate === 'AVG' && /(d|\.0f)$/.test(own?.d3format ?? '');
    const d3format = isRounded ? own?.d3format?.replace(/(\.\d+)?~?[df]$/, '.2f') : own?.d3format;
    return [labelOf(metric), own && { d3format: d3format ?? null, verbose_name: null }] as const;
  });
  const described = [...dimensions, ...metrics].flatMap(([label, own]) =>
    own?.verbose_name || own?.d3format
      ? [[label, { verbose_name: own.verbose_name, d3format: own.d3format }] as const]
      : [],
  );
  return Object.fromEntries(described);
}

/** The members of a `full` result that are known before it runs. */
export function planMembers(prepared: PreparedQuery, { showsSql }: { showsSql: boolean }): object {
  const { applied, rejected, range, selection } = prepared.plan;
  return {
    query: showsSql ? sqlShown(prepared) : undefined,
    status: 'success',
    error: null,
    stacktrace: null,
    from_dttm: range.since,
    to_dttm: range.until,
    time_zone: selection.zone ?? 'UTC',
    column_info: columnInfo(prepared),
    applied_filters: applied,
    rejected_filters: rejected,
    applied_template_filters: [],
    result_format: 'json',
  };
}

import type { QueryResult, SqlResult } from '@porthole/protocol';
import type { ChartData } from '../chart/load-chart.ts';

export type ResultRows = Pick<SqlResult, 'columns' | 'rows' | 'truncated'>;

/** How to draw a result's rows as they are. Nothing is aggregated in the browser. */
export interface ResultChart {
  type: string;
  /** The first is the x axis, and a second splits the values into series. */
  dimensions: string[];
  values: string[];
}

const WIRE_TYPES = { number: 0, string: 1, temporal: 2, boolean: 3 } as const;
const MAX_SUGGESTED_BARS = 50;
/** Numbers that name something rather than measure it. */
const LABEL = /(^|[_ ])(id|year|quarter|month|week|day|hour)$/i;
/** These take each row as a sample, so rows may repeat. */
const DISTRIBUTIONS = ['histogram', 'box_plot'];

/** The columns that fit a type best. Without a type, also the type that fits the rows best. */
export function chartFor({ columns, rows }: ResultRows, type?: string): ResultChart {
  const numbers = columns.filter(({ kind }) => kind === 'number');
  const measures = numbers.filter(({ name }) => !LABEL.test(name));
  let values = measures.length > 0 ? measures : numbers.slice(-1);
  const lacksAxis = values.length === columns.length && rows.length > 1 && values.length > 1;
  if (lacksAxis && type !== 'scatter') values = values.slice(1);
  const others = columns.filter((column) => !values.includes(column));
  const x = others.find(({ kind }) => kind === 'temporal') ?? others[0];
  const dimensions = x ? [x, ...others.filter((one) => one !== x)].map(({ name }) => name) : [];
  const needsSplit = type === 'heatmap' || repeats(rows, dimensions.slice(0, 1));
  const wanted = DISTRIBUTIONS.includes(type ?? '') ? Number(needsSplit) : needsSplit ? 2 : 1;
  const alone = rows.length > 1 ? 'histogram' : values.length > 1 ? 'bar' : 'big_number';
  return {
    type: type ?? (x ? (x.kind === 'temporal' && rows.length > 1 ? 'line' : 'bar') : alone),
    dimensions: dimensions.slice(0, wanted),
    values: values.map(({ name }) => name),
  };
}

function repeats(rows: ResultRows['rows'], names: string[]): boolean {
  return (
    new Set(rows.map((row) => JSON.stringify(names.map((name) => row[name])))).size < rows.length
  );
}

/** Why a chart would be empty or would hide rows, if it would. */
export function obstacleTo(
  { rows }: ResultRows,
  { type, dimensions, values }: ResultChart,
): 'needsNumber' | 'needsOneRow' | 'needsColumns' | 'repeats' | undefined {
  if (values.length === 0) return 'needsNumber';
  if (type === 'big_number') return rows.length > 1 ? 'needsOneRow' : undefined;
  if (DISTRIBUTIONS.includes(type) || (type === 'scatter' && values.length > 1)) return undefined;
  if (dimensions.length < (type === 'heatmap' ? 2 : type === 'bar' ? 0 : 1)) return 'needsColumns';
  return repeats(rows, dimensions) ? 'repeats' : undefined;
}

/** Whether the suggested chart says more than the table would. */
export function isWorthCharting(result: ResultRows): boolean {
  const chart = chartFor(result);
  const { length } = result.rows;
  const showsAll = chart.dimensions.length + chart.values.length === result.columns.length;
  const fits =
    chart.type === 'bar' ? length > 1 && length <= MAX_SUGGESTED_BARS : chart.type !== 'histogram';
  return length > 0 && showsAll && fits && !obstacleTo(result, chart);
}

/** Dresses the rows as the answer to a chart's query, which is what the chart types draw. */
export function chartDataOf(
  { columns, rows, truncated }: ResultRows,
  chart: ResultChart,
): ChartData {
  const { type } = chart;
  let { dimensions, values } = chart;
  if (type === 'big_number') dimensions = [];
  if (DISTRIBUTIONS.includes(type)) [dimensions, values] = [[...values, ...dimensions], []];
  const shown = [...dimensions, ...values].flatMap((name) =>
    columns.filter((one) => one.name === name),
  );
  // Any order tells a category axis to keep that of the rows.
  const orderby = values.slice(0, 1).map((name): [string, boolean] => [name, false]);
  const query = { columns: dimensions, metrics: values.length > 0 ? values : undefined, orderby };
  const result: QueryResult = {
    data: rows,
    colnames: shown.map(({ name }) => name),
    coltypes: shown.map(({ kind }) => WIRE_TYPES[kind]),
    rowcount: rows.length,
    truncated,
    status: 'success',
    applied_filters: [],
    rejected_filters: [],
    acceleration: { source: 'warehouse', as_of: new Date().toISOString() },
  };
  const request = { datasource: { id: 0, type: 'table' as const }, queries: [query] };
  const plan = { datasetId: 0, type, query, options: {}, canDrill: false, canExport: false };
  return { ...plan, view: {}, request, results: [result], result };
}

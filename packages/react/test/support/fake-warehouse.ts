import { chartAnswer } from './fake-api.ts';

export const SALES = [
  { region: 'Asia', nation: 'India', channel: 'Web', amount: 10 },
  { region: 'Asia', nation: 'India', channel: 'Web', amount: 20 },
  { region: 'Asia', nation: 'Japan', channel: 'Store', amount: 60 },
  { region: 'Europe', nation: 'Spain', channel: 'Web', amount: 110 },
];

const METRICS = {
  count: (rows) => rows.length,
  mean: (rows) => rows.reduce((sum, { amount }) => sum + amount, 0) / rows.length,
};

function answer(
  table,
  {
    columns = [],
    metrics,
    filters = [],
    orderby,
    row_limit = Infinity,
    row_offset = 0,
    is_rowcount,
  },
) {
  const kept = table.filter((row) =>
    filters.every(({ col, val }) => [val].flat().includes(row[col])),
  );
  const groups = metrics
    ? [...Map.groupBy(kept, (row) => columns.map((name) => row[name]).join()).values()]
    : kept.map((row) => [row]);
  const names = [...columns, ...(metrics ?? [])];
  const rows = groups.map((group) => names.map((name) => METRICS[name]?.(group) ?? group[0][name]));
  for (const [key, ascending] of orderby ?? []) {
    rows.sort((a, b) => (a[names.indexOf(key)] < b[names.indexOf(key)] === ascending ? -1 : 1));
  }
  if (is_rowcount)
    return chartAnswer(['rowcount'], [0], [[Math.min(rows.length, row_limit)]]).result[0];
  const types = names.map((_, at) => Number(typeof rows[0]?.[at] !== 'number'));
  return chartAnswer(names, types, rows.slice(row_offset, row_offset + row_limit), {
    truncated: rows.length > row_offset + row_limit,
  }).result[0];
}

/** The chart data route over a few rows, with equality filters and the metrics `count` and `mean`. */
export const chartDataOver =
  (table) =>
  ({ body }) => ({ result: body.queries.map((query) => answer(table, query)) });

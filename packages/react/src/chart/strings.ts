export const chartStrings = {
  'chart.label': 'Chart',
  'chart.loading': 'Loading chart…',
  'chart.empty': 'No data',
  'chart.emptyHint': 'No rows match this chart and its filters.',
  'chart.failed': 'This chart could not be shown',
  'chart.retry': 'Try again',
  'chart.truncated': (rows: string): string => `Showing the first ${rows} rows. More rows match.`,
  'chart.ignoredFilters': (columns: string): string =>
    `Filters not applied, as the dataset has no such column: ${columns}.`,
  'chart.seriesCut': (shown: number, total: number): string =>
    `Showing the ${shown} largest of ${total} series.`,
  'chart.moreSeries': (count: number): string => `and ${count} more`,
  'chart.menu': (title: string): string => `Actions for ${title}`,
  'chart.refresh': 'Refresh data',
  'chart.showRows': 'Show rows',
  'chart.rowsOf': (title: string): string => `Rows behind ${title}`,
  'chart.download.csv': 'Download CSV',
  'chart.download.xlsx': 'Download Excel',
  'chart.download.png': 'Download image',
  'chart.age': (age: string): string => `Data read ${age}`,
  'chart.legend': 'Series',
  'chart.table': (title: string): string => `Data of ${title}`,
  'chart.rowRange': (first: string, last: string, total: string): string =>
    `Rows ${first}–${last} of ${total}`,
  'chart.total': 'Total',
  'chart.subtotal': 'Subtotal',
  'chart.columnsCut': (shown: number, total: number): string =>
    `Showing the first ${shown} of ${total} columns.`,
  'chart.versus': (offset: string): string => `vs ${offset}`,
  'chart.versusPrevious': 'vs the period before',
  'chart.previousPage': 'Previous',
  'chart.nextPage': 'Next',
  'chart.null': '(no value)',
  'chart.blank': '(blank)',
  'chart.true': 'true',
  'chart.false': 'false',
  'chart.quarter': (quarter: number, year: number): string => `Q${quarter} ${year}`,
};

export type ChartStrings = typeof chartStrings;

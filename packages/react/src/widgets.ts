// A build entry of its own, so that a page with only a chart downloads no form.
export {
  registerChartType,
  type ChartSelection,
  type ChartType,
  type ChartViewProps,
} from './chart/chart-types.ts';
export { Chart, type ChartProps } from './chart/chart.tsx';
export type { ResultColumn } from './chart/format/result-columns.ts';
export { useChart, type UseChartOptions, type UseChartResult } from './chart/use-chart.ts';
export type { StateComponents } from './provider/context.ts';
export { PortholeProvider } from './provider/porthole-provider.tsx';

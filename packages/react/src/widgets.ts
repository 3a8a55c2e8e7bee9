// A build entry of its own, so that a page with only a chart downloads no form.
export { Chart, type ChartProps } from './chart/chart.tsx';
export { useChart, type UseChartResult } from './chart/use-chart.ts';
export { PortholeProvider } from './provider/porthole-provider.tsx';

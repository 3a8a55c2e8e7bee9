// A build entry of its own, which leaves index.js nothing but re-exports for bundlers to drop.
export { Chart, type ChartProps } from './chart/chart.tsx';
export { useChart, type UseChartResult } from './chart/use-chart.ts';

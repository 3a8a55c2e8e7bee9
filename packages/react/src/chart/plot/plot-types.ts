import type { ChartType } from '../chart-types.ts';

export const plotTypes: ChartType[] = [
  { name: 'line', title: 'Line', load: () => import('../types/line-chart.tsx') },
  { name: 'bar', title: 'Bar', load: () => import('../types/bar-chart.tsx') },
];

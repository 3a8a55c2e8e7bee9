import { builtInQueries } from '@porthole/client';
import type { FormSchema } from '@porthole/protocol';
import type { ChartType } from '../chart-types.ts';

const options = (properties: Record<string, FormSchema>): FormSchema => ({
  type: 'object',
  properties,
});
const toggle = (title: string, on?: true): FormSchema => ({
  type: 'boolean',
  title,
  ...(on && { default: on }),
});
const stacked = toggle('Stack the series');
const horizontal = toggle('Horizontal');

export const plotTypes: ChartType[] = [
  {
    name: 'line',
    title: 'Line',
    load: () => import('../types/line-chart.tsx'),
    columns: [1, 3],
    metrics: [1, 10],
    optionsSchema: options({ fromZero: toggle('Start the axis at zero', true) }),
  },
  {
    name: 'area',
    title: 'Area',
    load: () => import('../types/area-chart.tsx'),
    columns: [1, 3],
    metrics: [1, 10],
    optionsSchema: options({ stacked }),
  },
  {
    name: 'bar',
    title: 'Bar',
    load: () => import('../types/bar-chart.tsx'),
    columns: [0, 3],
    metrics: [1, 10],
    optionsSchema: options({ stacked, horizontal }),
  },
  {
    name: 'pie',
    title: 'Pie',
    load: () => import('../types/pie-chart.tsx'),
    columns: [1, 2],
    metrics: [1, 1],
    optionsSchema: options({ donut: toggle('Draw as a ring', true) }),
  },
  {
    name: 'scatter',
    title: 'Scatter',
    load: () => import('../types/scatter-chart.tsx'),
    columns: [1, 2],
    metrics: [1, 3],
  },
  {
    name: 'heatmap',
    title: 'Heatmap',
    load: () => import('../types/heatmap-chart.tsx'),
    columns: [2, 2],
    metrics: [1, 1],
    optionsSchema: options({ showValues: toggle('Show values where they fit', true) }),
  },
  {
    name: 'histogram',
    title: 'Histogram',
    load: () => import('../types/histogram-chart.tsx'),
    queries: builtInQueries.histogram,
    columns: [1, 2],
    metrics: [0, 1],
    isReadable: true,
    optionsSchema: options({
      bins: { type: 'integer', title: 'Most bins', minimum: 2, maximum: 200 },
    }),
  },
  {
    name: 'box_plot',
    title: 'Box plot',
    load: () => import('../types/box-plot-chart.tsx'),
    queries: builtInQueries.box_plot,
    columns: [1, 2],
    metrics: [0, 1],
    isReadable: true,
    optionsSchema: options({ outliers: toggle('Show outliers', true) }),
  },
];

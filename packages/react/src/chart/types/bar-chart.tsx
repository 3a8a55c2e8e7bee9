import { BarChart, type BarSeriesOption } from 'echarts/charts';
import { use as register } from 'echarts/core';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import type { Mark } from '../plot/plot-option.ts';
import { Plot } from '../plot/plot.tsx';

const bar: Mark = {
  install: () => register(BarChart),
  isContinuous: false,
  series: ({ points, color, opacity, options }): BarSeriesOption => {
    const hangsDown = points.some(([, value]) => value !== null && value < 0);
    return {
      type: 'bar',
      stack: options.stacked ? 'all' : undefined,
      barMaxWidth: 48,
      barGap: '12%',
      itemStyle: { color, opacity, borderRadius: options.stacked || hangsDown ? 0 : [3, 3, 0, 0] },
    };
  },
};

export default function BarView(props: ChartViewProps): ReactElement {
  return <Plot {...props} mark={bar} />;
}

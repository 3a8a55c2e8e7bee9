import { LineChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import { lineSeries } from '../plot/line-series.ts';
import { Plot } from '../plot/plot.tsx';
import type { Mark } from '../plot/series-figure.ts';

const area: Mark = {
  pieces: [LineChart, GridComponent],
  // Between two number lines, ECharts would stack the wrong one.
  scales: ({ stacked }) => (stacked ? ['time'] : ['time', 'value']),
  series: (input) =>
    input.options.stacked ? lineSeries(input, 0.4, true) : lineSeries(input, 0.18),
};

export default function AreaView(props: ChartViewProps): ReactElement {
  return <Plot {...props} mark={area} />;
}

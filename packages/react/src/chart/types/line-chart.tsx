import { LineChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import { lineSeries } from '../plot/line-series.ts';
import { Plot } from '../plot/plot.tsx';
import type { Mark } from '../plot/series-figure.ts';

const line: Mark = {
  pieces: [LineChart, GridComponent],
  scales: () => ['time', 'value'],
  series: (input) => lineSeries(input, input.isAlone ? 0.08 : 0),
};

export default function LineView(props: ChartViewProps): ReactElement {
  return <Plot {...props} mark={line} />;
}

import { LineChart, type LineSeriesOption } from 'echarts/charts';
import { use as register } from 'echarts/core';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import type { Mark } from '../plot/plot-option.ts';
import { Plot } from '../plot/plot.tsx';

/** Beyond this many points, dots would hide the line. */
const MAX_DOTS = 24;

const line: Mark = {
  install: () => register(LineChart),
  isContinuous: true,
  series: ({ points, color, opacity, isAlone }): LineSeriesOption => {
    const isGap = (index: number): boolean => (points[index]?.[1] ?? null) === null;
    // A point between two gaps has no line to show it.
    const needsDot = (index: number): boolean =>
      points.length <= MAX_DOTS || (isGap(index - 1) && isGap(index + 1));
    return {
      type: 'line',
      symbol: 'circle',
      symbolSize: (_, { dataIndex }) => (needsDot(dataIndex) ? 6 : 0),
      showSymbol: points.some((_, index) => !isGap(index) && needsDot(index)),
      showAllSymbol: true,
      lineStyle: { width: 2, color, opacity, join: 'round' },
      areaStyle: isAlone ? { color, opacity: 0.08 } : undefined,
    };
  },
};

export default function LineView(props: ChartViewProps): ReactElement {
  return <Plot {...props} mark={line} />;
}

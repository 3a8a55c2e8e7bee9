import { BarChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import { FADED } from '../plot/drawing.ts';
import { Plot } from '../plot/plot.tsx';
import type { Mark } from '../plot/series-figure.ts';

const bar: Mark = {
  pieces: [BarChart, GridComponent],
  scales: ({ horizontal }) => (horizontal ? [] : ['time']),
  isBar: true,
  series({ series, points, paint, options, scene }) {
    const { color, opacity } = paint;
    const tip = scene.palette.isRtl ? [3, 0, 0, 3] : [0, 3, 3, 0];
    const isSquare = options.stacked || points.some(({ amount }) => Number(amount) < 0);
    const outline = {
      color: 'transparent',
      borderColor: color,
      borderWidth: 1.5,
      borderType: [4, 3],
    };
    return {
      type: 'bar',
      data: points.map(({ value, strength }) =>
        strength === 1 ? value : { value, itemStyle: { opacity: opacity * FADED } },
      ),
      stack: options.stacked ? (series.offset ?? 'own') : undefined,
      barMaxWidth: options.horizontal ? 28 : 48,
      barGap: '12%',
      itemStyle: {
        ...paint,
        borderRadius: isSquare ? 0 : options.horizontal ? tip : [3, 3, 0, 0],
        ...(series.isDashed && outline),
      },
    };
  },
};

export default function BarView(props: ChartViewProps): ReactElement {
  return <Plot {...props} mark={bar} />;
}

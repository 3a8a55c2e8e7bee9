import { LineChart } from 'echarts/charts';
import { MarkAreaComponent, MarkLineComponent } from 'echarts/components';
import { useCallback, useMemo, type ReactElement } from 'react';
import { PlotFrame, useFigure, type PlotInput } from '../plot-frame.tsx';
import type { PlotProps } from '../plot.tsx';
import { seriesFigure, type Overlays } from '../series-figure.ts';
import { annotations } from './annotations.ts';
import { forecasts } from './forecasts.ts';

const overlays: Overlays = (input, model) => [
  ...forecasts(input, model),
  ...annotations(input, model),
];

export default function OverlaidPlot({ mark, ...view }: PlotProps): ReactElement {
  const build = useCallback((input: PlotInput) => seriesFigure(input, mark, overlays), [mark]);
  const pieces = useMemo(
    () => [...mark.pieces, LineChart, MarkLineComponent, MarkAreaComponent],
    [mark],
  );
  return <PlotFrame {...view} figure={useFigure(view, build)} pieces={pieces} />;
}

import { lazy, Suspense, useCallback, type ReactElement } from 'react';
import { ChartLoading } from '../chart-states.tsx';
import type { ChartViewProps } from '../chart-types.ts';
import { PlotFrame, useFigure, type PlotInput } from './plot-frame.tsx';
import { seriesFigure, type Mark } from './series-figure.ts';

const OverlaidPlot = lazy(() => import('./overlays/overlaid-plot.tsx'));

export type PlotProps = ChartViewProps & { mark: Mark };

function PlainPlot({ mark, ...view }: PlotProps): ReactElement {
  const build = useCallback((input: PlotInput) => seriesFigure(input, mark), [mark]);
  return <PlotFrame {...view} figure={useFigure(view, build)} pieces={mark.pieces} />;
}

/** Series over two axes. The code for annotations and forecasts loads only where there are some. */
export function Plot(props: PlotProps): ReactElement {
  const { query, result } = props.data;
  if (!query.annotation_layers?.length && !result.colnames.some((name) => name.endsWith('__yhat')))
    return <PlainPlot {...props} />;
  return (
    <Suspense fallback={<ChartLoading />}>
      <OverlaidPlot {...props} />
    </Suspense>
  );
}

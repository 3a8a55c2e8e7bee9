import {
  chartDataOf,
  toPortholeError,
  type PortholeError,
  type ResultChart,
  type ResultRows,
} from '@porthole/client';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { ChartBoundary } from '../../chart/chart-boundary.tsx';
import { ChartPicture } from '../../chart/chart-picture.tsx';
import { ChartFailure } from '../../chart/chart-states.tsx';
import { withViews } from '../../chart/chart-types.ts';

const ignore = (): void => undefined;

interface RowsPictureProps {
  result: ResultRows;
  chart: ResultChart;
  label: string;
}

/** One of the chart types, on rows that are here already. */
export function RowsPicture({ result, chart, label }: RowsPictureProps): ReactElement {
  const [attempt, setAttempt] = useState(0);
  const [loaded, setLoaded] = useState<{ type: string; error?: PortholeError }>();
  const { type } = chart;
  useEffect(() => {
    let isCurrent = true;
    withViews.prepare?.(type).then(
      () => isCurrent && setLoaded({ type }),
      (error: unknown) => isCurrent && setLoaded({ type, error: toPortholeError(error) }),
    );
    return () => void (isCurrent = false);
  }, [type, attempt]);

  const data = useMemo(() => chartDataOf(result, chart), [result, chart]);
  const retry = (): void => setAttempt(attempt + 1);
  const isLoaded = loaded?.type === type;
  return (
    <div
      className="ph-chart-body"
      role="figure"
      aria-label={label}
      aria-busy={!isLoaded}
      data-type={type}
    >
      {isLoaded && loaded.error ? (
        <ChartFailure error={loaded.error} onRetry={retry} />
      ) : (
        <ChartBoundary key={attempt} data={data} onError={undefined} onRetry={retry}>
          <ChartPicture
            data={data}
            label={label}
            selected={undefined}
            onPick={undefined}
            onViewChange={ignore}
            onImage={ignore}
          />
        </ChartBoundary>
      )}
    </div>
  );
}

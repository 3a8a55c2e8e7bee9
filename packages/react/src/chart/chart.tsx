import type { ChartData, ChartSource, PortholeError } from '@porthole/client';
import { useEffect, useMemo, type ReactElement } from 'react';
import { useLatest } from '../hooks/use-latest.ts';
import { usePorthole } from '../provider/context.ts';
import { StringsScope, useStrings } from '../strings/index.ts';
import { classNames, Spinner, WidgetRoot, type Theme } from '../ui/index.ts';
import { ChartBoundary } from './chart-boundary.tsx';
import { ChartNotes } from './chart-notes.tsx';
import { ChartEmpty, ChartFailure, ChartLoading } from './chart-states.tsx';
import { loadChartType, loadedChartType } from './chart-types.ts';
import { ScreenReaderTable } from './data-table.tsx';
import { resultColumns } from './format/result-columns.ts';
import { chartStrings, type ChartStrings } from './strings.ts';
import { usePreparedChart } from './use-chart.ts';

export interface ChartProps extends ChartSource {
  /** Defaults to the saved chart's name. An empty string shows none. */
  title?: string;
  /** Told of each failure. The widget shows it too, and never throws it. */
  onError?: (error: PortholeError) => void;
  theme?: Theme;
  strings?: Partial<ChartStrings>;
  className?: string;
}

function ChartPicture({ data, label }: { data: ChartData; label: string }): ReactElement {
  const { locale } = usePorthole();
  const strings = useStrings(chartStrings);
  const columns = useMemo(() => resultColumns(data, locale, strings), [data, locale, strings]);
  const type = loadedChartType(data.type);
  const view = { data, columns, locale, label };
  return (
    <>
      {type && data.result.data.length > 0 ? <type.View {...view} /> : <ChartEmpty />}
      {!type?.isTable && data.result.data.length > 0 && <ScreenReaderTable {...view} />}
      <ChartNotes result={data.result} locale={locale} />
    </>
  );
}

function ChartWidget(props: ChartProps): ReactElement {
  const { status, data, error, reload } = usePreparedChart(props, loadChartType);
  const strings = useStrings(chartStrings);
  const onError = useLatest(props.onError);
  useEffect(() => {
    if (error) onError.current?.(error);
  }, [error, onError]);

  const title = props.title ?? data?.name;
  const label = title || data?.name || strings['chart.label'];
  const isLoading = status === 'loading';
  return (
    <WidgetRoot
      className={classNames('ph-chart', props.className)}
      theme={props.theme}
      role="figure"
      aria-label={label}
      aria-busy={isLoading}
      data-status={status}
    >
      {title && (
        <p className="ph-chart-title" title={title}>
          {title}
        </p>
      )}
      {isLoading && data && (
        <span className="ph-chart-updating">
          <Spinner />
        </span>
      )}
      <div className="ph-chart-body">
        {error && <ChartFailure error={error} onRetry={reload} />}
        {isLoading && !data && <ChartLoading />}
        {data && (
          <ChartBoundary data={data} onError={props.onError} onRetry={reload}>
            <ChartPicture data={data} label={label} />
          </ChartBoundary>
        )}
      </div>
    </WidgetRoot>
  );
}

/** A saved or inline chart that fills its container. */
export function Chart(props: ChartProps): ReactElement {
  return (
    <StringsScope strings={props.strings}>
      <ChartWidget {...props} />
    </StringsScope>
  );
}

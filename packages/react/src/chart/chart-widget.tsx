import {
  filtersFor,
  type ChartObserver,
  type ChartSource,
  type PortholeError,
  type ShowOptions,
} from '@porthole/client';
import type { QueryFilter } from '@porthole/protocol';
import { lazy, Suspense, useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { ExtensionPlace } from '../extensions/places.tsx';
import { useLatest } from '../hooks/use-latest.ts';
import { useStrings } from '../strings/index.ts';
import { classNames, Spinner, WidgetRoot, type Theme } from '../ui/index.ts';
import { ChartBoundary } from './chart-boundary.tsx';
import { ChartJob } from './chart-job.tsx';
import { ChartNote } from './chart-notes.tsx';
import { ChartPicture } from './chart-picture.tsx';
import { ChartFailure, ChartLoading } from './chart-states.tsx';
import type { ChartSelection, ChartViewProps } from './chart-types.ts';
import { ChartMenuButton } from './menu/chart-menu-button.tsx';
import { chartStrings } from './strings.ts';
import { useObservedChart } from './use-chart.ts';

const DetailDialog = lazy(() => import('./menu/detail-dialog.tsx'));

export interface ChartWidgetProps extends ChartSource {
  /** Defaults to the saved chart's name. An empty string shows none. */
  title?: string | undefined;
  /** Whether it has the menu with downloads, rows and refresh. Default true. */
  menu?: boolean | undefined;
  /** Told of a click on a point. Without it, a click shows the point's rows. */
  onSelect?: ((selection: ChartSelection) => void) | undefined;
  /** The values of the point to highlight, as `onSelect` gave them. */
  selected?: Record<string, unknown> | null | undefined;
  /** Told of each failure. The widget shows it too, and never throws it. */
  onError?: ((error: PortholeError) => void) | undefined;
  theme?: Theme | undefined;
  className?: string | undefined;
}

/** Charts within a screen of the view go first, the nearest before the rest. */
function distanceFromView(element: HTMLElement | null): number {
  const { top = 0, bottom = 0 } = element?.getBoundingClientRect() ?? {};
  return Math.max(0, top - window.innerHeight, -bottom);
}

/** A chart on an observer that its parent keeps, as a dashboard does for rows that are out of view. */
export function ChartWidget(
  props: ChartWidgetProps & Pick<ShowOptions, 'saved'> & { observer: ChartObserver },
): ReactElement {
  const { observer, saved, selected, menu = true } = props;
  const body = useRef<HTMLDivElement>(null);
  const chart = useObservedChart(observer, props, {
    saved,
    priority: () => distanceFromView(body.current),
  });
  const { status, data, error, job, reload } = chart;
  const strings = useStrings(chartStrings);
  const latest = useLatest({ ...props, data });
  useEffect(() => {
    if (error) latest.current.onError?.(error);
  }, [error, latest]);

  const [isMenuMissing, setMenuMissing] = useState(false);
  const onMenuLoad = (failure?: PortholeError): void => {
    setMenuMissing(failure !== undefined);
    if (failure) props.onError?.(failure);
  };

  const [detail, setDetail] = useState<QueryFilter[]>();
  const [image, setImage] = useState<{ draw: (() => Promise<Blob>) | undefined }>();
  const onImage = useCallback<ChartViewProps['onImage']>((draw) => setImage({ draw }), []);
  const canDrill = menu && data?.canDrill === true && Boolean(data.query.metrics);
  const onPick = useCallback<NonNullable<ChartViewProps['onPick']>>(
    (values, intent) => {
      const { data: shown, onSelect } = latest.current;
      const filters = shown && filtersFor(shown.query, values);
      if (!filters) return;
      if (onSelect && intent !== 'detail') onSelect({ values, filters });
      else if (canDrill) setDetail(filters);
    },
    [latest, canDrill],
  );

  const title = props.title ?? data?.name ?? saved?.slice_name;
  const label = title || data?.name || strings['chart.label'];
  const isLoading = status === 'loading';
  const retry = (): void => void reload();
  return (
    <WidgetRoot
      className={classNames('ph-chart', props.className)}
      theme={props.theme}
      role="figure"
      aria-label={label}
      aria-busy={isLoading}
      data-status={status}
      data-type={data?.type}
    >
      {title && (
        <p className="ph-chart-title" title={data?.description ?? title}>
          {title}
        </p>
      )}
      <div className="ph-chart-tools">
        {isLoading && data && !job && (
          <span className="ph-chart-updating">
            <Spinner />
          </span>
        )}
        {menu && data && (
          <ExtensionPlace
            name="chart"
            chart={{ id: data.id, type: data.type, query: data.query, rows: data.result.data }}
          />
        )}
        {menu && data && (
          <ChartMenuButton
            data={data}
            label={label}
            drawImage={image?.draw}
            onLoad={onMenuLoad}
            onRefresh={() => void reload({ force: true })}
            onShowRows={
              canDrill
                ? () => setDetail((selected && filtersFor(data.query, selected)) ?? [])
                : undefined
            }
          />
        )}
      </div>
      <div ref={body} className="ph-chart-body">
        {error && <ChartFailure error={error} onRetry={retry} />}
        {isLoading && !data && !job && <ChartLoading />}
        {data && (
          <ChartBoundary data={data} onError={props.onError} onRetry={retry}>
            <ChartPicture
              data={data}
              label={label}
              selected={selected}
              onPick={props.onSelect || canDrill ? onPick : undefined}
              onViewChange={chart.setView}
              onImage={onImage}
            />
            {detail && (
              <Suspense>
                <DetailDialog
                  data={data}
                  label={label}
                  filters={detail}
                  onClose={() => setDetail(undefined)}
                />
              </Suspense>
            )}
          </ChartBoundary>
        )}
        {(job || status === 'cancelled') && <ChartJob {...chart} />}
        {isMenuMissing && <ChartNote role="alert">{strings['chart.menuFailed']}</ChartNote>}
      </div>
    </WidgetRoot>
  );
}

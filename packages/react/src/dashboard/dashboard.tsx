import {
  ChartObserver,
  toPortholeError,
  type ChartItem,
  type DashboardData,
  type PortholeError,
} from '@porthole/client';
import type { SavedDashboard } from '@porthole/protocol';
import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  type ComponentType,
  type ReactElement,
} from 'react';
import { withViews, type ChartSelection } from '../chart/chart-types.ts';
import type { ChartStrings } from '../chart/strings.ts';
import { useLatest } from '../hooks/use-latest.ts';
import { usePorthole } from '../provider/context.ts';
import { StringsScope, useStrings } from '../strings/index.ts';
import {
  Button,
  classNames,
  Notice,
  RetryNotice,
  Spinner,
  WidgetRoot,
  type Theme,
} from '../ui/index.ts';
import { DashboardContext } from './context.ts';
import { DashboardView } from './dashboard-view.tsx';
import type { EditorProps } from './edit/editor.tsx';
import type { EditorStrings } from './edit/strings.ts';
import { dashboardStrings, type DashboardStrings } from './strings.ts';
import {
  useDashboardObserver,
  useObservedDashboard,
  type UseDashboardOptions,
} from './use-dashboard.ts';

export interface DashboardProps extends UseDashboardOptions {
  /** Defaults to the saved title. An empty string shows none. */
  title?: string | undefined;
  /** Offers an edit mode to those who may change the dashboard. */
  editable?: boolean | undefined;
  /** Loads and shows every tab and row. */
  print?: boolean | undefined;
  /** In print mode, called once every chart is drawn or has failed. */
  onReady?: (() => void) | undefined;
  /** Told of a click that filters the other charts. */
  onSelect?: ((selection: ChartSelection & { chartId: number }) => void) | undefined;
  onSaved?: ((dashboard: SavedDashboard) => void) | undefined;
  onError?: ((error: PortholeError) => void) | undefined;
  theme?: Theme | undefined;
  strings?: Partial<DashboardStrings & EditorStrings & ChartStrings> | undefined;
  className?: string | undefined;
}

function DashboardWidget(props: DashboardProps): ReactElement {
  const { client, components } = usePorthole();
  const strings = useStrings(dashboardStrings);
  const observer = useDashboardObserver(props);
  const [editing, setEditing] = useState<{
    Editor: ComponentType<EditorProps>;
    draft: DashboardData;
    of: unknown;
  }>();
  const editor = editing?.of === observer ? editing : undefined;
  const dashboard = useObservedDashboard(observer, props, editor?.draft);
  const { data, error, select } = dashboard;

  const latest = useLatest({ ...props, data });
  const onError = useCallback(
    (failure: PortholeError) => latest.current.onError?.(failure),
    [latest],
  );
  const onSelect = useCallback(
    (item: ChartItem, selection: ChartSelection) => {
      select(item.id, selection);
      latest.current.onSelect?.({ ...selection, chartId: item.chart_id });
    },
    [select, latest],
  );
  useEffect(() => {
    if (error) onError(error);
  }, [error, onError]);

  const observerOf = useMemo(() => {
    const charts = new Map<string, ChartObserver>();
    return ({ id }: ChartItem): ChartObserver => {
      const chart =
        charts.get(id) ??
        new ChartObserver(client, withViews, observer.snapshot().data?.prefetched?.[id]);
      charts.set(id, chart);
      return chart;
    };
  }, [client, observer]);

  const [isEditorMissing, setEditorMissing] = useState(false);
  const startEditing = (draft: DashboardData): void =>
    void import('./edit/editor.tsx').then(
      ({ Editor }) => {
        setEditorMissing(false);
        setEditing({ Editor, draft, of: observer });
      },
      (failure: unknown) => {
        setEditorMissing(true);
        onError(toPortholeError(failure, 'network_error'));
      },
    );
  const finishEditing = (saved: DashboardData | undefined): void => {
    setEditing(undefined);
    if (!saved) return void observer.reload();
    observer.replace(saved);
    props.onSaved?.(saved.dashboard);
  };

  const isPrint = props.print === true;
  const retry = (): void => void dashboard.reload();
  return (
    <WidgetRoot
      className={classNames('ph-dashboard', props.className)}
      theme={props.theme}
      role="group"
      aria-label={props.title || data?.dashboard.dashboard_title || strings['dashboard.label']}
      data-status={dashboard.status}
      data-print={isPrint || undefined}
    >
      {error && components.Error && <components.Error error={error} retry={retry} />}
      {error && !components.Error && (
        <RetryNotice
          title={strings['dashboard.failed']}
          retryLabel={strings['dashboard.retry']}
          onRetry={retry}
        >
          {error.message}
        </RetryNotice>
      )}
      {isEditorMissing && <Notice tone="error">{strings['dashboard.editorFailed']}</Notice>}
      {!data && !error && components.Loading && <components.Loading />}
      {!data && !error && !components.Loading && (
        <p className="ph-dashboard-blank" role="status">
          <Spinner /> {strings['dashboard.loading']}
        </p>
      )}
      {data && (
        <DashboardContext.Provider
          value={{
            ...dashboard,
            data,
            observerOf,
            onSelect,
            onError,
            isPrint,
            hostFilters: props.filters,
            timeZone: props.timeZone,
          }}
        >
          {editor ? (
            <editor.Editor
              onChange={(draft) => setEditing({ ...editor, draft })}
              onFinish={finishEditing}
            />
          ) : (
            <DashboardView
              title={props.title}
              onReady={props.onReady}
              actions={
                props.editable &&
                data.dashboard.can_edit &&
                !isPrint && (
                  <Button onClick={() => startEditing(data)}>{strings['dashboard.edit']}</Button>
                )
              }
            />
          )}
        </DashboardContext.Provider>
      )}
    </WidgetRoot>
  );
}

/** A saved dashboard, as wide as its container and as tall as its rows. */
export function Dashboard(props: DashboardProps): ReactElement {
  return (
    <StringsScope strings={props.strings}>
      <DashboardWidget {...props} />
    </StringsScope>
  );
}

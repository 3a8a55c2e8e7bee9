import {
  DashboardObserver,
  filterValue,
  itemScope,
  withFilterValue,
  withSelection,
  type ChartItem,
  type ChartSource,
  type DashboardData,
  type DashboardLoad,
  type DashboardSource,
  type DashboardState,
} from '@porthole/client';
import type { DashboardFilter, DashboardFilterValue } from '@porthole/protocol';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { ChartSelection } from '../chart/chart-types.ts';
import { useLatest } from '../hooks/use-latest.ts';
import { usePorthole } from '../provider/context.ts';

export interface UseDashboardOptions extends DashboardSource {
  /** Where the state starts, when the host does not control it through `state`. */
  defaultState?: DashboardState | undefined;
  onStateChange?: ((state: DashboardState) => void) | undefined;
  /** What `prefetchDashboard` gave for the same dashboard. */
  initialData?: DashboardData | undefined;
}

export interface UseDashboardResult extends DashboardLoad {
  state: DashboardState;
  setState: (state: DashboardState) => void;
  /** A filter's value: what was chosen, or its default. */
  filterValue: (filter: DashboardFilter) => DashboardFilterValue;
  setFilter: (id: string, value: DashboardFilterValue) => void;
  /** Filters the other charts by a point of one. Undefined, or the same point again, clears it. */
  select: (itemId: string, selection: ChartSelection | undefined) => void;
  /** What to give `<Chart>` or `useChart` for an item. Undefined if its chart cannot be read. */
  sourceOf: (item: ChartItem) => ChartSource | undefined;
  reload: () => Promise<void>;
}

const BLANK: DashboardState = {};

export function useDashboardObserver({ id, initialData }: UseDashboardOptions): DashboardObserver {
  const { transport } = usePorthole();
  // What came with the page serves only the first dashboard shown. By a later visit it may be old.
  const [first, setFirst] = useState<
    (Pick<UseDashboardOptions, 'id' | 'initialData'> & { transport: typeof transport }) | undefined
  >({ transport, id, initialData });
  const isFirst = first?.transport === transport && first.id === id;
  if (first && !isFirst) setFirst(undefined);
  const prefetched = isFirst ? first.initialData : undefined;
  const observer = useMemo(
    () => new DashboardObserver(transport, id, prefetched),
    [transport, id, prefetched],
  );
  useEffect(() => {
    if (!observer.snapshot().data) void observer.reload();
    return () => observer.cancel();
  }, [observer]);
  return observer;
}

/** `draft` stands in for what is saved, while it is being edited. */
export function useObservedDashboard(
  observer: DashboardObserver,
  options: UseDashboardOptions,
  draft?: DashboardData,
): UseDashboardResult {
  const load = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  const data = draft ?? load.data;
  const [own, setOwn] = useState<{ id: number | string; state: DashboardState }>();
  const state =
    options.state ?? (own?.id === options.id ? own.state : options.defaultState) ?? BLANK;
  const charts = useMemo(
    () => new Map(data?.charts.map((chart) => [chart.id, chart])),
    [data?.charts],
  );

  // The actions keep their identity, so that charts which a change does not touch need not render.
  const latest = useLatest({ options, state, data });
  const actions = useMemo((): Pick<UseDashboardResult, 'setState' | 'setFilter' | 'select'> => {
    const setState = (next: DashboardState): void => {
      setOwn({ id: latest.current.options.id, state: next });
      latest.current.options.onStateChange?.(next);
    };
    return {
      setState,
      setFilter: (id, value) =>
        setState(
          withFilterValue(
            latest.current.state,
            latest.current.data?.dashboard.filters ?? [],
            id,
            value,
          ),
        ),
      select: (itemId, selection) =>
        setState(withSelection(latest.current.state, itemId, selection)),
    };
  }, [latest]);

  return {
    ...load,
    ...actions,
    data,
    state,
    reload: observer.reload,
    filterValue: (filter) => filterValue(filter, state),
    sourceOf(item) {
      const chart = charts.get(item.chart_id);
      return (
        data &&
        chart && {
          id: chart.id,
          ...itemScope(data, { item, chart }, state, options.filters),
          timeZone: options.timeZone,
        }
      );
    },
  };
}

/** A dashboard's definition and state, with no markup. */
export function useDashboard(options: UseDashboardOptions): UseDashboardResult {
  return useObservedDashboard(useDashboardObserver(options), options);
}

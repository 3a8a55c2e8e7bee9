import {
  ChartObserver,
  type ChartData,
  type ChartSource,
  type ChartState,
  type ChartTypeLookup,
  type ChartViewState,
  type ShowOptions,
} from '@porthole/client';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { useByValue } from '../hooks/use-by-value.ts';
import { useLatest } from '../hooks/use-latest.ts';
import { usePorthole } from '../provider/context.ts';
import { dataOnly, useChartTypes } from './chart-types.ts';

export interface UseChartOptions extends ChartSource {
  /** What `prefetchChart` gave for the same chart. */
  initialData?: ChartData | undefined;
}

export interface UseChartResult extends ChartState {
  /** Asks again. With `force`, the server asks the warehouse too. */
  reload: (options?: { force?: boolean }) => Promise<void>;
  /** Gives up the query under way, in the warehouse too unless another chart waits for it. */
  cancel: () => void;
  /** Sorts or pages a table. */
  setView: (view: ChartViewState) => Promise<void>;
}

export function useChartObserver(
  lookup: ChartTypeLookup,
  initialData: ChartData | undefined,
): ChartObserver {
  const { client } = usePorthole();
  // Data that came with the page belongs to the provider that it came under.
  const first = useLatest({ client, initialData });
  return useMemo(
    () =>
      new ChartObserver(
        client,
        lookup,
        first.current.client === client ? first.current.initialData : undefined,
      ),
    [client, lookup, first],
  );
}

/** Keeps an observer on `given` while mounted. */
export function useObservedChart(
  observer: ChartObserver,
  given: ChartSource,
  { saved, priority }: ShowOptions = {},
): UseChartResult {
  const scope = usePorthole();
  const { id, definition, filters, timeRange, timeGrain, timeZone = scope.timeZone } = given;
  const source = useByValue({ id, definition, filters, timeRange, timeGrain, timeZone });
  const latestPriority = useLatest(priority);
  const show = useCallback(
    () => void observer.show(source, { saved, priority: () => latestPriority.current?.() ?? 0 }),
    [observer, source, saved, latestPriority],
  );
  useEffect(() => {
    show();
    return () => observer.cancel();
  }, [observer, show]);

  // Its own type may have come or gone. A query that is under way is not started again for that.
  const types = useChartTypes();
  const seenTypes = useRef(types);
  useEffect(() => {
    const { status } = observer.snapshot();
    if (seenTypes.current !== types && (status === 'ready' || status === 'error')) show();
    seenTypes.current = types;
  }, [observer, show, types]);

  const state = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  return useMemo(
    () => ({ ...state, reload: observer.reload, cancel: observer.stop, setView: observer.setView }),
    [state, observer],
  );
}

/** A chart's data and state, with no markup and no drawing code. */
export function useChart(options: UseChartOptions): UseChartResult {
  return useObservedChart(useChartObserver(dataOnly, options.initialData), options);
}

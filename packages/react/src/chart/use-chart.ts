import {
  ChartObserver,
  type ChartSource,
  type ChartState,
  type PrepareChartType,
} from '@porthole/client';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { useByValue } from '../hooks/use-by-value.ts';
import { usePorthole } from '../provider/context.ts';

export interface UseChartResult extends ChartState {
  /** Asks for the chart and its data again. */
  reload: () => Promise<void>;
}

export function usePreparedChart(
  { id, definition, filters }: ChartSource,
  prepare?: PrepareChartType,
): UseChartResult {
  const { transport } = usePorthole();
  const observer = useMemo(() => new ChartObserver(transport, prepare), [transport, prepare]);
  const source = useByValue({ id, definition, filters });

  useEffect(() => {
    void observer.show(source);
    return () => observer.cancel();
  }, [observer, source]);

  const state = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  return useMemo(() => ({ ...state, reload: observer.reload }), [state, observer]);
}

/** A chart's data and state, with no markup and no drawing code. */
export function useChart(source: ChartSource): UseChartResult {
  return usePreparedChart(source);
}

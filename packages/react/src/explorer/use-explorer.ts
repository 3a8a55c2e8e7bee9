import {
  dimensionsOf,
  ExplorerObserver,
  metricsOf,
  needsOf,
  offersFor,
  readChoices,
  valueKey,
  type ChartDefinition,
  type ExplorerChoices,
  type ExplorerNeed,
  type ExplorerState,
  type Member,
  type Offers,
  type PortholeError,
} from '@porthole/client';
import type { Aggregate, QueryColumn, QueryMetric, SavedChart } from '@porthole/protocol';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { findChartType, useChartTypes } from '../chart/chart-types.ts';
import { useEchoes } from '../hooks/use-echoes.ts';
import { useLatest } from '../hooks/use-latest.ts';
import { usePorthole } from '../provider/context.ts';
import { useExplorerStrings } from './strings.ts';

export interface UseExplorerOptions {
  /** The dataset to explore. With neither id, the user chooses one. */
  datasetId?: number | undefined;
  /** A saved chart to edit. */
  chartId?: number | undefined;
  /** Replaces the chart whenever its contents change. */
  value?: ChartDefinition | undefined;
  defaultValue?: ChartDefinition | undefined;
  /** Told of each finished edit, and of the chart that a dataset starts with. */
  onChange?: ((definition: ChartDefinition) => void) | undefined;
  onSaved?: ((chart: SavedChart) => void) | undefined;
  onError?: ((error: PortholeError) => void) | undefined;
}

export interface UseExplorerResult
  extends
    Omit<ExplorerState, 'savedDefinition'>,
    Pick<ExplorerObserver, 'choose' | 'save' | 'reload'> {
  /** The definition, as the controls show it. */
  choices: ExplorerChoices | undefined;
  /** What can be chosen. */
  metrics: Member<QueryMetric>[];
  dimensions: Member<QueryColumn>[];
  offers: Offers | undefined;
  /** Empty when the chart can be drawn. */
  needs: ExplorerNeed[];
  /** Whether the definition differs from the saved chart's. */
  isDirty: boolean;
  chooseDataset: (id: number) => Promise<void>;
}

/** An explorer's state and actions, with no markup. */
export function useExplorer(options: UseExplorerOptions = {}): UseExplorerResult {
  const { datasetId, chartId, value } = options;
  const { transport } = usePorthole();
  const strings = useExplorerStrings();
  const latest = useLatest({ ...options, strings });
  const echoes = useEchoes();
  const observer = useMemo(
    () =>
      new ExplorerObserver(transport, {
        typeOf: findChartType,
        aggregateLabel: (aggregate, column) =>
          latest.current.strings[`explorer.${aggregate}`](column),
        onChange(definition) {
          if (latest.current.value) echoes.reported(valueKey(definition));
          latest.current.onChange?.(definition);
        },
        onSaved: (chart) => latest.current.onSaved?.(chart),
        onError: (error) => latest.current.onError?.(error),
      }),
    [transport, latest, echoes],
  );

  useEffect(() => {
    // A host that passes the id of the chart that was just saved has it open already.
    if (chartId !== undefined && observer.snapshot().chart?.id === chartId) return;
    const start = latest.current.value ?? latest.current.defaultValue;
    const fits = datasetId === undefined || start?.datasetId === datasetId;
    void observer.open({ datasetId, chartId, definition: fits ? start : undefined });
  }, [observer, datasetId, chartId, latest]);
  useEffect(() => () => observer.cancel(), [observer]);

  const given = value && valueKey(value);
  useEffect(() => {
    if (given === undefined || echoes.isEcho(given)) return;
    observer.replace(JSON.parse(given) as ChartDefinition);
  }, [given, observer, echoes]);

  const { savedDefinition, ...state } = useSyncExternalStore(
    observer.subscribe,
    observer.snapshot,
    observer.snapshot,
  );
  // A type that arrives later changes what is needed.
  useChartTypes();
  const { dataset, definition } = state;
  const aggregateLabel = (aggregate: Aggregate, column: string): string =>
    strings[`explorer.${aggregate}`](column);
  const context = dataset && { dataset, typeOf: findChartType, aggregateLabel };
  return {
    ...state,
    choices: dataset && definition && readChoices(definition, dataset),
    metrics: dataset ? metricsOf(dataset, definition?.query.metrics ?? [], aggregateLabel) : [],
    dimensions: dataset ? dimensionsOf(dataset, definition?.query.columns ?? []) : [],
    offers: context && definition && offersFor(definition, context),
    needs: context && definition ? needsOf(definition, context) : [],
    isDirty: valueKey(definition) !== valueKey(savedDefinition),
    choose: observer.choose,
    save: observer.save,
    reload: observer.reload,
    chooseDataset: (id) => observer.open({ datasetId: id }),
  };
}

import type { Dataset, SavedChart } from '@porthole/protocol';
import { readChart } from '../chart/chart-calls.ts';
import { planSavedChart, type ChartDefinition } from '../chart/chart-plan.ts';
import { Observer } from '../observer/observer.ts';
import { valueKey } from '../observer/value-key.ts';
import { toPortholeError, type PortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import { applyChoices, withType } from './apply-choices.ts';
import { ALL_TIME, type ExplorerChoices, type ExplorerContext } from './choices.ts';
import { checkTimeRange, mayMakeCharts, readDataset, saveChart } from './explorer-calls.ts';
import { firstChart } from './first-chart.ts';

export interface ExplorerSource {
  datasetId?: number | undefined;
  chartId?: number | undefined;
  definition?: ChartDefinition | undefined;
}

export interface ExplorerState {
  /** `choosing` until there is a dataset. */
  status: 'choosing' | 'loading' | 'ready' | 'error';
  error: PortholeError | undefined;
  dataset: Dataset | undefined;
  definition: ChartDefinition | undefined;
  /** The saved chart that is being edited. */
  chart: SavedChart | undefined;
  /** The definition as it was last read or saved. */
  savedDefinition: ChartDefinition | undefined;
  /** A time range that is not in the chart: the server is reading it, or has refused it. */
  pendingRange: { text: string; error?: PortholeError } | undefined;
  /** Whether the caller may make charts. */
  canSave: boolean;
  isSaving: boolean;
  saveError: PortholeError | undefined;
}

export interface ExplorerHost extends Omit<ExplorerContext, 'dataset'> {
  onChange?: (definition: ChartDefinition) => void;
  onSaved?: (chart: SavedChart) => void;
  onError?: (error: PortholeError) => void;
}

const BLANK = {
  error: undefined,
  dataset: undefined,
  definition: undefined,
  chart: undefined,
  savedDefinition: undefined,
  pendingRange: undefined,
  saveError: undefined,
};

function definitionOf(chart: SavedChart): ChartDefinition {
  const { datasetId, type, query, options } = planSavedChart(chart);
  return { datasetId, type, query, options };
}

/** A chart in the making. The definition is the only record of it; the controls are read from that. */
export class ExplorerObserver extends Observer<ExplorerState> {
  readonly #transport: Transport;
  readonly #host: ExplorerHost;
  #source: ExplorerSource = {};
  /** The chart before a run of type changes, so that trying a type with less room loses nothing. */
  #untrimmed: ChartDefinition | undefined;

  constructor(transport: Transport, host: ExplorerHost) {
    super({ ...BLANK, status: 'loading', canSave: false, isSaving: false });
    this.#transport = transport;
    this.#host = host;
  }

  readonly open = async (source: ExplorerSource): Promise<void> => {
    const signal = this.begin();
    const transport = this.#transport;
    this.#source = source;
    this.#untrimmed = undefined;
    this.update({ ...BLANK, status: 'loading' });
    try {
      const chart =
        source.chartId === undefined
          ? undefined
          : await readChart(transport, source.chartId, signal);
      const savedDefinition = chart && definitionOf(chart);
      const given = source.definition ?? savedDefinition;
      const id = given?.datasetId ?? source.datasetId;
      if (id === undefined) return this.update({ status: 'choosing' });
      const [dataset, canSave] = await Promise.all([
        readDataset(transport, id, signal),
        mayMakeCharts(transport, signal),
      ]);
      if (signal.aborted) return;
      const definition = given ?? firstChart({ ...this.#host, dataset });
      this.update({ status: 'ready', chart, savedDefinition, dataset, definition, canSave });
      if (!given) this.#host.onChange?.(definition);
    } catch (cause) {
      if (signal.aborted) return;
      const error = toPortholeError(cause);
      this.update({ status: 'error', error });
      this.#host.onError?.(error);
    }
  };

  readonly reload = (): Promise<void> => this.open(this.#source);

  /** Shows the host's definition, and does not report it back. */
  replace(definition: ChartDefinition): void {
    const { dataset, chart, status, definition: shown } = this.snapshot();
    if (valueKey(definition) === valueKey(shown ?? this.#source.definition)) return;
    if (dataset?.id !== definition.datasetId) {
      return void this.open({
        chartId: status === 'ready' ? chart?.id : this.#source.chartId,
        definition,
      });
    }
    this.cancel();
    this.#untrimmed = undefined;
    this.update({ definition, pendingRange: undefined });
  }

  /** Changes some choices. A time range joins the chart once the server has read it. */
  readonly choose = async ({
    timeRange,
    type,
    ...change
  }: Partial<ExplorerChoices>): Promise<void> => {
    if (type !== undefined) {
      this.#untrimmed ??= this.snapshot().definition;
      this.#edit((now, context) => withType(this.#untrimmed ?? now, type, context));
    }
    if (Object.keys(change).length > 0) this.#apply(change);
    if (timeRange === undefined || !this.snapshot().definition) return;
    const signal = this.begin();
    const text = timeRange.trim() || ALL_TIME;
    this.update({ pendingRange: { text } });
    try {
      if (text !== ALL_TIME) await checkTimeRange(this.#transport, text, signal);
      if (signal.aborted) return;
      this.#apply({ timeRange: text });
      this.update({ pendingRange: undefined });
    } catch (cause) {
      if (!signal.aborted) this.update({ pendingRange: { text, error: toPortholeError(cause) } });
    }
  };

  /** Saves over the open chart if the caller may change it, else as a new one. Undefined on failure. */
  readonly save = async (name: string, { asNew = false } = {}): Promise<SavedChart | undefined> => {
    const { definition, chart: from, isSaving } = this.snapshot();
    if (!definition || isSaving) return undefined;
    const source = this.#source;
    this.update({ isSaving: true, saveError: undefined });
    let chart: SavedChart;
    try {
      chart = await saveChart(this.#transport, {
        name: name.trim(),
        definition,
        from,
        asNew: asNew || !from?.can_edit,
      });
    } catch (cause) {
      const saveError = toPortholeError(cause);
      this.update({ isSaving: false, saveError });
      this.#host.onError?.(saveError);
      return undefined;
    }
    // Another chart may have been opened meanwhile.
    this.update(
      source === this.#source
        ? { isSaving: false, chart, savedDefinition: definition }
        : { isSaving: false },
    );
    this.#host.onSaved?.(chart);
    return chart;
  };

  #apply(change: Partial<ExplorerChoices>): void {
    this.#untrimmed = undefined;
    this.#edit((now, context) => applyChoices(now, change, context));
  }

  #edit(rewrite: (now: ChartDefinition, context: ExplorerContext) => ChartDefinition): void {
    const { definition: now, dataset } = this.snapshot();
    if (!now || !dataset) return;
    const definition = rewrite(now, { ...this.#host, dataset });
    if (valueKey(definition) === valueKey(now)) return;
    this.update({ definition });
    this.#host.onChange?.(definition);
  }
}

import type { Job, SavedChart } from '@porthole/protocol';
import { Observer } from '../observer/observer.ts';
import { valueKey } from '../observer/value-key.ts';
import type { PortholeClient } from '../porthole-client.ts';
import { toPortholeError, type PortholeError } from '../transport/porthole-error.ts';
import { withoutForecast, type ChartPlan } from './chart-plan.ts';
import {
  loadPlan,
  questionOf,
  withAnswer,
  type ChartData,
  type ChartSource,
} from './load-chart.ts';
import { pageSizeOf, type ChartViewState, type TypeQueries } from './type-queries.ts';

export interface ChartState {
  status: 'loading' | 'ready' | 'error' | 'cancelled';
  /** While loading or cancelled, the previous data. Gone after an error, as it may answer other filters. */
  data: ChartData | undefined;
  error: PortholeError | undefined;
  /** The progress of a query that takes long. */
  job?: Job | undefined;
}

export interface ChartTypeLookup {
  /** Fails for a type that does not exist. */
  queriesOf: (type: string) => TypeQueries | undefined | Promise<TypeQueries | undefined>;
  /** Loads what draws a type. It runs beside the query, and the data is shown once both are done. */
  prepare?: (type: string) => Promise<unknown>;
}

export interface ShowOptions {
  /** The saved chart, where the caller has read it already. */
  saved?: SavedChart | undefined;
  priority?: (() => number) | undefined;
}

/** One chart's state. It keeps its data while nothing is subscribed, so a dashboard can remount it. */
export class ChartObserver extends Observer<ChartState> {
  readonly #client: PortholeClient;
  readonly #types: ChartTypeLookup;
  #source: ChartSource = {};
  #options: ShowOptions = {};
  #view: ChartViewState = {};
  #plan: ChartPlan | undefined;
  #wasForced = false;

  /** `prefetched` is shown at once, and spares the first request if it asked the same. */
  constructor(client: PortholeClient, types: ChartTypeLookup, prefetched?: ChartData) {
    super({ status: prefetched ? 'ready' : 'loading', data: prefetched, error: undefined });
    this.#client = client;
    this.#types = types;
    this.#plan = prefetched?.savedPlan;
    this.#source = { id: prefetched?.savedPlan?.id };
  }

  /** Shows another chart or other filters, asking only for what changed. */
  show(source: ChartSource, options: ShowOptions = {}): Promise<void> {
    const before = this.#source;
    const isUnchanged =
      valueKey(source) === valueKey(before) && options.saved === this.#options.saved;
    const isSameChart =
      source.id === before.id &&
      valueKey(source.definition?.query) === valueKey(before.definition?.query);
    if (!isSameChart) this.#view = {};
    else if (valueKey(source) !== valueKey(before)) this.#view = { ...this.#view, page: undefined };
    if (source.id === undefined || source.id !== before.id || options.saved !== this.#options.saved)
      this.#plan = undefined;
    this.#source = source;
    this.#options = options;
    // A dashboard remounts a chart that is scrolled back to, which is no wish to run it after all.
    if (isUnchanged && this.snapshot().status === 'cancelled') return Promise.resolve();
    return this.#load({});
  }

  readonly setView = (view: ChartViewState): Promise<void> => {
    this.#view = view;
    return this.#load({});
  };

  /** Asks for the chart and its data again. With `force`, the server asks the warehouse too. */
  readonly reload = (options: { force?: boolean } = {}): Promise<void> => {
    // The cache would answer a cancelled refresh with what is already shown.
    const { force = this.#wasForced && this.snapshot().status === 'cancelled' } = options;
    this.#plan = undefined;
    return this.#load({ isReload: true, force });
  };

  /** Gives up the query under way, until the next change or `reload`. */
  readonly stop = (): void => {
    if (this.snapshot().status !== 'loading') return;
    this.cancel();
    this.update({ status: 'cancelled', job: undefined });
  };

  async #load({ isReload = false, force = false, skipsForecast = false }): Promise<void> {
    const signal = this.begin();
    this.#wasForced = force;
    const shown = this.snapshot().data;
    const { saved, priority } = this.#options;
    const startLoading = (): void =>
      this.update({ status: 'loading', error: undefined, job: undefined });
    if (!shown || shown.id !== this.#source.id || isReload) startLoading();
    try {
      const plan =
        this.#plan ?? (await loadPlan(this.#client.transport, this.#source, { saved, signal }));
      const queries = await this.#types.queriesOf(plan.type);
      signal.throwIfAborted();
      this.#plan = plan;
      const question = questionOf(
        skipsForecast ? withoutForecast(plan) : plan,
        this.#source,
        this.#view,
        queries,
      );
      const kept =
        !isReload &&
        shown &&
        valueKey(shown.request) === valueKey(question.request) &&
        shown.results;
      if (!kept) startLoading();
      const [results] = await Promise.all([
        kept ||
          this.#client.scheduler.run(force ? { ...question.request, force } : question.request, {
            signal,
            priority,
            onJob: (job) => this.update({ job }),
          }),
        this.#types.prepare?.(plan.type),
      ]);
      if (signal.aborted) return;
      const data = withAnswer(question, results);
      // The rows have become fewer, and an empty page has no way back to them.
      const rows = Number(results[1]?.data[0]?.rowcount ?? Infinity);
      const skipped = (this.#view.page ?? 0) * pageSizeOf(data.options);
      if (this.#view.page && (data.result.data.length === 0 || rows <= skipped)) {
        this.#view = { ...this.#view, page: undefined };
        return await this.#load({ isReload, force });
      }
      this.update({ status: 'ready', data, job: undefined });
    } catch (error) {
      if (signal.aborted) return;
      const failure = toPortholeError(error);
      // A filter has left too little to forecast from, and the values are still worth showing.
      if (failure.code === 'too_few_times' && !skipsForecast)
        return this.#load({ isReload, force, skipsForecast: true });
      this.cancel();
      // The sort may be what failed, and its header is gone with the table.
      this.#view = {};
      this.update({ status: 'error', data: undefined, error: failure, job: undefined });
    }
  }
}

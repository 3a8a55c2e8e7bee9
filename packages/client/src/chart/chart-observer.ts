import type { QueryFilter, QueryObject, QueryResult } from '@porthole/protocol';
import { Observer } from '../observer/observer.ts';
import { valueKey } from '../observer/value-key.ts';
import { PortholeError, toPortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import { queryChartData, readChart } from './chart-calls.ts';
import {
  planDefinition,
  planSavedChart,
  withFilters,
  type ChartDefinition,
  type ChartOptions,
  type ChartPlan,
} from './chart-plan.ts';

export interface ChartSource {
  /** A saved chart. Give this or `definition`. */
  id?: number | undefined;
  definition?: ChartDefinition | undefined;
  /** Added to the chart's own filters. */
  filters?: QueryFilter[] | undefined;
}

/** All that one picture is drawn from. */
export interface ChartData {
  type: string;
  /** The saved chart's name. */
  name: string | undefined;
  options: ChartOptions;
  query: QueryObject;
  result: QueryResult;
}

export interface ChartState {
  status: 'loading' | 'ready' | 'error';
  /** While loading, the previous data. Gone after an error, as it may answer other filters. */
  data: ChartData | undefined;
  error: PortholeError | undefined;
}

/** Loads what draws a type. It runs beside the query, and the data is shown once both are done. */
export type PrepareChartType = (type: string) => Promise<unknown>;

export class ChartObserver extends Observer<ChartState> {
  readonly #transport: Transport;
  readonly #prepare: PrepareChartType | undefined;
  #source: ChartSource = {};
  #saved: { id: number; plan: ChartPlan } | undefined;
  #answer: { key: string; results: QueryResult[] } | undefined;

  constructor(transport: Transport, prepare?: PrepareChartType) {
    super({ status: 'loading', data: undefined, error: undefined });
    this.#transport = transport;
    this.#prepare = prepare;
  }

  /** Shows another chart or other filters, asking only for what changed. */
  async show(source: ChartSource): Promise<void> {
    this.#source = source;
    const signal = this.begin();
    this.update({ status: 'loading', error: undefined });
    try {
      const data = await this.#load(source, signal);
      if (!signal.aborted) this.update({ status: 'ready', data });
    } catch (error) {
      if (signal.aborted) return;
      this.update({ status: 'error', data: undefined, error: toPortholeError(error) });
    }
  }

  /** Asks for the chart and its data again. */
  readonly reload = (): Promise<void> => {
    this.#saved = undefined;
    this.#answer = undefined;
    return this.show(this.#source);
  };

  async #load(source: ChartSource, signal: AbortSignal): Promise<ChartData> {
    const { request: own, ...look } = await this.#plan(source, signal);
    signal.throwIfAborted();
    const request = withFilters(own, source.filters ?? []);
    const key = valueKey(request);
    const [results] = await Promise.all([
      this.#answer?.key === key
        ? this.#answer.results
        : queryChartData(this.#transport, request, signal),
      this.#prepare?.(look.type),
    ]);
    const [query] = request.queries;
    const result = Array.isArray(results) ? results[0] : undefined;
    if (!query || !Array.isArray(result?.data)) {
      throw new PortholeError('The answer holds no chart data.', { code: 'invalid_response' });
    }
    if (!signal.aborted) this.#answer = { key, results };
    return { ...look, query, result };
  }

  async #plan({ id, definition }: ChartSource, signal: AbortSignal): Promise<ChartPlan> {
    if (definition && id === undefined) return planDefinition(definition);
    if (definition || id === undefined) {
      throw new PortholeError('A chart takes either an id or a definition.', {
        code: 'invalid_chart',
      });
    }
    if (this.#saved?.id === id) return this.#saved.plan;
    const plan = planSavedChart(await readChart(this.#transport, id, signal));
    this.#saved = { id, plan };
    return plan;
  }
}

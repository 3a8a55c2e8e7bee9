import type { ChartDataRequest, QueryObject, QueryResult, SavedChart } from '@porthole/protocol';
import { PortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import { readChart } from './chart-calls.ts';
import {
  planDefinition,
  planSavedChart,
  requestFor,
  type ChartDefinition,
  type ChartPlan,
} from './chart-plan.ts';
import { withScope, type ChartScope } from './query-parts.ts';
import type { ChartViewState, TypeQueries } from './type-queries.ts';

export interface ChartSource extends ChartScope {
  /** A saved chart. Give this or `definition`. */
  id?: number | undefined;
  definition?: ChartDefinition | undefined;
  /** An IANA name. Default: the provider's, else the saved chart's, else UTC. */
  timeZone?: string | undefined;
}

/** All that one picture is drawn from. It is plain JSON, so a server can hand it to a page. */
export interface ChartData extends ChartPlan {
  /** The chart's query, narrowed by its filters. */
  query: QueryObject;
  /** In prefetched data, the saved chart before any filters, so that the page need not read it again. */
  savedPlan?: ChartPlan;
  view: ChartViewState;
  /** What the type asked for. */
  request: ChartDataRequest;
  /** Parallel to the request's queries. */
  results: QueryResult[];
  /** The first of them. */
  result: QueryResult;
}

export async function loadPlan(
  transport: Transport,
  { id, definition }: ChartSource,
  { saved, signal }: { saved?: SavedChart | undefined; signal?: AbortSignal },
): Promise<ChartPlan> {
  if (definition && id === undefined) return planDefinition(definition);
  if (definition || id === undefined) {
    throw new PortholeError('A chart takes either an id or a definition.', {
      code: 'invalid_chart',
    });
  }
  return planSavedChart(saved?.id === id ? saved : await readChart(transport, id, signal));
}

export type ChartQuestion = Omit<ChartData, 'results' | 'result'>;

export function questionOf(
  own: ChartPlan,
  source: ChartSource,
  view: ChartViewState,
  queries: TypeQueries | undefined,
): ChartQuestion {
  const plan = {
    ...own,
    query: withScope(own.query, source),
    timeZone: source.timeZone ?? own.timeZone,
  };
  return {
    ...plan,
    view,
    request: requestFor(plan, queries?.(plan.query, plan.options, view) ?? [plan.query]),
  };
}

export function withAnswer(question: ChartQuestion, results: QueryResult[]): ChartData {
  const result = Array.isArray(results) ? results[0] : undefined;
  if (Array.isArray(result?.data)) return { ...question, results, result };
  throw new PortholeError('The answer holds no chart data.', { code: 'invalid_response' });
}

import type { SavedChart } from '@porthole/protocol';
import type { PortholeClient } from '../porthole-client.ts';
import {
  loadPlan,
  questionOf,
  withAnswer,
  type ChartData,
  type ChartSource,
} from './load-chart.ts';
import { builtInQueries } from './type-queries.ts';

/** A chart's data, fetched once. */
export async function fetchChart(
  client: PortholeClient,
  source: ChartSource,
  saved?: SavedChart,
): Promise<ChartData> {
  const plan = await loadPlan(client.transport, source, { saved });
  const queries = Object.hasOwn(builtInQueries, plan.type) ? builtInQueries[plan.type] : undefined;
  const question = questionOf(plan, source, {}, queries);
  const data = withAnswer(
    question,
    await client.scheduler.run(question.request, { signal: new AbortController().signal }),
  );
  return saved || source.id === undefined ? data : { ...data, savedPlan: plan };
}

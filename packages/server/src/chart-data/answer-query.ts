import { ConnectorError } from '@porthole/connectors';
import type { Acceleration } from '@porthole/protocol';
import { compileSample, Declined, QueryError } from '@porthole/query';
import type { Miss } from '../rollups/serve.ts';
import type { Services } from '../services.ts';
import type { Caller } from '../warehouse/warehouses.ts';
import { selectionsOf, type PreparedQuery } from './prepare-query.ts';
import { fromWarehouse, runQuery, type QueryOutcome } from './run-query.ts';

type Needs = Pick<Services, 'settings' | 'warehouses' | 'rollups' | 'activity'>;

export interface Answer extends Omit<Acceleration, 'as_of'> {
  outcome: QueryOutcome;
  /** Where the data is older than the query. */
  asOf?: number;
}

async function fromSample(
  services: Needs,
  prepared: PreparedQuery,
  percent: number,
  caller: Caller,
): Promise<QueryOutcome> {
  const { view } = prepared;
  const read = fromWarehouse(services, view, caller);
  const run = (byBlocks: boolean): Promise<QueryOutcome> => {
    const samples = new Map(
      selectionsOf(prepared).map((selection) => [
        selection,
        compileSample(selection, view, { percent, byBlocks }),
      ]),
    );
    return runQuery(
      prepared,
      (selection, exact) => read(selection, samples.get(selection) ?? exact),
      caller.signal,
    );
  };
  if (view.source.sql !== null || !view.dialect.sqlSample) return run(false);
  return run(true).catch((error: unknown) => {
    // A view has no blocks.
    if (error instanceof ConnectorError && error.code === 'query_failed') return run(false);
    throw error;
  });
}

/** What the cache does not have: from a rollup if one is exact, else from the warehouse. */
export async function answerQuery(
  services: Needs,
  prepared: PreparedQuery,
  { force, seconds }: { force: boolean; seconds: number },
  caller: Caller,
): Promise<Answer> {
  const { settings, rollups, activity } = services;
  let started = performance.now();
  const found = force ? { reason: 'A refresh was forced.' } : await rollups.find(prepared, seconds);
  let miss: Miss = 'reason' in found ? found : { reason: 'The rollup could not answer.' };
  if ('read' in found) {
    try {
      const outcome = await runQuery(prepared, found.read, caller.signal);
      found.noteUse(performance.now() - started);
      return {
        outcome,
        source: 'rollup',
        asOf: found.asOf,
        approximate: found.isEstimated ? 'distinct_count' : undefined,
      };
    } catch (error) {
      caller.signal.throwIfAborted();
      if (error instanceof QueryError) throw error;
      settings.logger.info({ reason: (error as Error).message }, 'A rollup could not answer');
    }
  }

  started = performance.now();
  let outcome: QueryOutcome | undefined;
  const percent = prepared.query.sample_percent ?? 100;
  try {
    if (percent < 100) outcome = await fromSample(services, prepared, percent, caller);
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    miss = { ...miss, reason: `No sample was taken. ${error.message}` };
  }
  const approximate = outcome && 'sample';
  outcome ??= await runQuery(
    prepared,
    fromWarehouse(services, prepared.view, caller),
    caller.signal,
  );
  const ms = performance.now() - started;
  if (ms > settings.rollups.slowMs) {
    activity.noteSlowQuery(prepared, ms, miss.reason);
    if (miss.shape) rollups.noteSlowQuery(prepared, miss.shape, ms);
  }
  return { outcome, source: 'warehouse', reason: miss.reason, approximate };
}

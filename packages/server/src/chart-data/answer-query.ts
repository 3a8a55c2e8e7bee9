import { setImmediate as afterSending } from 'node:timers/promises';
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

async function askWarehouse(
  services: Needs,
  prepared: PreparedQuery,
  caller: Caller,
): Promise<Answer> {
  const percent = prepared.query.sample_percent ?? 100;
  let reason: string | undefined;
  try {
    if (percent < 100) {
      const outcome = await fromSample(services, prepared, percent, caller);
      return { outcome, source: 'warehouse', approximate: 'sample' };
    }
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    reason = `No sample was taken. ${error.message}`;
  }
  const read = fromWarehouse(services, prepared.view, caller);
  return { outcome: await runQuery(prepared, read, caller.signal), source: 'warehouse', reason };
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
  const found = force
    ? () => ({ reason: 'A refresh was forced.' })
    : await rollups.find(prepared, seconds);
  if (typeof found === 'object') {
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
  const explain = (): Miss =>
    typeof found === 'function' ? found() : { reason: 'The rollup could not answer.' };
  // The miss is explained while the warehouse works.
  const [answer, miss] = await Promise.all([
    askWarehouse(services, prepared, caller),
    afterSending().then(explain),
  ]);
  const reason = answer.reason ?? miss.reason;
  const ms = performance.now() - started;
  if (ms > settings.rollups.slowMs) {
    setImmediate(() => activity.noteSlowQuery(prepared, ms, reason));
    if (miss.shape) rollups.noteSlowQuery(prepared, miss.shape, ms);
  }
  return { ...answer, reason };
}

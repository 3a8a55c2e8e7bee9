import {
  covers,
  Declined,
  declineMissingText,
  NOT_HELD,
  planRollup,
  shapeFor,
  takeSlice,
  type Frame,
  type RollupPlan,
  type RollupShape,
  type Selection,
  type Statement,
} from '@porthole/query';
import { selectionsOf, type PreparedQuery } from '../chart-data/prepare-query.ts';
import { labelFrame, type ReadSelection } from '../chart-data/run-query.ts';
import type { Settings } from '../options.ts';
import type { Breakdowns } from './breakdowns.ts';
import type { RollupEngine } from './engine.ts';
import type { RollupRegistry } from './registry.ts';
import {
  isFresh,
  refreshTime,
  tableOf,
  timeoutOf,
  type Built,
  type RollupRecord,
} from './rollup-record.ts';

/** A rollup that can answer a query. */
export interface Offer {
  read: ReadSelection;
  asOf: number;
  isEstimated: boolean;
  noteUse: (ms: number) => void;
}

/** Why none can, and what one would have to hold if that is all that is missing. */
export interface Miss {
  reason: string;
  shape?: RollupShape;
}

interface Serving {
  settings: Settings;
  registry: RollupRegistry;
  engine: RollupEngine;
  breakdowns: Breakdowns;
  wake: () => void;
}

const optionsOf = ({ view }: PreparedQuery): { mayEstimate: boolean } => ({
  mayEstimate: view.dataset.acceleration.approximate_distinct,
});

function reasonOf(error: unknown): string {
  if (error instanceof Declined) return error.message;
  throw error;
}

function plansOn(
  prepared: PreparedQuery,
  { shape }: RollupRecord,
  built: Built,
): Map<Selection, RollupPlan> {
  const rollup = { ...built, shape, table: tableOf(built) };
  return new Map(
    selectionsOf(prepared).map((selection) => [
      selection,
      planRollup(selection, prepared.view, rollup, optionsOf(prepared)),
    ]),
  );
}

async function offerOf(
  { settings, registry, engine, breakdowns }: Serving,
  prepared: PreparedQuery,
  record: RollupRecord,
  built: Built,
): Promise<Offer> {
  const plans = plansOn(prepared, record, built);
  const digests = await engine.load(record, built);
  const run = async ({ sql, params }: Statement, { reads }: RollupPlan): Promise<Frame> => {
    const table = await digests.tableFor(reads);
    return engine.read({ sql: sql.replaceAll(`"${tableOf(built)}"`, `"${table}"`), params });
  };
  const sliced = (plan: RollupPlan): Frame | undefined => {
    if (!plan.breakdown) return undefined;
    const { statement, maxRows, slice } = plan.breakdown;
    const whole = breakdowns.find(statement, maxRows, () => run(statement, plan));
    return whole && takeSlice(whole, slice);
  };
  for (const plan of plans.values()) {
    if (plan.proof && (await run(plan.proof, plan)).columns[0]?.values[0] !== true)
      declineMissingText();
  }
  return {
    asOf: built.asOf,
    isEstimated: [...plans.values()].some(({ isEstimated }) => isEstimated),
    async read(selection) {
      const plan = plans.get(selection) as RollupPlan;
      return labelFrame(sliced(plan) ?? (await run(plan.statement, plan)), plan, selection.zone);
    },
    noteUse: (ms) =>
      registry.want(record.id, refreshTime(built, timeoutOf(prepared.view, settings)), {
        savedMs: Math.max(0, (record.warehouse_ms || built.ms) - ms),
      }),
  };
}

function wouldServe(prepared: PreparedQuery, record: RollupRecord, shape: RollupShape): boolean {
  if (record.state === 'skipped') return false;
  try {
    return (
      covers(record.shape, shape) ||
      Boolean(record.built && plansOn(prepared, record, record.built))
    );
  } catch {
    return false;
  }
}

/** `reasons` are those of the fresh rollups that were tried. */
function explainMiss(
  serving: Serving,
  prepared: PreparedQuery,
  records: RollupRecord[],
  reasons: string[],
): Miss {
  const { settings, registry } = serving;
  const { view } = prepared;
  const timeout = timeoutOf(view, settings);
  let shape: RollupShape;
  try {
    shape = shapeFor(selectionsOf(prepared), view, optionsOf(prepared));
  } catch (error) {
    return { reason: reasonOf(error) };
  }
  const coming = records.find(
    (one) => !isFresh(one, view, timeout) && wouldServe(prepared, one, shape),
  );
  if (coming) {
    registry.want(coming.id, Date.now());
    serving.wake();
    return {
      reason: coming.built
        ? 'Its rollup is out of date, and is being refreshed.'
        : 'Its rollup is not built yet.',
    };
  }
  const isSkipped = records.some(
    (one) =>
      one.state === 'skipped' &&
      covers(one.shape, shape) &&
      covers(shape, { ...one.shape, dimensions: shape.dimensions }),
  );
  const fallback = isSkipped ? 'A rollup for it would be too large, or would not help.' : NOT_HELD;
  return { reason: reasons.find((reason) => reason !== NOT_HELD) ?? fallback, shape };
}

/**
 * The smallest fresh rollup that gives the warehouse's answer, or else a way to work out why there is
 * none. `seconds` is how old the request lets data be.
 */
export async function findRollup(
  serving: Serving,
  prepared: PreparedQuery,
  seconds: number,
): Promise<Offer | (() => Miss)> {
  const { settings, registry } = serving;
  const { view } = prepared;
  const { automatic_rollups, rollups: declared } = view.dataset.acceleration;
  if (!settings.rollups.enabled || (!automatic_rollups && declared.length === 0))
    return () => ({ reason: 'Rollups are turned off.' });
  const timeout = timeoutOf(view, settings);
  if (Math.min(seconds, timeout) <= 0)
    return () => ({ reason: 'The cache timeout is 0, so only new data will do.' });

  const records = await registry.of(view.dataset.id);
  const reasons: string[] = [];
  for (const record of records.filter((one) => isFresh(one, view, Math.min(seconds, timeout)))) {
    try {
      return await offerOf(serving, prepared, record, record.built as Built);
    } catch (error) {
      if (!(error instanceof Declined))
        settings.logger.warn(
          { rollup: record.id, reason: (error as Error).message },
          'A rollup could not be loaded',
        );
      reasons.push(error instanceof Declined ? error.message : 'The rollup could not be loaded.');
    }
  }

  return () => explainMiss(serving, prepared, records, reasons);
}

import { randomUUID } from 'node:crypto';
import { Declined, QueryError } from '@porthole/query';
import { unrestrictedView } from '../datasets/dataset-views.ts';
import { toApiError } from '../http/error-response.ts';
import type { Services } from '../services.ts';
import { buildRollup, ClaimLost, updateClaimed, type RollupUpdate } from './build-rollup.ts';
import type { RollupEngine } from './engine.ts';
import type { RollupRegistry, Wish } from './registry.ts';
import { SMALL_SOURCE, timeoutOf, toRollupRecord, type RollupRecord } from './rollup-record.ts';

type Needs = Pick<
  Services,
  'settings' | 'db' | 'warehouses' | 'datasets' | 'connections' | 'metrics' | 'activity'
>;

const LOOK_EVERY_MS = 2000;
/** A claim that is not renewed for this long belongs to a server that died. */
const CLAIM_MS = 6000;
const PAUSE_MS = 60_000;
/** So that one slow warehouse does not let the others' rollups grow too old. */
const BUILDS_AT_ONCE = 3;
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Builds due rollups, one at a time for each connection. Servers that share the metadata each claim their own. */
export class RollupWorker {
  readonly #services: Needs;
  readonly #registry: RollupRegistry;
  readonly #engine: RollupEngine;
  readonly #stop = new AbortController();
  readonly #timer: NodeJS.Timeout;
  #spent: { connectionId: number; at: number; ms: number }[] = [];
  /** By connection. */
  readonly #builds = new Map<number, Promise<void>>();
  #running: Promise<void> | undefined;
  #isWanted = false;
  #tidiedAt = 0;

  constructor(services: Needs, registry: RollupRegistry, engine: RollupEngine) {
    this.#services = services;
    this.#registry = registry;
    this.#engine = engine;
    this.#timer = setInterval(() => this.wake(), LOOK_EVERY_MS).unref();
  }

  wake(): void {
    this.#isWanted = true;
    if (this.#stop.signal.aborted) return;
    this.#running ??= this.#work()
      .catch((error: unknown) => this.#report(error))
      .finally(() => (this.#running = undefined));
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#stop.abort(new ClaimLost());
    await this.#running;
    await Promise.all(this.#builds.values());
    await this.#registry.flush().catch(() => undefined);
  }

  async #work(): Promise<void> {
    while (this.#isWanted && !this.#stop.signal.aborted) {
      this.#isWanted = false;
      await this.#registry.flush();
      await this.#tidy();
      const claimed = this.#builds.size < BUILDS_AT_ONCE && (await this.#claim());
      if (!claimed) continue;
      this.#isWanted = true;
      const build = this.#whileClaimed(claimed.record)
        .catch((error: unknown) => this.#report(error))
        .finally(() => {
          this.#builds.delete(claimed.connectionId);
          this.wake();
        });
      this.#builds.set(claimed.connectionId, build);
    }
  }

  #report(error: unknown): void {
    const reason = (error as Error).message;
    this.#services.settings.logger.warn({ reason }, 'Rollups could not be looked after');
  }

  async #tidy(): Promise<void> {
    const { db, settings } = this.#services;
    const unusedMs = settings.rollups.unusedDays * DAY;
    const now = Date.now();
    await this.#engine.unloadIdle();
    if (now - this.#tidiedAt < Math.min(PAUSE_MS, unusedMs)) return;
    this.#tidiedAt = now;
    await db
      .deleteFrom('rollups')
      .where('origin', '<>', 'declared')
      .where('claimed_until', '<', now)
      .where((is) =>
        is.or([
          is('used_at', '<', Math.round(now - unusedMs)),
          is('state', '=', 'skipped').and('used_at', '<', now - DAY),
        ]),
      )
      .execute();
  }

  /** A claim that ran out is due too, which is how a killed build resumes. */
  async #claim(): Promise<{ record: RollupRecord; connectionId: number } | undefined> {
    const { db } = this.#services;
    const now = Date.now();
    const next = await db
      .selectFrom('rollups')
      .innerJoin('datasets', 'datasets.id', 'rollups.dataset_id')
      .select(['rollups.id', 'claimed_until', 'connection_id'])
      .where('connection_id', 'not in', [0, ...this.#builds.keys()])
      .where('claimed_until', '<', now)
      .where((is) => is.or([is('due_at', '<=', now), is('claim', 'is not', null)]))
      .orderBy('due_at')
      .limit(1)
      .executeTakeFirst();
    if (!next) return undefined;
    const row = await db
      .updateTable('rollups')
      .set({ claim: randomUUID(), claimed_until: now + CLAIM_MS, due_at: null })
      .where('id', '=', next.id)
      .where('claimed_until', '=', next.claimed_until)
      .where((is) => is.or([is('due_at', '<=', now), is('claim', 'is not', null)]))
      .returningAll()
      .executeTakeFirst();
    return row && { record: toRollupRecord(row), connectionId: next.connection_id };
  }

  async #whileClaimed(record: RollupRecord): Promise<void> {
    const { db } = this.#services;
    const lost = new AbortController();
    const renewal = setInterval(() => {
      updateClaimed(db, record, { claimed_until: Date.now() + CLAIM_MS }).catch(
        (error: unknown) => error instanceof ClaimLost && lost.abort(error),
      );
    }, CLAIM_MS / 4);
    const stopTimer = this.#services.metrics.rollupBuilds.startTimer();
    let ending: RollupUpdate = {};
    let isOurs: boolean;
    try {
      ending = await this.#build(record, AbortSignal.any([lost.signal, this.#stop.signal]));
    } catch (error) {
      ending = this.#endingFor(error, record);
    } finally {
      clearInterval(renewal);
      stopTimer({
        outcome: ending.state === 'skipped' ? 'skipped' : ending.due_at ? 'put_off' : 'built',
      });
      isOurs = await updateClaimed(db, record, {
        ...ending,
        claim: null,
        claimed_until: 0,
        progress: null,
      }).then(
        () => true,
        () => false,
      );
      this.#registry.forget(record.dataset_id);
    }
    // One that was dropped meanwhile has no successors.
    if (ending.state !== 'skipped' || !isOurs) return;
    await db.deleteFrom('rollup_parts').where('rollup_id', '=', record.id).execute();
    if (ending.note === SMALL_SOURCE) return;
    for (const wish of JSON.parse(record.fallbacks) as Wish[])
      await this.#registry.wish(record.dataset_id, wish, record.origin, record.warehouse_ms);
  }

  async #build(record: RollupRecord, signal: AbortSignal): Promise<RollupUpdate> {
    const services = this.#services;
    const { settings } = services;
    const dataset = await services.datasets.find(record.dataset_id);
    if (!dataset) throw new ClaimLost();
    if (record.origin !== 'declared' && !dataset.acceleration.automatic_rollups) {
      // It was wished for just as they were turned off.
      await services.db.deleteFrom('rollups').where('id', '=', record.id).execute();
      throw new ClaimLost();
    }
    const view = await unrestrictedView(services, dataset);
    if (timeoutOf(view, settings) <= 0) throw new Declined("The dataset's cache timeout is 0.");

    const { connectionId } = view.target;
    const at = Date.now();
    this.#spent = this.#spent.filter((one) => at - one.at < HOUR);
    const spentMs = this.#spent.reduce(
      (sum, one) => sum + (one.connectionId === connectionId ? one.ms : 0),
      0,
    );
    const leftMs = Math.round(settings.rollups.secondsPerHour * 1000 - spentMs);
    if (leftMs <= (record.built?.ms ?? 0))
      return {
        due_at: at + PAUSE_MS,
        note: "The connection's warehouse time for this hour is used up.",
      };
    // A build takes its turn for sessions like one more tenant.
    const caller = {
      tenantId: '\0rollups',
      signal: AbortSignal.any([signal, AbortSignal.timeout(leftMs)]),
      timeoutSeconds: leftMs / 1000,
      isBackground: true,
    };
    try {
      const { asOf, ms } = await buildRollup(
        { services, engine: this.#engine, view, shape: record.shape, caller },
        record,
      );
      if (Date.now() - asOf < timeoutOf(view, settings) * 1000) return {};
      // Building it again at once would spend the connection's time on what is never served.
      return {
        due_at: Date.now() + 10 * ms,
        note: "It takes longer to build than the dataset's cache timeout lets data be kept.",
      };
    } finally {
      this.#spent.push({ connectionId, at, ms: Date.now() - at });
    }
  }

  #endingFor(error: unknown, { id, state, origin }: RollupRecord): RollupUpdate {
    if (error instanceof ClaimLost || this.#stop.signal.aborted) return { due_at: Date.now() };
    if (error instanceof Declined || error instanceof QueryError) {
      return {
        state: 'skipped',
        note: error.message,
        built: null,
        bytes: 0,
        due_at: null,
        used_at: Date.now(),
      };
    }
    const { name, message } = error as Error;
    const note =
      name === 'TimeoutError'
        ? "It ran out of the connection's warehouse time for this hour."
        : message;
    this.#services.settings.logger.warn(
      { rollup: id, reason: note, ...(!toApiError(error) && { err: error }) },
      'A rollup could not be built',
    );
    const isPermanent =
      (error as { code?: string }).code === 'query_failed' && origin !== 'declared';
    return {
      state: state === 'ready' ? state : 'failed',
      note,
      due_at: Date.now() + (isPermanent ? HOUR : PAUSE_MS),
    };
  }
}

import { setImmediate as afterAnswers } from 'node:timers/promises';
import type { DataChange, RollupSummary } from '@porthole/protocol';
import type { RollupShape } from '@porthole/query';
import { sql } from 'kysely';
import type { PreparedQuery } from '../chart-data/prepare-query.ts';
import type { Services } from '../services.ts';
import { Advisor } from './advisor.ts';
import { Breakdowns } from './breakdowns.ts';
import { describeRollups } from './describe-rollups.ts';
import { RollupEngine } from './engine.ts';
import { RollupRegistry } from './registry.ts';
import { findRollup, type Miss, type Offer } from './serve.ts';
import { sweepWorkFolders } from './work-folder.ts';
import { RollupWorker } from './worker.ts';

type Needs = Pick<
  Services,
  | 'settings'
  | 'db'
  | 'changes'
  | 'warehouses'
  | 'datasets'
  | 'connections'
  | 'rowRules'
  | 'metrics'
  | 'activity'
>;

/** Summary tables that make themselves, and answer in the warehouse's place where that is exact. */
export class Rollups {
  readonly #services: Needs;
  readonly #registry: RollupRegistry;
  readonly #engine: RollupEngine;
  readonly #breakdowns = new Breakdowns();
  readonly #advisor: Advisor;
  readonly #worker: RollupWorker | undefined;
  #learning = Promise.resolve();

  constructor(services: Needs) {
    const { settings, db, changes } = services;
    this.#services = services;
    this.#registry = new RollupRegistry(db);
    this.#engine = new RollupEngine(services);
    this.#advisor = new Advisor(services, this.#registry);
    sweepWorkFolders(settings.dataDir);
    if (!settings.rollups.enabled) return;
    this.#worker = new RollupWorker(services, this.#registry, this.#engine);
    changes.on('dataset', (id) => this.#learn(() => this.#advisor.learnDataset(id)));
    changes.on('dashboard', (id) => this.#learn(() => this.#advisor.learnDashboard(id)));
  }

  find(prepared: PreparedQuery, seconds: number): Promise<Offer | (() => Miss)> {
    const serving = {
      settings: this.#services.settings,
      registry: this.#registry,
      engine: this.#engine,
      breakdowns: this.#breakdowns,
      wake: () => this.#worker?.wake(),
    };
    return findRollup(serving, prepared, seconds);
  }

  noteSlowQuery(prepared: PreparedQuery, shape: RollupShape, ms: number): void {
    this.#learn(() => this.#advisor.learnSlowQuery(prepared, shape, ms));
  }

  /** From now on, neither the cache nor a rollup gives the dataset's older data. */
  async noteNewData(datasetId: number, { since, full }: DataChange): Promise<void> {
    await this.#services.db.transaction().execute(async (db) => {
      await db
        .updateTable('datasets')
        .set({ data_version: sql`data_version + 1` })
        .where('id', '=', datasetId)
        .execute();
      const live = db
        .updateTable('rollups')
        .where('dataset_id', '=', datasetId)
        .where('state', '<>', 'skipped');
      await live.set({ due_at: Date.now() }).execute();
      if (!since && !full) return;
      // A running build may have read those periods already, so it loses its claim.
      await live.set({ claim: null, claimed_until: 0, progress: null }).execute();
      const parts = db
        .deleteFrom('rollup_parts')
        .where(
          'rollup_id',
          'in',
          db.selectFrom('rollups').select('id').where('dataset_id', '=', datasetId),
        );
      await (since && !full ? parts.where('until', '>', Date.parse(since)) : parts).execute();
    });
    this.#registry.forget(datasetId);
    this.#worker?.wake();
  }

  async list(datasetId?: number): Promise<RollupSummary[]> {
    await this.#learning;
    await this.#registry.flush();
    return describeRollups(this.#services, datasetId);
  }

  async close(): Promise<void> {
    await this.#learning;
    await this.#worker?.close();
    await this.#engine.close();
  }

  /** One lesson at a time, and none that a request waits for. One that gives false left nothing to build. */
  #learn(lesson: () => Promise<boolean | void>): void {
    this.#learning = this.#learning
      .then(() => afterAnswers())
      .then(lesson)
      .then(
        (hasWished) => (hasWished === false ? undefined : this.#worker?.wake()),
        (error: unknown) =>
          this.#services.settings.logger.warn(
            { reason: (error as Error).message },
            'Rollups could not be planned',
          ),
      );
  }
}

import { columnsOfRule, mergeShapes, selectionSql, type RollupShape } from '@porthole/query';
import { LRUCache } from 'lru-cache';
import { selectionsOf, type PreparedQuery } from '../chart-data/prepare-query.ts';
import { contentOf } from '../dashboards/dashboard-content.ts';
import { chartIdsOf } from '../dashboards/layout.ts';
import { unrestrictedView, type DatasetView } from '../datasets/dataset-views.ts';
import type { Services } from '../services.ts';
import { dashboardWishes } from './dashboard-wishes.ts';
import { declaredShapes } from './declared.ts';
import { hashOf, type RollupRegistry } from './registry.ts';

type Needs = Pick<Services, 'db' | 'datasets' | 'connections' | 'rowRules'>;

const SLOW_QUERIES_NEEDED = 3;

/** Decides which rollups there should be. */
export class Advisor {
  readonly #services: Needs;
  readonly #registry: RollupRegistry;
  readonly #slow = new LRUCache<string, number[]>({ max: 10_000, ttl: 86_400_000 });

  constructor(services: Needs, registry: RollupRegistry) {
    this.#services = services;
    this.#registry = registry;
  }

  /** Whether that made it wish for a rollup. */
  async learnSlowQuery(prepared: PreparedQuery, shape: RollupShape, ms: number): Promise<boolean> {
    const { dataset, source } = prepared.view;
    if (!dataset.acceleration.automatic_rollups) return false;
    // The builder reads every row, so SQL from someone who may not must never run in it.
    if (
      source.rules.length > 0 &&
      selectionsOf(prepared).some((selection) => selectionSql(selection, source).length > 0)
    )
      return false;
    const key = `${dataset.id} ${hashOf(shape)}`;
    const times = [...(this.#slow.get(key) ?? []), ms];
    this.#slow.set(key, times);
    if (times.length < SLOW_QUERIES_NEEDED) return false;
    this.#slow.delete(key);
    const forAll = mergeShapes([shape, { dimensions: await this.#ruleColumns(prepared.view) }]);
    await this.#registry.wish(
      dataset.id,
      { shape: forAll, fallbacks: [{ shape }] },
      'slow_queries',
      Math.min(...times),
    );
    return true;
  }

  async learnDashboard(id: number): Promise<void> {
    const { db, datasets } = this.#services;
    const content = contentOf(
      await db.selectFrom('dashboards').selectAll().where('id', '=', id).executeTakeFirst(),
    );
    const charts = await db
      .selectFrom('charts')
      .selectAll()
      .where('id', 'in', [0, ...chartIdsOf(content.layout)])
      .execute();
    for (const datasetId of new Set(charts.map(({ dataset_id }) => dataset_id))) {
      const dataset = await datasets.find(datasetId);
      if (!dataset?.acceleration.automatic_rollups) continue;
      const view = await unrestrictedView(this.#services, dataset);
      for (const wish of await dashboardWishes(
        content,
        charts,
        view,
        await this.#ruleColumns(view),
      )) {
        await this.#registry.wish(datasetId, wish, 'dashboard');
      }
    }
  }

  /** Makes a changed dataset's rollups follow it. */
  async learnDataset(id: number): Promise<void> {
    const { db, datasets } = this.#services;
    const dataset = await datasets.find(id);
    if (!dataset) return;
    const shapes = await declaredShapes(
      dataset.acceleration,
      await datasets.checkingContext(dataset),
    );
    const own = db.deleteFrom('rollups').where('dataset_id', '=', id);
    const undeclared = own.where('shape_hash', 'not in', ['', ...shapes.map(hashOf)]);
    await (
      dataset.acceleration.automatic_rollups
        ? undeclared.where('origin', '=', 'declared')
        : undeclared
    ).execute();
    await own.where('state', 'in', ['skipped', 'failed']).execute();
    await db
      .updateTable('rollups')
      .set({ due_at: Date.now() })
      .where('dataset_id', '=', id)
      .execute();
    for (const shape of shapes) await this.#registry.wish(id, { shape }, 'declared');
    this.#registry.forget(id);
  }

  /** With these, one rollup serves every tenant. */
  async #ruleColumns(view: DatasetView): Promise<string[]> {
    const stored = await this.#services.rowRules.onDataset(view.dataset);
    return stored
      .filter(({ rule }) => rule.trusted)
      .flatMap(({ rule }) => columnsOfRule(rule, view));
  }
}

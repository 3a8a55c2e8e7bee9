import type {
  chartInputSchema,
  chartUpdateSchema,
  ListResponse,
  PageQuery,
  SavedChart,
} from '@porthole/protocol';
import type { SelectQueryBuilder } from 'kysely';
import type { z } from 'zod';
import { newOwnedRow, requireEdit, requireRole, sharedFlag } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { unreadable } from '../access/reading.ts';
import { chartsLayering } from '../annotations/layer-users.ts';
import { readableChartParts, readableCharts } from '../dashboards/dashboard-access.ts';
import { asUser, dashboardsUsing, placeChart } from '../dashboards/dashboard-uses.ts';
import { badRequest, inUse } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import { nameContains, readPageOfParts, touched } from '../store/queries.ts';
import type { ChartRow, Tables } from '../store/tables.ts';
import { onLatestVersion, requireSaved } from '../store/versions.ts';
import { countCharts, ownChartCount } from './chart-counts.ts';
import { checkedDefinition } from './chart-definition.ts';
import { describeCharts } from './describe-charts.ts';

type Needs = Pick<Services, 'db' | 'datasets' | 'grants' | 'annotations' | 'dashboards'>;
type Update = z.output<typeof chartUpdateSchema>;

export class ChartService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  /** With no access check. */
  find(id: number): Promise<ChartRow | undefined> {
    return this.#services.db
      .selectFrom('charts')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
  }

  findReadable(principal: Principal, id: number): Promise<ChartRow | undefined> {
    return this.#readable(principal).where('id', '=', id).executeTakeFirst();
  }

  async requireReadable(principal: Principal, id: number): Promise<ChartRow> {
    const chart = await this.findReadable(principal, id);
    if (!chart) throw unreadable(principal, 'chart', id);
    return chart;
  }

  /** The charts on a dataset that the principal may read. */
  readableOn(principal: Principal, datasetId: number): Promise<ChartRow[]> {
    const all = this.#services.db.selectFrom('charts').selectAll();
    return readableChartParts(principal, datasetId)
      .map((part) => all.where(part))
      .reduce((some, more) => some.unionAll(more))
      .execute();
  }

  /** Those of these charts that the principal may read. */
  async readAll(principal: Principal, ids: number[]): Promise<SavedChart[]> {
    const charts = await this.#readable(principal)
      .where('id', 'in', [0, ...ids])
      .execute();
    return describeCharts(this.#services, principal, charts);
  }

  async get(principal: Principal, id: number): Promise<SavedChart> {
    const [chart] = await this.readAll(principal, [id]);
    if (!chart) throw unreadable(principal, 'chart', id);
    return chart;
  }

  async list(
    principal: Principal,
    query: PageQuery & { datasource_id?: number },
  ): Promise<ListResponse<SavedChart>> {
    const { db } = this.#services;
    const matching = db
      .selectFrom('charts')
      .selectAll()
      .where(nameContains('slice_name', query.search));
    const isWhole = principal.kind === 'user' && !query.search && !query.datasource_id;
    const parts = readableChartParts(principal, query.datasource_id).map((where, at) => ({
      where,
      knownCount: isWhole && at === 0 ? ownChartCount(principal) : undefined,
    }));
    const { count, rows } = await readPageOfParts(db, matching, parts, query);
    return { count, result: await describeCharts(this.#services, principal, rows) };
  }

  async create(
    principal: Principal,
    input: z.output<typeof chartInputSchema>,
  ): Promise<SavedChart> {
    requireRole(principal, 'editor', 'save charts');
    const dataset = await this.#services.datasets.requireReadable(principal, input.datasource_id);
    // A chart of a tenant's data is that tenant's, whoever makes it, so it can never be shared.
    const owned = newOwnedRow(principal, dataset.tenant_id ?? principal.tenantId);
    await this.#requireEditableDashboards(principal, input.dashboards ?? []);
    const values = {
      ...owned,
      ...(await checkedDefinition({ ...this.#services, charts: this }, principal, {
        dataset,
        input,
      })),
      shared: sharedFlag(principal, owned, input.shared),
      slice_name: input.slice_name,
      viz_type: input.viz_type,
      description: input.description ?? null,
      cache_timeout: input.cache_timeout ?? null,
    };
    const chart = await this.#services.db.transaction().execute(async (db) => {
      const made = await db
        .insertInto('charts')
        .values(values)
        .returning('id')
        .executeTakeFirstOrThrow();
      await countCharts(db, owned.tenant_id, 1);
      return made;
    });
    if (input.dashboards) await placeChart(this.#services, principal, chart.id, input.dashboards);
    return this.get(principal, chart.id);
  }

  async update(principal: Principal, id: number, input: Update): Promise<SavedChart> {
    await onLatestVersion(() => this.#change(principal, id, input));
    if (input.dashboards) await placeChart(this.#services, principal, id, input.dashboards);
    return this.get(principal, id);
  }

  async #change(principal: Principal, id: number, input: Update): Promise<void> {
    const chart = await this.requireReadable(principal, id);
    requireEdit(principal, chart, 'chart');
    const dataset = await this.#services.datasets.requireReadable(
      principal,
      input.datasource_id ?? chart.dataset_id,
    );
    if (dataset.tenant_id !== null && dataset.tenant_id !== chart.tenant_id) {
      throw badRequest("A chart cannot move to another owner's dataset.", {
        field: 'datasource_id',
      });
    }
    const { slice_name, viz_type, description, cache_timeout } = input;
    const result = await this.#services.db
      .updateTable('charts')
      .set({
        ...touched(),
        ...(await checkedDefinition({ ...this.#services, charts: this }, principal, {
          dataset,
          input,
          stored: chart,
        })),
        shared: sharedFlag(principal, chart, input.shared),
        slice_name,
        viz_type,
        description,
        cache_timeout,
      })
      .where('id', '=', id)
      .where('version', '=', chart.version)
      .executeTakeFirstOrThrow();
    requireSaved(result, 'chart');
  }

  async delete(principal: Principal, id: number): Promise<void> {
    const chart = await this.requireReadable(principal, id);
    requireEdit(principal, chart, 'chart');
    const { db } = this.#services;
    const users = [
      ...(await dashboardsUsing(db, { chartId: id })).map((row) => asUser(principal, row)),
      ...(await chartsLayering(db, principal, { isStored: false, id })),
    ];
    if (users.length > 0) throw inUse(`The chart "${chart.slice_name}"`, users);
    await db.transaction().execute(async (transaction) => {
      const gone = await transaction
        .deleteFrom('charts')
        .where('id', '=', id)
        .executeTakeFirstOrThrow();
      await countCharts(transaction, chart.tenant_id, -Number(gone.numDeletedRows));
    });
  }

  #readable(principal: Principal): SelectQueryBuilder<Tables, 'charts', ChartRow> {
    return this.#services.db.selectFrom('charts').selectAll().where(readableCharts(principal));
  }

  /** Checked before a chart is made, so that a refusal leaves none behind. */
  async #requireEditableDashboards(principal: Principal, ids: number[]): Promise<void> {
    for (const id of ids)
      requireEdit(
        principal,
        await this.#services.dashboards.requireReadable(principal, id),
        'dashboard',
      );
  }
}

import type {
  chartInputSchema,
  chartUpdateSchema,
  ListResponse,
  PageQuery,
  SavedChart,
} from '@porthole/protocol';
import type { z } from 'zod';
import {
  describeOwned,
  newOwnedRow,
  requireEdit,
  requireRole,
  sharedFlag,
} from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { canRead, readable, unreadable } from '../access/reading.ts';
import { chartsLayering } from '../annotations/layer-users.ts';
import { badRequest, inUse } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import { nameContains, readPage, touched } from '../store/queries.ts';
import type { ChartRow } from '../store/tables.ts';
import { checkedDefinition } from './chart-definition.ts';
import { savedRequest } from './saved-queries.ts';

type Needs = Pick<Services, 'db' | 'datasets' | 'grants' | 'annotations'>;
type Update = z.output<typeof chartUpdateSchema>;

function describeChart(principal: Principal, chart: ChartRow): SavedChart {
  const request = savedRequest(chart);
  return {
    ...describeOwned(principal, chart),
    slice_name: chart.slice_name,
    viz_type: chart.viz_type,
    description: chart.description,
    cache_timeout: chart.cache_timeout,
    datasource_id: chart.dataset_id,
    datasource_type: 'table',
    params: chart.params,
    query_context: request ? JSON.stringify(request) : null,
    shared: chart.shared === 1,
    owners: [{ username: chart.owner }],
    dashboards: [],
  };
}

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

  async findReadable(principal: Principal, id: number): Promise<ChartRow | undefined> {
    const chart = await this.find(id);
    return chart && canRead(principal, 'chart', chart) ? chart : undefined;
  }

  async requireReadable(principal: Principal, id: number): Promise<ChartRow> {
    const chart = await this.findReadable(principal, id);
    if (!chart) throw unreadable(principal, 'chart', id);
    return chart;
  }

  /** The charts on a dataset that the principal may read. */
  readableOn(principal: Principal, datasetId: number): Promise<ChartRow[]> {
    return this.#services.db
      .selectFrom('charts')
      .selectAll()
      .where('dataset_id', '=', datasetId)
      .where(readable(principal, 'chart'))
      .execute();
  }

  async get(principal: Principal, id: number): Promise<SavedChart> {
    return describeChart(principal, await this.requireReadable(principal, id));
  }

  async list(
    principal: Principal,
    query: PageQuery & { datasource_id?: number },
  ): Promise<ListResponse<SavedChart>> {
    let matching = this.#services.db
      .selectFrom('charts')
      .selectAll()
      .where(readable(principal, 'chart'))
      .where(nameContains('slice_name', query.search));
    if (query.datasource_id) matching = matching.where('dataset_id', '=', query.datasource_id);
    const { count, rows } = await readPage(matching, query);
    return { count, result: rows.map((chart) => describeChart(principal, chart)) };
  }

  async create(
    principal: Principal,
    input: z.output<typeof chartInputSchema>,
  ): Promise<SavedChart> {
    requireRole(principal, 'editor', 'save charts');
    const dataset = await this.#services.datasets.requireReadable(principal, input.datasource_id);
    // A chart of a tenant's data is that tenant's, whoever makes it, so it can never be shared.
    const owned = newOwnedRow(principal, dataset.tenant_id ?? principal.tenantId);
    const chart = await this.#services.db
      .insertInto('charts')
      .values({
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
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    return describeChart(principal, chart);
  }

  async update(principal: Principal, id: number, input: Update): Promise<SavedChart> {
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
    await this.#services.db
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
      .execute();
    return this.get(principal, id);
  }

  async delete(principal: Principal, id: number): Promise<void> {
    const chart = await this.requireReadable(principal, id);
    requireEdit(principal, chart, 'chart');
    const users = await chartsLayering(this.#services.db, principal, { isStored: false, id });
    if (users.length > 0) throw inUse(`The chart "${chart.slice_name}"`, users);
    await this.#services.db.deleteFrom('charts').where('id', '=', id).execute();
  }
}

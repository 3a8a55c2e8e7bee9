import {
  idSchema,
  type dashboardInputSchema,
  type ListResponse,
  type PageQuery,
  type SavedDashboard,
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
import { unreadable } from '../access/reading.ts';
import { ApiError, badRequest } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { Store } from '../store/open-store.ts';
import {
  isForeignKeyViolation,
  isUniqueViolation,
  nameContains,
  readPageOfParts,
  touched,
} from '../store/queries.ts';
import type { DashboardRow } from '../store/tables.ts';
import { Conflict, onLatestVersion } from '../store/versions.ts';
import { readableCharts, readableDashboardParts, readableDashboards } from './dashboard-access.ts';
import {
  changedContent,
  checkAdditions,
  contentOf,
  type DashboardChange,
  type DashboardContent,
} from './dashboard-content.ts';
import { chartIdsOf } from './layout.ts';
import { toMetadata } from './superset-metadata.ts';
import { toPosition } from './superset-position.ts';

type Needs = Pick<Services, 'db' | 'changes' | 'datasets'>;

function toStored({
  layout,
  filters,
  crossFilters,
}: DashboardContent): Pick<DashboardRow, 'layout' | 'filters' | 'cross_filters'> {
  return {
    layout: JSON.stringify(layout),
    filters: JSON.stringify(filters),
    cross_filters: Number(crossFilters),
  };
}

/** Records what the dashboard uses, which is what access checks and deletes look at. */
async function link(
  db: Store,
  dashboard_id: number,
  { layout, filters }: DashboardContent,
): Promise<void> {
  const charts = chartIdsOf(layout).map((chart_id) => ({ dashboard_id, chart_id }));
  const datasetIds = new Set(filters.flatMap(({ dataset_id }) => dataset_id ?? []));
  const datasets = [...datasetIds].map((dataset_id) => ({ dashboard_id, dataset_id }));
  await db.deleteFrom('dashboard_charts').where('dashboard_id', '=', dashboard_id).execute();
  await db.deleteFrom('dashboard_datasets').where('dashboard_id', '=', dashboard_id).execute();
  if (charts.length > 0) await db.insertInto('dashboard_charts').values(charts).execute();
  if (datasets.length > 0) await db.insertInto('dashboard_datasets').values(datasets).execute();
}

function explainRefusal(error: unknown): never {
  if (isForeignKeyViolation(error))
    throw badRequest('A chart or dataset of the dashboard was deleted meanwhile.');
  if (!isUniqueViolation(error)) throw error;
  throw new ApiError(409, 'name_taken', 'Another dashboard has that slug.', {
    details: { field: 'slug' },
  });
}

export class DashboardService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  /** By id or slug. The caller's own slug comes before one that the operator shared. */
  async findReadable(
    principal: Principal,
    key: number | string,
  ): Promise<DashboardRow | undefined> {
    const id = idSchema.safeParse(key);
    const rows = await this.#services.db
      .selectFrom('dashboards')
      .selectAll()
      .where((is) => (id.success ? is('id', '=', id.data) : is('slug', '=', String(key))))
      .where(readableDashboards(principal))
      .execute();
    return rows.find((row) => row.tenant_id === principal.tenantId) ?? rows[0];
  }

  async requireReadable(principal: Principal, key: number | string): Promise<DashboardRow> {
    const row = await this.findReadable(principal, key);
    if (!row) throw unreadable(principal, 'dashboard', key);
    return row;
  }

  async get(principal: Principal, key: number | string): Promise<SavedDashboard> {
    return this.#describe(principal, await this.requireReadable(principal, key));
  }

  async list(principal: Principal, query: PageQuery): Promise<ListResponse<SavedDashboard>> {
    const { db } = this.#services;
    const parts = readableDashboardParts(principal).map((where) => ({ where }));
    const matching = db
      .selectFrom('dashboards')
      .selectAll()
      .where(nameContains('dashboard_title', query.search));
    const { count, rows } = await readPageOfParts(db, matching, parts, query);
    return { count, result: await Promise.all(rows.map((row) => this.#describe(principal, row))) };
  }

  async create(
    principal: Principal,
    input: z.output<typeof dashboardInputSchema>,
  ): Promise<SavedDashboard> {
    requireRole(principal, 'editor', 'save dashboards');
    const owned = newOwnedRow(principal);
    const before = contentOf(undefined);
    const after = changedContent(before, input);
    await checkAdditions(this.#services, principal, { tenantId: owned.tenant_id, before, after });
    const values = {
      ...owned,
      ...toStored(after),
      shared: sharedFlag(principal, owned, input.shared),
      published: Number(input.published ?? true),
      dashboard_title: input.dashboard_title,
      description: input.description ?? null,
      slug: input.slug || null,
    };
    const row = await this.#services.db
      .transaction()
      .execute(async (db) => {
        const made = await db
          .insertInto('dashboards')
          .values(values)
          .returningAll()
          .executeTakeFirstOrThrow();
        await link(db, made.id, after);
        return made;
      })
      .catch(explainRefusal);
    this.#services.changes.emit('dashboard', row.id);
    return this.#describe(principal, row);
  }

  /** A change that names a version is made to that one or not at all. */
  update(principal: Principal, id: number, input: DashboardChange): Promise<SavedDashboard> {
    const change = (): Promise<SavedDashboard> => this.#change(principal, id, input);
    return input.version === undefined ? onLatestVersion(change) : change();
  }

  async #change(principal: Principal, id: number, input: DashboardChange): Promise<SavedDashboard> {
    const stored = await this.requireReadable(principal, id);
    requireEdit(principal, stored, 'dashboard');
    const before = contentOf(stored);
    const after = changedContent(before, input);
    await checkAdditions(this.#services, principal, { tenantId: stored.tenant_id, before, after });
    const values = {
      ...touched(),
      ...toStored(after),
      shared: sharedFlag(principal, stored, input.shared),
      published: Number(input.published ?? stored.published),
      dashboard_title: input.dashboard_title,
      description: input.description,
      slug: input.slug === '' ? null : input.slug,
    };
    const row = await this.#services.db
      .transaction()
      .execute(async (db) => {
        const saved = await db
          .updateTable('dashboards')
          .set(values)
          .where('id', '=', id)
          .where('version', '=', stored.version)
          .where('version', '=', input.version ?? stored.version)
          .returningAll()
          .executeTakeFirst();
        if (!saved) throw new Conflict('dashboard');
        await link(db, id, after);
        return saved;
      })
      .catch(explainRefusal);
    this.#services.changes.emit('dashboard', row.id);
    return this.#describe(principal, row);
  }

  async delete(principal: Principal, id: number): Promise<void> {
    requireEdit(principal, await this.requireReadable(principal, id), 'dashboard');
    await this.#services.db.deleteFrom('dashboards').where('id', '=', id).execute();
  }

  async #describe(principal: Principal, row: DashboardRow): Promise<SavedDashboard> {
    const { layout, filters, crossFilters } = contentOf(row);
    const ids = chartIdsOf(layout);
    const charts = await this.#services.db
      .selectFrom('charts')
      .select(['id', 'slice_name'])
      .where('id', 'in', [0, ...ids])
      .where(readableCharts(principal))
      .execute();
    const names = new Map(charts.map(({ id, slice_name }) => [id, slice_name]));
    return {
      ...describeOwned(principal, row),
      dashboard_title: row.dashboard_title,
      description: row.description,
      slug: row.slug,
      published: row.published === 1,
      shared: row.shared === 1,
      version: row.version,
      layout,
      filters,
      cross_filters: crossFilters,
      charts: ids.flatMap((id) => names.get(id) ?? []),
      url: `/dashboards/${row.id}`,
      css: '',
      position_json: JSON.stringify(toPosition(layout, names)),
      json_metadata: JSON.stringify(toMetadata(filters, crossFilters)),
    };
  }
}

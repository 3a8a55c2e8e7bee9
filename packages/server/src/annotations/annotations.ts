import type {
  AnnotationData,
  AnnotationLayer,
  annotationLayerInputSchema,
  ListResponse,
  PageQuery,
} from '@porthole/protocol';
import type { z } from 'zod';
import {
  describeOwned,
  hasRole,
  isWithinReach,
  newOwnedRow,
  requireEdit,
  requireRole,
  sharedFlag,
  withinReach,
} from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { inUse, notFound } from '../http/api-error.ts';
import type { Store } from '../store/open-store.ts';
import { nameContains, readPage, touched } from '../store/queries.ts';
import type { AnnotationLayerRow } from '../store/tables.ts';
import { onLatestVersion, requireSaved } from '../store/versions.ts';
import { chartsLayering } from './layer-users.ts';

type LayerInput = z.output<typeof annotationLayerInputSchema>;

const COLUMNS = ['start_dttm', 'end_dttm', 'short_descr', 'long_descr', 'json_metadata'] as const;

function describe(principal: Principal, row: AnnotationLayerRow): AnnotationLayer {
  return {
    ...describeOwned(principal, row),
    name: row.name,
    descr: row.descr,
    shared: row.shared === 1,
  };
}

/** Stored annotation layers. */
export class Annotations {
  readonly #db: Store;

  constructor(db: Store) {
    this.#db = db;
  }

  /** `orOwnedBy` lists the owners of granted charts that were saved with the layer. */
  async requireReadable(
    principal: Principal,
    id: number,
    orOwnedBy: (string | null)[] = [],
  ): Promise<AnnotationLayerRow> {
    if (orOwnedBy.length === 0) requireRole(principal, 'viewer', 'read annotation layers');
    const row = await this.#db
      .selectFrom('annotation_layers')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
    const isVouchedFor =
      row && orOwnedBy.some((owner) => owner === row.tenant_id || row.shared === 1);
    if (row && (isVouchedFor || (hasRole(principal, 'viewer') && isWithinReach(principal, row))))
      return row;
    throw notFound(`The annotation layer ${id}`);
  }

  /** With times as epoch milliseconds, which `onClock` may move to another zone's wall clock. */
  async data(
    principal: Principal,
    id: number,
    how: { orOwnedBy: (string | null)[]; onClock: (time: number) => number },
  ): Promise<AnnotationData> {
    await this.requireReadable(principal, id, how.orOwnedBy);
    const rows = await this.#db
      .selectFrom('annotations')
      .select(COLUMNS)
      .where('layer_id', '=', id)
      .orderBy('start_dttm')
      .execute();
    const time = (text: string): number => how.onClock(Date.parse(text));
    return {
      columns: [...COLUMNS],
      records: rows.map((row) => ({
        ...row,
        start_dttm: time(row.start_dttm),
        end_dttm: time(row.end_dttm),
      })),
    };
  }

  async get(principal: Principal, id: number): Promise<AnnotationLayer> {
    return describe(principal, await this.requireReadable(principal, id));
  }

  async list(principal: Principal, query: PageQuery): Promise<ListResponse<AnnotationLayer>> {
    requireRole(principal, 'viewer', 'read annotation layers');
    const matching = this.#db
      .selectFrom('annotation_layers')
      .selectAll()
      .where(withinReach(principal, { shareable: true }))
      .where(nameContains('name', query.search));
    const { count, rows } = await readPage(matching, query);
    return { count, result: rows.map((row) => describe(principal, row)) };
  }

  async create(
    principal: Principal,
    { name, descr = null, shared }: LayerInput,
  ): Promise<AnnotationLayer> {
    requireRole(principal, 'editor', 'make annotation layers');
    const owned = newOwnedRow(principal);
    const values = { ...owned, name, descr, shared: sharedFlag(principal, owned, shared) };
    return describe(
      principal,
      await this.#db
        .insertInto('annotation_layers')
        .values(values)
        .returningAll()
        .executeTakeFirstOrThrow(),
    );
  }

  async update(
    principal: Principal,
    id: number,
    { name, descr, shared }: Partial<LayerInput>,
  ): Promise<AnnotationLayer> {
    await onLatestVersion(async () => {
      const row = await this.requireEditable(principal, id);
      const values = { ...touched(), name, descr, shared: sharedFlag(principal, row, shared) };
      const result = await this.#db
        .updateTable('annotation_layers')
        .set(values)
        .where('id', '=', id)
        .where('version', '=', row.version)
        .executeTakeFirstOrThrow();
      requireSaved(result, 'annotation layer');
    });
    return this.get(principal, id);
  }

  async delete(principal: Principal, id: number): Promise<void> {
    const { name } = await this.requireEditable(principal, id);
    const users = await chartsLayering(this.#db, principal, { isStored: true, id });
    if (users.length > 0) throw inUse(`The annotation layer "${name}"`, users);
    await this.#db.deleteFrom('annotation_layers').where('id', '=', id).execute();
  }

  async requireEditable(principal: Principal, id: number): Promise<AnnotationLayerRow> {
    const row = await this.requireReadable(principal, id);
    requireEdit(principal, row, 'annotation layer');
    return row;
  }
}

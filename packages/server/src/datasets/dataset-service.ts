import type {
  Dataset,
  datasetInputSchema,
  DatasetUpdate,
  ListResponse,
  PageQuery,
} from '@porthole/protocol';
import type { CompileContext } from '@porthole/query';
import type { z } from 'zod';
import { newOwnedRow, requireEdit, requireRole, sharedFlag } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { unreadable } from '../access/reading.ts';
import { inUse, notFound } from '../http/api-error.ts';
import { declaredShapes } from '../rollups/declared.ts';
import type { Services } from '../services.ts';
import { isForeignKeyViolation, nameContains, readPage, touched } from '../store/queries.ts';
import type { DatasetRow } from '../store/tables.ts';
import { requireSaved } from '../store/versions.ts';
import {
  describeDataset,
  toRecord,
  toSource,
  toStored,
  type DatasetDefinition,
  type DatasetRecord,
} from './dataset-record.ts';
import { usersOf } from './dataset-users.ts';
import { defineDataset } from './define-dataset.ts';
import { withoutWithheld } from './withheld.ts';

type Needs = Pick<
  Services,
  'db' | 'changes' | 'connectors' | 'connections' | 'warehouses' | 'grants' | 'rowRules'
>;

export class DatasetService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  /** With no access check. */
  async find(id: number): Promise<DatasetRecord | undefined> {
    const row = await this.#services.db
      .selectFrom('datasets')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
    return row && toRecord(row);
  }

  async requireReadable(principal: Principal, id: number): Promise<DatasetRecord> {
    const dataset = await this.find(id);
    if (dataset && (await this.#services.grants.permissionOn(principal, dataset)) !== 'none')
      return dataset;
    throw unreadable(principal, 'dataset', id);
  }

  /** For checking SQL against a dataset without running it. */
  async checkingContext(
    dataset: DatasetRecord,
  ): Promise<Pick<CompileContext, 'source' | 'dialect'>> {
    const { type } = await this.#connectionOf(dataset);
    return {
      source: toSource(dataset),
      dialect: this.#services.connectors.require(type, null).dialect,
    };
  }

  async get(principal: Principal, id: number, { isForModel = false } = {}): Promise<Dataset> {
    const stored = await this.requireReadable(principal, id);
    const dataset = isForModel ? withoutWithheld(stored) : stored;
    return describeDataset(principal, dataset, await this.#connectionOf(dataset));
  }

  async list(
    principal: Principal,
    query: PageQuery & { connection_id?: number },
  ): Promise<ListResponse<Dataset>> {
    const { db, grants } = this.#services;
    let matching = db
      .selectFrom('datasets')
      .selectAll()
      .where(grants.readableDatasets(principal))
      .where(nameContains('table_name', query.search));
    if (query.connection_id) matching = matching.where('connection_id', '=', query.connection_id);
    const { count, rows } = await readPage(matching, query);
    const result = rows.map(async (row) =>
      describeDataset(principal, toRecord(row), await this.#connectionOf(row)),
    );
    return { count, result: await Promise.all(result) };
  }

  async create(
    principal: Principal,
    input: z.output<typeof datasetInputSchema>,
    signal: AbortSignal,
  ): Promise<Dataset> {
    requireRole(principal, 'editor', 'make datasets');
    const connection = await this.#services.connections.requireEditable(
      principal,
      input.connection_id,
    );
    const shared = sharedFlag(principal, { tenant_id: connection.tenant_id }, input.shared);
    const caller = { tenantId: principal.tenantId, signal };
    const definition = await defineDataset(this.#services, { connection, input }, caller);
    const { acceleration } = input;
    const { dialect } = this.#services.connectors.require(connection.type, null);
    if (acceleration) await declaredShapes(acceleration, { source: toSource(definition), dialect });
    const { id } = await this.#services.db
      .insertInto('datasets')
      .values({
        // A dataset belongs to whoever owns its connection.
        ...newOwnedRow(principal, connection.tenant_id),
        ...toStored(definition),
        shared,
        connection_id: connection.id,
        description: input.description ?? null,
        cache_timeout: input.cache_timeout ?? null,
        acceleration: JSON.stringify(acceleration ?? {}),
      })
      .returning('id')
      .executeTakeFirstOrThrow()
      .catch((error: unknown) => {
        throw isForeignKeyViolation(error) ? notFound(`The connection ${connection.id}`) : error;
      });
    if (acceleration) this.#services.changes.emit('dataset', id);
    return this.get(principal, id);
  }

  async update(
    principal: Principal,
    id: number,
    input: DatasetUpdate,
    signal: AbortSignal,
  ): Promise<Dataset> {
    const stored = await this.#requireEditable(principal, id);
    const {
      description,
      cache_timeout,
      acceleration = stored.acceleration,
      shared: wanted,
      ...definition
    } = input;
    const { dialect } = await this.checkingContext(stored);
    const shared = sharedFlag(principal, stored, wanted);
    let next: DatasetDefinition = stored;
    if (Object.keys(definition).length > 0) {
      const connection = await this.#services.connections.requireEditable(
        principal,
        stored.connection_id,
      );
      next = await defineDataset(
        this.#services,
        { connection, stored, input },
        { tenantId: principal.tenantId, signal },
      );
      const broken = await usersOf(this.#services, principal, stored, { next, dialect });
      if (broken.length > 0) throw inUse('A column or metric that this change takes away', broken);
    }
    await declaredShapes(acceleration, { source: toSource(next), dialect });
    await this.#save(stored, next, {
      description,
      cache_timeout,
      shared,
      acceleration: JSON.stringify(acceleration),
    });
    return this.get(principal, id);
  }

  /** Reads the columns from the warehouse again. Those that it no longer has go, used or not. */
  async refresh(principal: Principal, id: number, signal: AbortSignal): Promise<Dataset> {
    const stored = await this.#requireEditable(principal, id);
    const change = {
      connection: await this.#connectionOf(stored),
      stored,
      input: {},
      refresh: true,
    };
    await this.#save(
      stored,
      await defineDataset(this.#services, change, { tenantId: principal.tenantId, signal }),
    );
    return this.get(principal, id);
  }

  async delete(principal: Principal, id: number): Promise<void> {
    const dataset = await this.#requireEditable(principal, id);
    const refuseIfUsed = async (): Promise<void> => {
      const users = await usersOf(this.#services, principal, dataset);
      if (users.length > 0) throw inUse(`The dataset "${dataset.table_name}"`, users);
    };
    await refuseIfUsed();
    await this.#services.db
      .deleteFrom('datasets')
      .where('id', '=', id)
      .execute()
      .catch(async (error: unknown) => {
        await refuseIfUsed();
        throw error;
      });
  }

  async #requireEditable(principal: Principal, id: number): Promise<DatasetRecord> {
    const dataset = await this.requireReadable(principal, id);
    requireEdit(principal, dataset, 'dataset');
    return dataset;
  }

  /** The warehouse was asked in between, which is time enough for another change. */
  async #save(
    stored: DatasetRecord,
    next: DatasetDefinition,
    settings: Partial<
      Pick<DatasetRow, 'description' | 'cache_timeout' | 'shared' | 'acceleration'>
    > = {},
  ): Promise<void> {
    const result = await this.#services.db
      .updateTable('datasets')
      .set({ ...touched(), ...toStored(next), ...settings })
      .where('id', '=', stored.id)
      .where('version', '=', stored.version)
      .executeTakeFirstOrThrow();
    requireSaved(result, 'dataset');
    this.#services.changes.emit('dataset', stored.id);
  }

  #connectionOf(dataset: {
    connection_id: number;
  }): Promise<{ id: number; name: string; type: string }> {
    return this.#services.db
      .selectFrom('connections')
      .select(['id', 'name', 'type'])
      .where('id', '=', dataset.connection_id)
      .executeTakeFirstOrThrow();
  }
}

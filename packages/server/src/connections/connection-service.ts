import {
  maskSecrets,
  runtimeFields,
  schemaFieldOf,
  storedForm,
  type Connector,
} from '@porthole/connectors';
import type {
  Connection,
  ConnectionInput,
  ConnectionTest,
  ConnectionUpdate,
  FormValues,
  ListResponse,
  PageQuery,
} from '@porthole/protocol';
import { LRUCache } from 'lru-cache';
import {
  canEdit,
  describeOwned,
  isWithinReach,
  newOwnedRow,
  requireEdit,
  requireRole,
  withinReach,
} from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { ApiError, badRequest, inUse, notFound } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import { isUniqueViolation, nameContains, readPage, touched } from '../store/queries.ts';
import type { ConnectionRow } from '../store/tables.ts';
import { onLatestVersion, requireSaved } from '../store/versions.ts';
import type { WarehouseTarget } from '../warehouse/target.ts';
import { draftOf, requireValid, withRuntime, type Draft } from './draft.ts';
import {
  openConfiguration,
  sealConfiguration,
  unreadableConfiguration,
} from './sealed-configuration.ts';

type Needs = Pick<Services, 'connectors' | 'db' | 'keyring' | 'warehouses'>;

const DEFAULT_TYPE = 'snowflake';

function refuseTakenName(name: string | undefined): (error: unknown) => never {
  return (error) => {
    if (!isUniqueViolation(error)) throw error;
    throw new ApiError(409, 'name_taken', `A connection named "${name}" already exists.`, {
      details: { field: 'name' },
    });
  };
}

export class ConnectionService {
  readonly #services: Needs;
  /** By their sealed text, which spares each query decrypting and validating. */
  readonly #opened = new LRUCache<string, FormValues>({ max: 1000, ttl: 60_000 });

  constructor(services: Needs) {
    this.#services = services;
  }

  async requireEditable(principal: Principal, id: number): Promise<ConnectionRow> {
    const row = await this.#requireVisible(principal, id);
    requireEdit(principal, row, 'connection');
    return row;
  }

  /** What a form sent, a stored connection, or the first with the secrets of the second. */
  async draft(principal: Principal, input: ConnectionTest): Promise<Draft> {
    const { connectors, keyring } = this.#services;
    if (input.connection_id === undefined) {
      requireRole(principal, 'editor', 'set up connections');
      const { tenantId } = principal;
      const connector = connectors.require(input.type ?? DEFAULT_TYPE, tenantId);
      return draftOf({ connector, tenantId }, input.configuration ?? {});
    }
    const row = await this.requireEditable(principal, input.connection_id);
    if (input.type !== undefined && input.type !== row.type) {
      throw badRequest(`The connection's type is "${row.type}", and cannot change.`, {
        field: 'type',
      });
    }
    const stored = openConfiguration(keyring, row);
    const given = input.configuration ?? stored;
    if (!given) throw unreadableConfiguration();
    const connector = connectors.require(row.type, row.tenant_id);
    return draftOf({ connector, tenantId: row.tenant_id }, given, stored);
  }

  /** Where a connection's queries run. With no access check. */
  async target(id: number, runtimeData: FormValues): Promise<WarehouseTarget> {
    const { connectors } = this.#services;
    const row = await this.#find(id);
    if (!row) throw notFound(`The connection ${id}`);
    const connector = connectors.require(row.type, row.tenant_id);
    const fixed = this.#opened.get(row.sealed_configuration) ?? this.#open(row, connector);
    const configuration = withRuntime(connector, fixed, runtimeData);

    // With no schema, a connection reaches them all.
    const missing = runtimeFields(connector, fixed).find(
      (name) => name !== schemaFieldOf(connector) && configuration[name] == null,
    );
    if (missing) {
      throw badRequest(`Choose a ${missing}: the connection leaves it open.`, { field: missing });
    }
    return {
      connector,
      configuration,
      tenantId: row.tenant_id,
      connectionId: id,
      connectionVersion: row.version,
      cacheSeconds: row.cache_timeout,
    };
  }

  async get(principal: Principal, id: number): Promise<Connection> {
    return this.#describe(principal, await this.#requireVisible(principal, id));
  }

  async list(principal: Principal, query: PageQuery): Promise<ListResponse<Connection>> {
    requireRole(principal, 'viewer', 'read connections');
    const matching = this.#services.db
      .selectFrom('connections')
      .selectAll()
      .where(withinReach(principal, { shareable: false }))
      .where(nameContains('name', query.search));
    const { count, rows } = await readPage(matching, query);
    return { count, result: rows.map((row) => this.#describe(principal, row)) };
  }

  async create(principal: Principal, input: ConnectionInput): Promise<Connection> {
    const draft = await this.draft(principal, input);
    const row = await this.#services.db
      .insertInto('connections')
      .values({
        ...newOwnedRow(principal),
        name: input.name,
        type: input.type,
        cache_timeout: input.cache_timeout ?? null,
        sealed_configuration: this.#seal(draft),
      })
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch(refuseTakenName(input.name));
    return this.#describe(principal, row);
  }

  async update(principal: Principal, id: number, input: ConnectionUpdate): Promise<Connection> {
    await onLatestVersion(async () => {
      const { version } = await this.requireEditable(principal, id);
      const draft = await this.draft(principal, { ...input, connection_id: id });
      const result = await this.#services.db
        .updateTable('connections')
        .set({
          ...touched(),
          name: input.name,
          cache_timeout: input.cache_timeout,
          sealed_configuration: this.#seal(draft),
        })
        .where('id', '=', id)
        .where('version', '=', version)
        .executeTakeFirstOrThrow()
        .catch(refuseTakenName(input.name));
      requireSaved(result, 'connection');
    });
    this.#services.warehouses.retire(id);
    return this.get(principal, id);
  }

  async delete(principal: Principal, id: number): Promise<void> {
    const { name } = await this.requireEditable(principal, id);
    await this.#services.db.transaction().execute(async (db) => {
      const datasets = await db
        .selectFrom('datasets')
        .select(['id', 'table_name as name'])
        .where('connection_id', '=', id)
        .limit(100)
        .execute();
      const usedBy = datasets.map((dataset) => ({ type: 'dataset', ...dataset }));
      if (usedBy.length > 0) throw inUse(`The connection "${name}"`, usedBy);
      await db.deleteFrom('connections').where('id', '=', id).execute();
    });
    this.#services.warehouses.retire(id);
  }

  #open(row: ConnectionRow, connector: Connector): FormValues {
    const values = openConfiguration(this.#services.keyring, row);
    if (!values) throw unreadableConfiguration();
    const fixed = requireValid({ connector, tenantId: row.tenant_id, values, secretErrors: [] });
    this.#opened.set(row.sealed_configuration, fixed);
    return fixed;
  }

  #find(id: number): Promise<ConnectionRow | undefined> {
    return this.#services.db
      .selectFrom('connections')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
  }

  async #requireVisible(principal: Principal, id: number): Promise<ConnectionRow> {
    requireRole(principal, 'viewer', 'read connections');
    const row = await this.#find(id);
    if (!row || !isWithinReach(principal, row)) throw notFound(`The connection ${id}`);
    return row;
  }

  /** Keeps what was typed, not what it parses to: a connector's transforms need not be repeatable. */
  #seal(draft: Draft): string {
    requireValid(draft);
    const owner = { tenant_id: draft.tenantId, type: draft.connector.type };
    return sealConfiguration(
      this.#services.keyring,
      owner,
      storedForm(draft.connector, draft.values),
    );
  }

  #describe(principal: Principal, row: ConnectionRow): Connection {
    // Without its connector, nothing says which values are secret.
    const connector = this.#services.connectors.get(row.type);
    const stored = canEdit(principal, row) && openConfiguration(this.#services.keyring, row);
    return {
      ...describeOwned(principal, row),
      name: row.name,
      type: row.type,
      cache_timeout: row.cache_timeout,
      configuration: connector && stored ? maskSecrets(connector, stored) : {},
    };
  }
}

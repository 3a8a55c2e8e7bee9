import { readCatalog, schemaFieldOf } from '@porthole/connectors';
import type { CatalogTable } from '@porthole/protocol';
import { LRUCache } from 'lru-cache';
import type { Services } from '../services.ts';
import type { WarehouseTarget } from '../warehouse/target.ts';

const KEEP_MS = 60_000;
/** A name that is not in the catalog reads it again, but not more often than this. */
const REREAD_AFTER_MS = 2000;

/** What each connection holds, read once for everyone who asks at about the same time. */
export class Catalogs {
  readonly #services: Pick<Services, 'keyring' | 'warehouses'>;
  readonly #read = new LRUCache<string, { at: number; tables: Promise<CatalogTable[]> }>({
    max: 50,
    ttl: KEEP_MS,
  });

  constructor(services: Pick<Services, 'keyring' | 'warehouses'>) {
    this.#services = services;
  }

  /** Those of `schema`, or else of the connection's own schema if it has one. */
  tables(
    target: WarehouseTarget,
    { fresh = false, schema: asked }: { fresh?: boolean; schema?: string | undefined } = {},
  ): Promise<CatalogTable[]> {
    const { connector, configuration, tenantId } = target;
    const schema = (asked ?? configuration[schemaFieldOf(connector)] ?? undefined) as
      | string
      | undefined;
    const key = this.#services.keyring.hash([
      target.connectionId,
      target.connectionVersion,
      configuration,
      schema,
    ]);
    const known = this.#read.get(key);
    if (known && !(fresh && Date.now() - known.at > REREAD_AFTER_MS)) return known.tables;

    // Others wait for it too, so no one caller's leaving may end it.
    const caller = { tenantId, signal: new AbortController().signal };
    const tables = this.#services.warehouses.use(target, caller, (session, signal) =>
      readCatalog(connector, session, schema, signal),
    );
    tables.catch(() => this.#read.delete(key));
    this.#read.set(key, { at: Date.now(), tables });
    return tables;
  }
}

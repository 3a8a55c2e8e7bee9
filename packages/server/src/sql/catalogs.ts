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

  tables(target: WarehouseTarget, { fresh = false } = {}): Promise<CatalogTable[]> {
    const { connector, configuration, tenantId } = target;
    const key = this.#services.keyring.hash([
      target.connectionId,
      target.connectionVersion,
      configuration,
    ]);
    const known = this.#read.get(key);
    if (known && !(fresh && Date.now() - known.at > REREAD_AFTER_MS)) return known.tables;

    const schema = (configuration[schemaFieldOf(connector)] ?? undefined) as string | undefined;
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

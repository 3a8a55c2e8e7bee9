import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import { badRequest } from '../http/api-error.ts';

export interface Watch {
  /** Waited for after each write that is committed, or that may have been. */
  onWrite: () => Promise<void> | undefined;
  explain: (error: unknown) => unknown;
  sqlBegin: (settings: TransactionSettings) => string;
}

/** No access check or query rests on these tables. */
const WATCHED_WRITE = /^(update|insert into|delete from) "(?!rollup|extension_entries)/;

class WatchedConnection implements DatabaseConnection {
  readonly inner: DatabaseConnection;
  readonly #watch: Watch;
  #transaction: 'clean' | 'written' | undefined;

  constructor(inner: DatabaseConnection, watch: Watch) {
    this.inner = inner;
    this.#watch = watch;
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    // PostgreSQL cannot hold one, and a store must be able to move there.
    if (query.parameters.some((value) => typeof value === 'string' && value.includes('\0'))) {
      throw badRequest('Text must not contain a NUL character.');
    }
    const isWrite = WATCHED_WRITE.test(query.sql);
    if (isWrite && this.#transaction) this.#transaction = 'written';
    try {
      return await this.inner.executeQuery<Row>(query);
    } catch (error) {
      throw this.#watch.explain(error);
    } finally {
      if (isWrite && !this.#transaction) await this.#watch.onWrite();
    }
  }

  streamQuery<Row>(query: CompiledQuery, size: number): AsyncIterableIterator<QueryResult<Row>> {
    return this.inner.streamQuery(query, size);
  }

  async begin(settings: TransactionSettings): Promise<void> {
    await this.executeQuery(CompiledQuery.raw(this.#watch.sqlBegin(settings)));
    this.#transaction = 'clean';
  }

  async end(how: 'commit' | 'rollback'): Promise<void> {
    const hasWritten = this.#transaction === 'written';
    this.#transaction = undefined;
    try {
      await this.executeQuery(CompiledQuery.raw(how));
    } catch (error) {
      // The database may have rolled back by itself, and the first error is the one to tell.
      if (how === 'commit') throw error;
    } finally {
      if (hasWritten && how === 'commit') await this.#watch.onWrite();
    }
  }
}

/** A dialect that reports its writes, and turns the database's trouble into errors for callers. */
export function watched(dialect: Dialect, watch: Watch): Dialect {
  const inner = dialect.createDriver();
  const driver: Driver = {
    init: () => inner.init(),
    destroy: () => inner.destroy(),
    async acquireConnection() {
      const connection = await inner
        .acquireConnection()
        .catch((error: unknown) => Promise.reject(watch.explain(error)));
      return new WatchedConnection(connection, watch);
    },
    releaseConnection: (connection: WatchedConnection) => inner.releaseConnection(connection.inner),
    beginTransaction: (connection: WatchedConnection, settings) => connection.begin(settings),
    commitTransaction: (connection: WatchedConnection) => connection.end('commit'),
    rollbackTransaction: (connection: WatchedConnection) => connection.end('rollback'),
  };
  return {
    createDriver: () => driver,
    createAdapter: () => dialect.createAdapter(),
    createQueryCompiler: () => dialect.createQueryCompiler(),
    createIntrospector: (db) => dialect.createIntrospector(db),
  };
}

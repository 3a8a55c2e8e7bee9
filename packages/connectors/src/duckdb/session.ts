import type * as DuckDb from '@duckdb/node-api';
import { standardDialect, type Frame, type Statement } from '@porthole/query';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { firstColumn, noSuchTable, searchCatalog } from '../shared/catalog.ts';
import type { DuckDbDriver, OpenFile } from './open-files.ts';
import { frameOf, prepare, queryError } from './statements.ts';
import { onWorkerThread } from './worker-threads.ts';

const TABLES = `SELECT table_schema, table_name, table_type = 'VIEW' AS is_view
  FROM information_schema.tables WHERE table_catalog = current_database()`;

/** An interrupt that comes before the query has started is lost, so it is repeated. */
const INTERRUPT_EVERY_MS = 20;

export class DuckDbSession implements Session {
  readonly #driver: DuckDbDriver;
  readonly #file: OpenFile;
  readonly #running = new Set<Promise<unknown>>();
  #closed = false;

  constructor(driver: DuckDbDriver, file: OpenFile) {
    this.#driver = driver;
    this.#file = file;
  }

  query(statement: Statement, signal: AbortSignal): Promise<Frame> {
    return this.#withConnection(signal, async (connection) => {
      const result = await (await prepare(connection, statement)).run();
      return frameOf(this.#driver, result, await result.fetchAllChunks());
    });
  }

  async *stream(
    statement: Statement,
    signal: AbortSignal,
    { isBackground = false } = {},
  ): AsyncGenerator<Frame> {
    const { connection, end } = await this.#connect(signal, isBackground);
    // A thread is held for one step at a time, so a slow reader keeps nobody waiting.
    try {
      const result = await onWorkerThread(signal, async () =>
        (await prepare(connection, statement)).stream(),
      );
      for (let isFirst = true; ; isFirst = false) {
        const chunk = await onWorkerThread(signal, () => result.fetchChunk());
        if (chunk?.rowCount) {
          yield await frameOf(this.#driver, result, [chunk]);
          continue;
        }
        // The driver ends a failed stream as it does a complete one, and keeps the reason.
        if (result.returnType === this.#driver.ResultReturnType.INVALID) {
          throw new Error('DuckDB failed part way through the rows, as on a value it cannot cast.');
        }
        if (isFirst) yield await frameOf(this.#driver, result, []);
        return;
      }
    } catch (error) {
      throw queryError(error, signal);
    } finally {
      end();
    }
  }

  listTables(search: TableSearch, signal: AbortSignal): ReturnType<Session['listTables']> {
    return searchCatalog(this, TABLES, search, signal);
  }

  async listColumns(table: TableName, signal: AbortSignal): Promise<TableColumn[]> {
    const params = [table.schema, table.name];
    const sql = `SELECT current_database() FROM (${TABLES}) WHERE table_schema = $1 AND table_name = $2`;
    const [catalog] = firstColumn(await this.query({ sql, params }, signal));
    if (catalog === undefined) throw noSuchTable(table);
    const name = [catalog, ...params].map(standardDialect.quoteIdentifier).join('.');
    const { columns } = await this.query({ sql: `SELECT * FROM ${name} LIMIT 0` }, signal);
    return columns.map((one) => ({ name: one.name, type: one.type as string, kind: one.kind }));
  }

  isOpen(): boolean {
    return !this.#closed && this.#file.isCurrent();
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await Promise.allSettled(this.#running);
    this.#file.release();
  }

  async #withConnection(
    signal: AbortSignal,
    work: (connection: DuckDb.DuckDBConnection) => Promise<Frame>,
  ): Promise<Frame> {
    const { connection, end } = await this.#connect(signal);
    try {
      return await onWorkerThread(signal, () => work(connection));
    } catch (error) {
      throw queryError(error, signal);
    } finally {
      end();
    }
  }

  /** Each statement has a connection of its own, so they run side by side and cancel alone. */
  async #connect(
    signal: AbortSignal,
    isBackground = false,
  ): Promise<{ connection: DuckDb.DuckDBConnection; end: () => void }> {
    let finish: () => void;
    const running = new Promise<void>((resolve) => {
      finish = (): void => {
        this.#running.delete(running);
        resolve();
      };
    });
    this.#running.add(running);
    const instance = isBackground
      ? this.#file.inBackground()
      : Promise.resolve(this.#file.instance);
    const connection = await instance
      .then((one) => one.connect())
      .catch((error: unknown) => {
        finish();
        throw error;
      });
    let interrupts: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      interrupts = setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS).unref();
    };
    signal.addEventListener('abort', cancel);
    const end = (): void => {
      signal.removeEventListener('abort', cancel);
      clearInterval(interrupts);
      connection.closeSync();
      finish();
    };
    return { connection, end };
  }
}

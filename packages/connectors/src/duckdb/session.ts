import type * as DuckDb from '@duckdb/node-api';
import { standardDialect, type Frame, type Statement } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { firstColumn, noSuchTable, searchCatalog } from '../shared/catalog.ts';
import type { DuckDbDriver, OpenFile } from './open-files.ts';
import { readerOf, readValue } from './types.ts';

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
    return this.#run(statement, signal, async (result) => {
      const chunks = await result.fetchAllChunks();
      const columns = result.columnTypes().map((type, index) => {
        const reader = readerOf(this.#driver, type);
        const values: unknown[] = [];
        for (const chunk of chunks) {
          chunk.visitColumnValues(index, (value) => values.push(readValue(reader, value)));
        }
        return { name: result.columnName(index), kind: reader.kind, values };
      });
      return { columns, rowCount: columns[0]?.values.length ?? 0 };
    });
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
    return this.#run({ sql: `SELECT * FROM ${name} LIMIT 0` }, signal, (result) =>
      result.columnTypes().map((type, index) => ({
        name: result.columnName(index),
        type: type.alias ?? String(type),
        kind: readerOf(this.#driver, type).kind,
      })),
    );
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

  /** Each statement has a connection of its own, so they run side by side and cancel alone. */
  #run<Result>(
    { sql, params }: Statement,
    signal: AbortSignal,
    read: (result: DuckDb.DuckDBResult) => Result | Promise<Result>,
  ): Promise<Result> {
    const work = async (): Promise<Result> => {
      const connection = await this.#file.instance.connect();
      let interrupts: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        interrupts = setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS);
      };
      signal.addEventListener('abort', cancel);
      try {
        signal.throwIfAborted();
        // Preparing refuses a second statement.
        const prepared = await connection.prepare(sql);
        prepared.bind(params ?? []);
        return await read(await prepared.run());
      } catch (error) {
        signal.throwIfAborted();
        const [reason] = (error as Error).message.split(/\n+LINE \d+:/);
        throw new ConnectorError('query_failed', `Error: ${reason}`);
      } finally {
        signal.removeEventListener('abort', cancel);
        clearInterval(interrupts);
        connection.closeSync();
      }
    };
    const running = work().finally(() => this.#running.delete(running));
    this.#running.add(running);
    return running;
  }
}

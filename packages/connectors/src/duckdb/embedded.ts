import type * as DuckDb from '@duckdb/node-api';
import type { Frame, Statement } from '@porthole/query';
import { loadDriver } from '../contract/load-driver.ts';
import type { DuckDbDriver } from './open-files.ts';
import { frameOf } from './statements.ts';

/** A DuckDB in memory, for the server's own SQL. It reaches no file outside its folder. */
export interface EmbeddedDatabase {
  query(sql: string): Promise<Frame>;
  /** Keeps the statement prepared, for its next values. */
  read(statement: Statement): Promise<Frame>;
  /** Adds rows to a table of text columns. */
  append(table: string, columns: (string | null)[][]): Promise<void>;
  close(): Promise<void>;
}

const KEPT_STATEMENTS = 64;
/** On tables this small, these take longer than they save. */
const NEEDLESS_OPTIMIZERS =
  'compressed_materialization,statistics_propagation,late_materialization,top_n,common_subplan,column_lifetime';

export async function openEmbedded(folder: string, memoryBytes: number): Promise<EmbeddedDatabase> {
  const driver = await loadDriver<DuckDbDriver>('@duckdb/node-api', {});
  const instance = await driver.DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    memory_limit: `${memoryBytes}B`,
    temp_directory: folder,
    // Its tables are small, and requests are what should run side by side.
    threads: '1',
  });
  const idle: DuckDb.DuckDBConnection[] = [];
  const running = new Set<Promise<unknown>>();
  const kept = new WeakMap<DuckDb.DuckDBConnection, Map<string, DuckDb.DuckDBPreparedStatement>>();
  let isClosed = false;

  function disconnect(connection: DuckDb.DuckDBConnection): void {
    for (const prepared of kept.get(connection)?.values() ?? []) prepared.destroySync();
    connection.closeSync();
  }

  async function preparedOn(
    connection: DuckDb.DuckDBConnection,
    sql: string,
  ): Promise<DuckDb.DuckDBPreparedStatement> {
    const own = kept.get(connection) ?? new Map<string, DuckDb.DuckDBPreparedStatement>();
    kept.set(connection, own);
    const prepared = own.get(sql) ?? (await connection.prepare(sql));
    // The map's order is that of last use.
    own.delete(sql);
    own.set(sql, prepared);
    for (const [text, oldest] of own) {
      if (own.size <= KEPT_STATEMENTS) break;
      oldest.destroySync();
      own.delete(text);
    }
    return prepared;
  }

  function wholeFrame(result: DuckDb.DuckDBMaterializedResult): Promise<Frame> {
    const chunks = Array.from({ length: result.chunkCount }, (_, index) => result.getChunk(index));
    return frameOf(driver, result, chunks);
  }

  function connected<Result>(
    work: (connection: DuckDb.DuckDBConnection) => Promise<Result>,
  ): Promise<Result> {
    if (isClosed) return Promise.reject(new Error('The database is closed.'));
    const result = (async () => {
      const connection = idle.pop() ?? (await instance.connect());
      return work(connection).finally(() =>
        idle.length < 8 ? idle.push(connection) : disconnect(connection),
      );
    })();
    running.add(result);
    return result.finally(() => running.delete(result));
  }

  await connected((connection) =>
    connection.run(`SET GLOBAL TimeZone = 'UTC'; SET allowed_directories = ['${folder.replaceAll("'", "''")}'];
      SET GLOBAL disabled_optimizers = '${NEEDLESS_OPTIMIZERS}';
      SET enable_external_access = false; SET lock_configuration = true`),
  );
  return {
    query: (sql) =>
      connected(async (connection) => {
        const prepared = await connection.prepare(sql);
        return wholeFrame(await prepared.run().finally(() => prepared.destroySync()));
      }),
    read: ({ sql, params = [] }) =>
      connected(async (connection) => {
        const prepared = await preparedOn(connection, sql);
        prepared.bind(params);
        return wholeFrame(await prepared.run());
      }),
    // As JSON, since the driver's appender would take a call on Node's own thread for each value.
    append: (table, columns) =>
      connected(async (connection) => {
        const lists = columns.map((_, at) => `UNNEST(FROM_JSON($${at + 1}, '["VARCHAR"]'))`);
        await connection.run(
          `INSERT INTO ${table} SELECT ${lists.join(', ')}`,
          columns.map((values) => JSON.stringify(values)),
        );
      }),
    async close() {
      isClosed = true;
      await Promise.allSettled(running);
      for (const connection of idle) disconnect(connection);
      instance.closeSync();
    },
  };
}

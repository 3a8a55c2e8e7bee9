import type * as DuckDb from '@duckdb/node-api';
import type { Frame, Statement } from '@porthole/query';
import { loadDriver } from '../contract/load-driver.ts';
import type { DuckDbDriver } from './open-files.ts';
import { frameOf, prepare } from './statements.ts';

/** A DuckDB in memory, for the server's own SQL. It reaches no file outside its folder. */
export interface EmbeddedDatabase {
  query(statement: Statement): Promise<Frame>;
  /** Adds rows to a table of text columns. */
  append(table: string, columns: (string | null)[][]): Promise<void>;
  close(): Promise<void>;
}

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
  let isClosed = false;

  function connected<Result>(
    work: (connection: DuckDb.DuckDBConnection) => Promise<Result>,
  ): Promise<Result> {
    if (isClosed) return Promise.reject(new Error('The database is closed.'));
    const result = (async () => {
      const connection = idle.pop() ?? (await instance.connect());
      return work(connection).finally(() =>
        idle.length < 8 ? idle.push(connection) : connection.closeSync(),
      );
    })();
    running.add(result);
    return result.finally(() => running.delete(result));
  }

  await connected((connection) =>
    connection.run(`SET GLOBAL TimeZone = 'UTC'; SET allowed_directories = ['${folder.replaceAll("'", "''")}'];
      SET enable_external_access = false; SET lock_configuration = true`),
  );
  return {
    query: (statement) =>
      connected(async (connection) => {
        const prepared = await prepare(connection, statement);
        const result = await prepared.run().finally(() => prepared.destroySync());
        const chunks = Array.from({ length: result.chunkCount }, (_, index) =>
          result.getChunk(index),
        );
        return frameOf(driver, result, chunks);
      }),
    append: (table, columns) =>
      connected(async (connection) => {
        const appender = await connection.createAppender(table);
        for (let row = 0; row < (columns[0]?.length ?? 0); row += 1) {
          for (const values of columns) {
            const value = values[row] ?? null;
            if (value === null) appender.appendNull();
            else appender.appendVarchar(value);
          }
          appender.endRow();
        }
        appender.closeSync();
      }),
    async close() {
      isClosed = true;
      await Promise.allSettled(running);
      for (const connection of idle) connection.closeSync();
      instance.closeSync();
    },
  };
}

import type * as DuckDb from '@duckdb/node-api';
import type { Frame, Statement } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import { readColumns } from '../shared/batches.ts';
import type { DuckDbDriver } from './open-files.ts';
import { readerOf, readValue } from './types.ts';

/** Preparing refuses a second statement. */
export async function prepare(
  connection: DuckDb.DuckDBConnection,
  { sql, params }: Statement,
): Promise<DuckDb.DuckDBPreparedStatement> {
  const prepared = await connection.prepare(sql);
  prepared.bind(params ?? []);
  return prepared;
}

export function frameOf(
  driver: DuckDbDriver,
  result: DuckDb.DuckDBResult,
  chunks: DuckDb.DuckDBDataChunk[],
): Promise<Frame> {
  const rowCount = chunks.reduce((sum, chunk) => sum + chunk.rowCount, 0);
  return readColumns(result.columnTypes(), rowCount, (type, index) => {
    const reader = readerOf(driver, type);
    const values: unknown[] = [];
    for (const chunk of chunks) {
      chunk.visitColumnValues(index, (value) => values.push(readValue(reader, value)));
    }
    return {
      name: result.columnName(index),
      kind: reader.kind,
      type: type.alias ?? String(type),
      values,
    };
  });
}

export function queryError(error: unknown, signal: AbortSignal): unknown {
  if (signal.aborted) return signal.reason;
  const [reason] = (error as Error).message.split(/\n+LINE \d+:/);
  return new ConnectorError('query_failed', `Error: ${reason}`);
}

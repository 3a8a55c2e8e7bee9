import type { Dataset, ReadResponse, SqlPlace } from '@porthole/protocol';
import { requestLong } from '../transport/request-long.ts';
import type { RequestOptions, Transport } from '../transport/transport.ts';
import type { Place, SqlApi } from './sql-api.ts';

function bodyOf({ connectionId, database, schema }: Place): SqlPlace {
  return { connection_id: connectionId, schema, runtime_data: database ? { database } : undefined };
}

async function read<Result>(
  transport: Transport,
  path: string,
  options: RequestOptions,
): Promise<Result> {
  const method = options.body ? 'POST' : 'GET';
  return (await transport.request<ReadResponse<Result>>(method, path, options)).result;
}

export function restApi(transport: Transport): SqlApi {
  return {
    databases: (signal) => read(transport, '/v1/sql/databases', { signal }),
    tables: ({ connectionId, database, schema }, signal) =>
      read(transport, '/v1/sql/tables', {
        query: { connection_id: connectionId, database, schema },
        signal,
      }),
    run: (place, call, signal, onJob) =>
      requestLong(transport, '/v1/sql', { body: { ...bodyOf(place), ...call }, signal, onJob }),
    ask: (place, call, signal, onJob) =>
      requestLong(transport, '/v1/ask', { body: { ...bodyOf(place), ...call }, signal, onJob }),
  };
}

/** No MCP tool makes datasets, so this goes by REST under either transport. */
export function createDataset(
  transport: Transport,
  place: Place,
  name: string,
  sql: string,
): Promise<Dataset> {
  return read(transport, '/v1/dataset', { body: { ...bodyOf(place), table_name: name, sql } });
}

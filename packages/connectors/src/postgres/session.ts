import { connect } from 'node:net';
import type { Frame, Statement } from '@porthole/query';
import type pg from 'pg';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { BATCH_ROWS, readColumns } from '../shared/batches.ts';
import { noSuchTable, rowsOf, searchCatalog } from '../shared/catalog.ts';
import { Slots } from '../shared/slots.ts';
import { SCHEMAS } from './configuration.ts';
import type { PgDriver } from './sign-in.ts';
import { readerOf, TEXT_ARRAY, typeNameOf, type TypeReader } from './types.ts';

const RELATIONS = `pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  AND c.relkind IN ('r', 'p', 'v', 'm', 'f') AND has_any_column_privilege(c.oid, 'SELECT')`;

const TABLES = `SELECT nspname::text AS table_schema, relname::text AS table_name, relkind IN ('v', 'm') AS is_view
  FROM ${RELATIONS} WHERE NOT relispartition AND nspname IN (${SCHEMAS})`;

const COLUMNS = `SELECT attname, format_type(atttypid, atttypmod), COALESCE(NULLIF(typbasetype, 0), atttypid)
  FROM ${RELATIONS}
  JOIN pg_catalog.pg_attribute a ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped
  JOIN pg_catalog.pg_type t ON t.oid = atttypid
  WHERE nspname::text = $1 AND relname::text = $2 AND has_column_privilege(c.oid, attnum, 'SELECT')
  ORDER BY attnum`;

/** The driver's own parsers round numbers and read times in the server's zone. */
const AS_TEXT = { getTypeParser: () => (text: string) => text };

const CANCEL_REQUEST_CODE = 80_877_102;

function queryError(error: unknown): ConnectorError {
  const { code = '', severity, message } = error as pg.DatabaseError;
  if (!severity || (/^(08|57P)/.test(code) && code !== '08P01')) {
    return new ConnectorError('unreachable', `The connection to PostgreSQL was lost: ${message}`);
  }
  if (code === '57014') return new ConnectorError('timeout', `Error: ${message}`);
  return new ConnectorError(
    code === '42501' ? 'permission_denied' : 'query_failed',
    `Error: ${message}`,
  );
}

export class PostgresSession implements Session {
  readonly #client: pg.Client;
  readonly #splitArray: (text: string) => unknown;
  /** One statement runs at a time, so a cancellation can only hit the one it is meant for. */
  readonly #turn = new Slots(1);

  constructor(driver: PgDriver, client: pg.Client) {
    this.#client = client;
    this.#splitArray = driver.types.getTypeParser(TEXT_ARRAY as never) as (text: string) => unknown;
  }

  query(statement: Statement, signal: AbortSignal): Promise<Frame> {
    return this.#turn.run(signal, () => this.#run(statement, signal));
  }

  async *stream({ sql, params }: Statement, signal: AbortSignal): AsyncGenerator<Frame> {
    const release = await this.#turn.take(signal);
    try {
      await this.#run({ sql: 'BEGIN' }, signal);
      // A cursor is planned for its first rows unless told that all will be read.
      await this.#run({ sql: 'SET LOCAL cursor_tuple_fraction = 1' }, signal);
      await this.#run({ sql: `DECLARE batches NO SCROLL CURSOR FOR ${sql}`, params }, signal);
      for (;;) {
        const batch = await this.#run({ sql: `FETCH ${BATCH_ROWS} FROM batches` }, signal);
        yield batch;
        if (batch.rowCount < BATCH_ROWS) return;
      }
    } finally {
      // A session that may still be inside the transaction must not be used again.
      await this.#client.query('ROLLBACK').catch(() => this.#client.connection.stream.destroy());
      release();
    }
  }

  listTables(search: TableSearch, signal: AbortSignal): ReturnType<Session['listTables']> {
    return searchCatalog(this, TABLES, search, signal);
  }

  async listColumns(table: TableName, signal: AbortSignal): Promise<TableColumn[]> {
    const found = await this.query({ sql: COLUMNS, params: [table.schema, table.name] }, signal);
    if (found.rowCount === 0) throw noSuchTable(table);
    return rowsOf(found).map(([name, type, typeId]) => ({
      name: String(name),
      type: String(type),
      kind: this.#reader(Number(typeId)).kind,
    }));
  }

  isOpen(): boolean {
    return !this.#client.connection.stream.destroyed;
  }

  async close(): Promise<void> {
    if (this.isOpen()) await this.#client.end();
  }

  #reader(typeId: number): TypeReader {
    return readerOf(typeId, this.#splitArray);
  }

  async #run({ sql, params }: Statement, signal: AbortSignal): Promise<Frame> {
    signal.throwIfAborted();
    const cancel = (): void => this.#cancel();
    signal.addEventListener('abort', cancel);
    try {
      // The extended protocol refuses a second statement.
      const request = {
        text: sql,
        values: params,
        rowMode: 'array',
        queryMode: 'extended',
        types: AS_TEXT,
      };
      const { fields, rows } = await this.#client.query<(string | null)[]>(
        request as pg.QueryArrayConfig,
      );
      const frame = await readColumns(fields, rows.length, ({ name, dataTypeID }, index) => {
        const { kind, read } = this.#reader(dataTypeID);
        const values = rows.map((row) => (row[index] === null ? null : read(row[index] as string)));
        return { name, kind, type: typeNameOf(dataTypeID), values };
      });
      // The driver's finished queries outlive minor collections, and would keep every row with them.
      rows.length = 0;
      return frame;
    } catch (error) {
      signal.throwIfAborted();
      throw queryError(error);
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  /** Cancelling takes a second socket, to the same checked address. */
  #cancel(): void {
    const { host, port } = this.#client;
    const { processID, secretKey } = this.#client as unknown as Record<
      'processID' | 'secretKey',
      number
    >;
    const request = Buffer.alloc(16);
    [16, CANCEL_REQUEST_CODE, processID, secretKey].forEach((value, index) =>
      request.writeInt32BE(value, index * 4),
    );
    const socket = connect({ host, port, timeout: 5000 });
    socket.on('error', () => socket.destroy()).on('timeout', () => socket.destroy());
    socket.end(request);
  }
}

import type { Frame, Statement } from '@porthole/query';
import type { QueryError } from 'mysql2';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { BATCH_ROWS } from '../shared/batches.ts';
import { Slots } from '../shared/slots.ts';
import { listColumns, listTables } from './catalog.ts';
import { MARIADB_COLLATION, MYSQL_COLLATION, withCollation } from './collation.ts';
import { Execution } from './execution.ts';
import { closeLink, type Link } from './link.ts';
import { EXPIRED_PASSWORD } from './sign-in.ts';

const DENIED = new Set([1044, 1142, 1143, 1227, 1370]);
const TIMED_OUT = new Set([1969, 3024]);
const DISCONNECTED = new Set([1053, 1927, 4031]);

function queryError(error: unknown): ConnectorError {
  const { errno = 0, message } = error as QueryError;
  if (errno < 1000 || DISCONNECTED.has(errno)) {
    return new ConnectorError('unreachable', `The connection to MySQL was lost: ${message}`);
  }
  // MariaDB lets such a user in, and refuses the first query.
  if (EXPIRED_PASSWORD.has(errno)) {
    return new ConnectorError('credentials_refused', 'The password has expired.', {
      field: 'auth.password',
    });
  }
  if (TIMED_OUT.has(errno)) return new ConnectorError('timeout', `Error: ${message}`);
  return new ConnectorError(
    DENIED.has(errno) ? 'permission_denied' : 'query_failed',
    `Error: ${message}`,
  );
}

export class MySqlSession implements Session {
  readonly #link: Link;
  /** One statement runs at a time, so a kill can only hit the one it is meant for. */
  readonly #turn = new Slots(1);
  #collation = MYSQL_COLLATION;

  private constructor(link: Link) {
    this.#link = link;
  }

  /** Asks for the collation, since a server or its proxy may give any version. */
  static async open(link: Link, signal: AbortSignal): Promise<MySqlSession> {
    const session = new MySqlSession(link);
    const sql = `SELECT 1 FROM information_schema.COLLATIONS WHERE COLLATION_NAME = '${MARIADB_COLLATION}'`;
    try {
      if ((await session.query({ sql }, signal)).rowCount > 0)
        session.#collation = MARIADB_COLLATION;
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  async query(statement: Statement, signal: AbortSignal): Promise<Frame> {
    let whole: Frame | undefined;
    for await (const batch of this.#batches(statement, signal, Infinity)) whole = batch;
    return whole as Frame;
  }

  stream(statement: Statement, signal: AbortSignal): AsyncIterable<Frame> {
    return this.#batches(statement, signal, BATCH_ROWS);
  }

  listTables(search: TableSearch, signal: AbortSignal): ReturnType<Session['listTables']> {
    return listTables(this, search, signal);
  }

  listColumns(table: TableName, signal: AbortSignal): Promise<TableColumn[]> {
    return listColumns(this, table, signal);
  }

  isOpen(): boolean {
    return !this.#link.socket.destroyed;
  }

  close(): Promise<void> {
    return closeLink(this.#link);
  }

  async *#batches(statement: Statement, signal: AbortSignal, size: number): AsyncGenerator<Frame> {
    const release = await this.#turn.take(signal);
    let execution: Execution | undefined;
    const cancel = (): void => void execution?.stop();
    signal.addEventListener('abort', cancel);
    try {
      signal.throwIfAborted();
      if (!this.isOpen()) throw new Error('it was closed');
      const sql = withCollation(statement.sql, this.#collation);
      execution = new Execution(this.#link, { ...statement, sql }, size);
      for (;;) {
        const { batch, isLast } = await execution.next();
        // A killed statement may end as if it were complete.
        signal.throwIfAborted();
        yield batch;
        if (isLast) return;
      }
    } catch (error) {
      signal.throwIfAborted();
      throw queryError(error);
    } finally {
      signal.removeEventListener('abort', cancel);
      await execution?.stop().finally(release);
      if (!execution) release();
    }
  }
}

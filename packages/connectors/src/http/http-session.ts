import type { ColumnKind, Frame, Statement } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { socketError } from '../network/socket-errors.ts';
import type { HttpLink, HttpRequest } from './http-link.ts';

const CLEAN_UP_TIMEOUT_MS = 5000;

export interface ResultColumn {
  name: string;
  type: string;
  kind: ColumnKind;
  read: (value: unknown) => unknown;
}

export function toFrame(columns: ResultColumn[], rows: unknown[][]): Frame {
  return {
    rowCount: rows.length,
    columns: columns.map(({ read, ...column }, index) => ({
      ...column,
      values: rows.map((row) => (row[index] === null ? null : read(row[index]))),
    })),
  };
}

/** What engines share whose every request carries the credentials. */
export abstract class HttpSession implements Session {
  protected readonly link: HttpLink;
  readonly #product: string;
  readonly #cleanUps = new Set<Promise<unknown>>();
  #open = true;

  constructor(link: HttpLink, product: string) {
    this.link = link;
    this.#product = product;
  }

  protected abstract batches(statement: Statement, signal: AbortSignal): AsyncIterable<Frame>;
  abstract listTables(search: TableSearch, signal: AbortSignal): ReturnType<Session['listTables']>;
  abstract listColumns(table: TableName, signal: AbortSignal): Promise<TableColumn[]>;

  async signIn(signal: AbortSignal): Promise<this> {
    try {
      await this.query({ sql: 'SELECT 1' }, signal);
      return this;
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async *stream(statement: Statement, signal: AbortSignal): AsyncIterable<Frame> {
    signal.throwIfAborted();
    if (!this.#open) throw new ConnectorError('unreachable', 'The session is closed.');
    try {
      yield* this.batches(statement, signal);
    } catch (error) {
      signal.throwIfAborted();
      const failure =
        error instanceof ConnectorError
          ? error
          : socketError(error, this.link.endpoint, this.#product);
      // A refused password is never sent again, so that nobody is locked out.
      if ((failure as ConnectorError).code === 'credentials_refused') this.#open = false;
      throw failure;
    }
  }

  async query(statement: Statement, signal: AbortSignal): Promise<Frame> {
    const whole: Frame = { columns: [], rowCount: 0 };
    for await (const { columns, rowCount } of this.stream(statement, signal)) {
      whole.rowCount += rowCount;
      columns.forEach((column, index) => {
        const { values } = (whole.columns[index] ??= { ...column, values: [] });
        for (const value of column.values) values.push(value);
      });
    }
    return whole;
  }

  isOpen(): boolean {
    return this.#open;
  }

  async close(): Promise<void> {
    this.#open = false;
    await Promise.all(this.#cleanUps);
    this.link.close();
  }

  protected cancel(request: HttpRequest): void {
    this.cleanUp(async (signal) => (await this.link.send(request, signal)).resume());
  }

  /** Starts work that nobody waits for but `close`. */
  protected cleanUp(work: (signal: AbortSignal) => Promise<unknown>): void {
    const done: Promise<unknown> = work(AbortSignal.timeout(CLEAN_UP_TIMEOUT_MS))
      .catch(() => undefined)
      .finally(() => this.#cleanUps.delete(done));
    this.#cleanUps.add(done);
  }
}

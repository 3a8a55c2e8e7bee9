import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame, FrameColumn, Statement } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Route } from './checked-agents.ts';
import type { DriverConnection, DriverStatement } from './driver.ts';
import { abortError, isSessionLost, queryError } from './errors.ts';
import { untilAborted } from './until-aborted.ts';
import { kindOf, readerFor } from './values.ts';

const SIGN_OUT_TIMEOUT_MS = 2000;
/** The driver reads and writes local files for any statement that starts like this. */
const FILE_TRANSFER = /^\s*(PUT|GET)/i;

/** Large, since a chunk that straddles two windows may be downloaded twice. */
const WINDOW_ROWS = 50_000;

function readFrame(
  result: DriverStatement,
  start: number,
  count: number,
  signal: AbortSignal,
): Promise<Frame> {
  const columns = result.getColumns().map((column): FrameColumn => {
    const type = column.getType();
    return { name: column.getName(), kind: kindOf(type), type, values: [] };
  });
  const readers = result.getColumns().map((column) => readerFor(column.getType()));
  let rowCount = 0;
  return new Promise((resolve, reject) => {
    result.fetchRows({
      startIndex: start,
      endIndex: start + count - 1,
      each({ values }) {
        // The driver calls this outside any promise, where a throw would end the process.
        try {
          readers.forEach((read, index) => {
            const text = values[index] ?? null;
            columns[index]?.values.push(text === null ? null : read(text));
          });
        } catch (error) {
          reject(error);
          return false;
        }
        rowCount += 1;
        return !signal.aborted;
      },
      end: (error) => (error ? reject(error) : resolve({ columns, rowCount })),
    });
  });
}

/** A signed-in driver connection, with promises, abort signals and our errors. */
export class Link {
  readonly #connection: DriverConnection;
  readonly #route: Route;
  #open = true;
  #cancelling: Promise<unknown> = Promise.resolve();

  constructor(connection: DriverConnection, route: Route) {
    this.#connection = connection;
    this.#route = route;
  }

  /** Runs a statement without reading its rows. */
  async execute({ sql, params }: Statement, signal: AbortSignal): Promise<DriverStatement> {
    if (FILE_TRANSFER.test(sql)) {
      throw new ConnectorError('permission_denied', 'PUT and GET are not allowed.');
    }
    if (signal.aborted) throw abortError(signal);
    let running: DriverStatement | undefined;
    const finished = new Promise<DriverStatement>((resolve, reject) => {
      running = this.#connection.execute({
        sqlText: sql,
        binds: params?.length ? params : undefined,
        streamResult: true,
        complete: (error, statement) => (error ? reject(error) : resolve(statement)),
      });
    });
    try {
      return await this.#wait(finished, signal);
    } catch (error) {
      if (signal.aborted && running) this.#cancel(running);
      throw error;
    }
  }

  async query(statement: Statement, signal: AbortSignal): Promise<Frame> {
    const result = await this.execute(statement, signal);
    return this.#read(result, 0, result.getNumRows(), signal);
  }

  /** The rows of a statement that has run, a window at a time. */
  async *batches(result: DriverStatement, signal: AbortSignal): AsyncGenerator<Frame> {
    const total = result.getNumRows();
    for (let start = 0; start === 0 || start < total; start += WINDOW_ROWS) {
      yield await this.#read(result, start, Math.min(WINDOW_ROWS, total - start), signal);
    }
  }

  async #read(
    result: DriverStatement,
    start: number,
    count: number,
    signal: AbortSignal,
  ): Promise<Frame> {
    const earlierFailure = this.#route.lastFailure;
    const frame = await this.#wait(readFrame(result, start, count, signal), signal);
    if (frame.rowCount >= count) return frame;
    // When a chunk cannot be fetched, the driver ends the rows early and reports no error.
    if (this.#route.lastFailure !== earlierFailure) throw queryError(this.#route.lastFailure);
    throw new ConnectorError('unreachable', 'Part of Snowflake’s result could not be read.');
  }

  isOpen(): boolean {
    return this.#open && this.#connection.isUp();
  }

  async close(): Promise<void> {
    this.#open = false;
    await Promise.race([
      // Signing out first would void the token that a cancellation is sent with.
      this.#cancelling.then(
        () => new Promise<void>((resolve) => this.#connection.destroy(() => resolve())),
      ),
      sleep(SIGN_OUT_TIMEOUT_MS, undefined, { ref: false }),
    ]);
    this.#route.closed.abort();
  }

  #cancel(statement: DriverStatement): void {
    const cancelled = new Promise<void>((resolve) => statement.cancel(() => resolve()));
    this.#cancelling = this.#cancelling.then(() => cancelled);
  }

  async #wait<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
    try {
      return await untilAborted(work, AbortSignal.any([signal, this.#route.closed.signal]));
    } catch (error) {
      if (isSessionLost(error)) this.#open = false;
      throw queryError(error);
    }
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame, Statement } from '@porthole/query';
import type { FieldPacket } from 'mysql2';
import { closeLink, openLink, runCommand, type Link } from './link.ts';
import { frameOf } from './types.ts';

const STOP_MS = 2500;
/** A kill that comes before the statement has started is lost, so it is repeated. */
const KILL_EVERY_MS = 50;

/** One prepared statement as it runs. The socket is read only as fast as batches are taken. */
export class Execution {
  readonly #link: Link;
  readonly #sql: string;
  readonly #batchRows: number;
  #fields: FieldPacket[] = [];
  #rows: unknown[][] = [];
  #failure: Error | undefined;
  #hasEnded = false;
  #stopping: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  constructor(link: Link, { sql, params = [] }: Statement, batchRows: number) {
    this.#link = link;
    this.#sql = sql;
    this.#batchRows = batchRows;
    // Compared with a number, text is read as one, so that 7 would equal '7th'.
    const values = params.map((value) => (typeof value === 'number' ? String(value) : value));
    link.connection
      .execute(sql, values)
      .on('fields', (fields: FieldPacket[] | undefined) => (this.#fields = fields ?? []))
      .on('result', (row: unknown) => this.#add(row))
      .on('error', this.#end)
      .on('end', () => this.#end());
    link.socket.on('close', this.#lose);
  }

  async next(): Promise<{ batch: Frame; isLast: boolean }> {
    this.#link.connection.resume();
    while (!this.#hasEnded && this.#rows.length < this.#batchRows) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    if (this.#failure) throw this.#failure;
    return { batch: frameOf(this.#fields, this.#rows.splice(0)), isLast: this.#hasEnded };
  }

  /** Ends the statement if it still runs. Afterwards the link is idle, or else closed. */
  stop(): Promise<void> {
    return (this.#stopping ??= this.#stop());
  }

  async #stop(): Promise<void> {
    const { connection, socket } = this.#link;
    this.#rows = [];
    if (!this.#hasEnded) await this.#kill();
    if (!this.#hasEnded) {
      socket.destroy();
      this.#lose();
    }
    socket.off('close', this.#lose);
    if (socket.destroyed) return;
    connection.resume();
    // The server's limit on prepared statements is shared by all its clients.
    connection.unprepare(this.#sql);
  }

  /** Killing takes a second sign-in, at the same checked address. */
  async #kill(): Promise<void> {
    const { connection, route } = this.#link;
    const signal = AbortSignal.timeout(STOP_MS);
    const killer = await openLink(route, [], signal).catch(() => undefined);
    if (!killer) return;
    signal.addEventListener('abort', () => killer.socket.destroy());
    try {
      do {
        await runCommand(killer, `KILL QUERY ${connection.threadId}`);
        connection.resume();
        await sleep(KILL_EVERY_MS, undefined, { signal });
      } while (!this.#hasEnded);
    } catch {
      // A kill may still be on its way, and must not hit a later statement.
      this.#link.socket.destroy();
    }
    await closeLink(killer);
  }

  #add(row: unknown): void {
    if (this.#stopping || !Array.isArray(row) || this.#rows.push(row) < this.#batchRows) return;
    this.#link.connection.pause();
    this.#wake?.();
  }

  readonly #end = (failure?: Error): void => {
    if (!this.#hasEnded) this.#failure = failure;
    this.#hasEnded = true;
    this.#wake?.();
  };

  readonly #lose = (): void => this.#end(new Error('it was closed'));
}

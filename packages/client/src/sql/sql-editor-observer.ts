import type { CatalogTable, Dataset } from '@porthole/protocol';
import { PortholeError, toPortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import { DatabaseObserver, NO_DATABASES } from './database-observer.ts';
import { createDataset } from './rest-api.ts';
import {
  selectedSql,
  withPlainBreaks,
  type SqlEditorEvent,
  type SqlEditorState,
  type SqlSelection,
} from './sql-editor-state.ts';

const PAGE_SIZE = 1000;
const IDLE = { activity: undefined, job: undefined };
const NO_OUTCOME = { job: undefined, estimate: undefined, error: undefined, wasCancelled: false };

/** A SQL editor's text, schema and result, and what can be done with them. */
export class SqlEditorObserver extends DatabaseObserver<SqlEditorState, SqlEditorEvent> {
  readonly #described = new WeakMap<CatalogTable, Promise<CatalogTable>>();
  #connected = AbortSignal.abort();
  /** Where the pages before this one began. MCP's size guard makes them uneven. */
  #earlier: number[] = [];

  constructor(transport: Transport, text = '') {
    const sql = withPlainBreaks(text);
    const selection = { from: sql.length, to: sql.length };
    const nothing = {
      tables: undefined,
      tablesError: undefined,
      activity: undefined,
      result: undefined,
    };
    super(transport, { ...NO_DATABASES, ...NO_OUTCOME, ...nothing, sql, selection });
  }

  /** Without a selection, the cursor goes to the end. */
  readonly setSql = (text: string, selection?: SqlSelection): void => {
    const sql = withPlainBreaks(text);
    const isNew = sql !== this.snapshot().sql;
    const within = (at = Infinity): number => Math.max(0, Math.min(at, sql.length));
    const ends = [within(selection?.from), within(selection?.to)];
    this.update({
      sql,
      selection: { from: Math.min(...ends), to: Math.max(...ends) },
      ...(isNew && { estimate: undefined }),
    });
    if (isNew) this.emit({ type: 'text-changed', sql });
  };

  /** Replaces the selection, and leaves the cursor after the new text. */
  readonly insertText = (text: string): void => {
    const { sql, selection } = this.snapshot();
    const start = sql.slice(0, selection.from) + withPlainBreaks(text);
    this.setSql(start + sql.slice(selection.to), { from: start.length, to: start.length });
    this.emit({ type: 'text-inserted' });
  };

  /** Runs the selection if there is one, and otherwise all the text. */
  readonly run = (): Promise<void> => this.#fetchPage(this.#statement(), 0, []);

  readonly nextPage = async (): Promise<void> => {
    const { result } = this.snapshot();
    if (!result?.truncated || result.row_count === 0) return;
    await this.#fetchPage(result.sql, result.offset + result.row_count, [
      ...this.#earlier,
      result.offset,
    ]);
  };

  readonly previousPage = async (): Promise<void> => {
    const { result } = this.snapshot();
    const offset = this.#earlier.at(-1);
    if (result && offset !== undefined)
      await this.#fetchPage(result.sql, offset, this.#earlier.slice(0, -1));
  };

  /** Asks the warehouse what `run` would cost. */
  readonly estimateCost = async (): Promise<void> => {
    const [place, sql] = [this.place, this.#statement()];
    if (!place || !sql) return;
    const signal = this.begin();
    this.update({ ...NO_OUTCOME, activity: 'estimating' });
    try {
      const { estimate = null } = await this.api.run(place, { sql, dry_run: true }, signal, (job) =>
        this.update({ job }),
      );
      signal.throwIfAborted();
      this.update({
        ...IDLE,
        estimate: sql === this.#statement() ? estimate : undefined,
      });
    } catch (cause) {
      if (!signal.aborted) this.#fail(cause);
    }
  };

  /** Stops the query, in the warehouse too. */
  override readonly cancel = (): void => {
    super.cancel();
    if (this.snapshot().activity) this.update({ ...IDLE, wasCancelled: true });
  };

  /** Saves the SQL of the result that is shown. Rejects with the server's reason. */
  readonly saveAsDataset = async (name: string): Promise<Dataset> => {
    const [place, { result }] = [this.place, this.snapshot()];
    if (!place || !result)
      throw new PortholeError('Run the query before saving it.', { code: 'no_result' });
    const dataset = await createDataset(this.transport, place, name.trim(), result.sql);
    this.emit({ type: 'dataset-saved', dataset });
    // SQL can name a dataset, so it joins the completions.
    void this.reloadTables();
    return dataset;
  };

  readonly reloadTables = async (): Promise<void> => {
    const [place, signal] = [this.place, this.#connected];
    if (!place) return;
    this.update({ tables: undefined, tablesError: undefined });
    try {
      const tables = await this.api.tables(place, signal);
      if (!signal.aborted) this.update({ tables });
    } catch (cause) {
      if (signal.aborted) return;
      const error = toPortholeError(cause);
      this.update({ tables: [], tablesError: error });
      this.emit({ type: 'error', error });
    }
  };

  /** Gives one of `tables` with its columns, fetching them if the transport left them out. */
  readonly describeTable = async (table: CatalogTable): Promise<CatalogTable> => {
    const [place, { describe }] = [this.place, this.api];
    if (!place || !describe || table.columns.length > 0) return table;
    const asked = this.#described.get(table) ?? describe(place, table, this.#connected);
    this.#described.set(table, asked);
    const whole = await asked.finally(() => this.#described.delete(table));
    this.update({ tables: this.snapshot().tables?.map((one) => (one === table ? whole : one)) });
    return whole;
  };

  protected override connected(signal: AbortSignal): Promise<void> {
    this.#connected = signal;
    this.update({ ...NO_OUTCOME, result: undefined });
    return this.reloadTables();
  }

  #statement(): string {
    return selectedSql(this.snapshot()) || this.snapshot().sql.trim();
  }

  async #fetchPage(sql: string, offset: number, earlier: number[]): Promise<void> {
    const { place } = this;
    if (!place || !sql) return;
    const signal = this.begin();
    const run = { sql, offset, connectionId: place.connectionId };
    const cancelled = (): void => this.emit({ type: 'run-cancelled', run });
    signal.addEventListener('abort', cancelled);
    this.update({ ...NO_OUTCOME, activity: 'running' });
    this.emit({ type: 'run-started', run });
    try {
      const rows = await this.api
        .run(place, { sql, offset, limit: PAGE_SIZE }, signal, (job) => this.update({ job }))
        .finally(() => signal.removeEventListener('abort', cancelled));
      signal.throwIfAborted();
      const result = { ...rows, ...run };
      this.#earlier = earlier;
      this.update({ ...IDLE, result });
      this.emit({ type: 'run-finished', run, result });
    } catch (cause) {
      if (signal.aborted) return;
      // The rows of an earlier query would pass for this one's.
      if (offset === 0) this.update({ result: undefined });
      this.emit({ type: 'run-failed', run, error: this.#fail(cause) });
    }
  }

  #fail(cause: unknown): PortholeError {
    const error = toPortholeError(cause);
    this.update({ ...IDLE, error });
    this.emit({ type: 'error', error });
    return error;
  }
}

import type { SqlDatabase } from '@porthole/protocol';
import { Observer } from '../observer/observer.ts';
import { PortholeError, toPortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import { mcpApi } from './mcp-api.ts';
import { restApi } from './rest-api.ts';
import type { Place, SqlApi, SqlDefaults, SqlTransport } from './sql-api.ts';

export interface DatabaseState {
  status: 'loading' | 'ready' | 'error';
  /** The connections that the caller may send SQL to. */
  databases: SqlDatabase[];
  connection: SqlDatabase | undefined;
  defaults: SqlDefaults;
  /** Why there is no connection to work on. */
  loadError: PortholeError | undefined;
}

export interface OpenOptions extends SqlDefaults {
  transport?: SqlTransport | undefined;
  /** Default: the first. */
  connectionId?: number | undefined;
}

export const NO_DATABASES: DatabaseState = {
  status: 'loading',
  databases: [],
  connection: undefined,
  defaults: {},
  loadError: undefined,
};

/** The choice of a connection, which the SQL editor and questions share. */
export abstract class DatabaseObserver<State extends DatabaseState, Event> extends Observer<State> {
  protected readonly transport: Transport;
  readonly #listeners = new Set<(event: Event | { type: 'error'; error: PortholeError }) => void>();
  #options: OpenOptions = {};
  #loading = new AbortController();

  constructor(transport: Transport, initial: State) {
    super(initial);
    this.transport = transport;
  }

  /** Tells of what happens, until the returned function is called. `error` follows every failure. */
  readonly on = (
    listener: (event: Event | { type: 'error'; error: PortholeError }) => void,
  ): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly open = async (options: OpenOptions = this.#options): Promise<void> => {
    this.#options = options;
    const signal = this.#restart();
    this.#set(NO_DATABASES);
    try {
      const databases = await this.api.databases(signal);
      signal.throwIfAborted();
      this.#set({ databases });
      const { connectionId = databases[0]?.id, database, schema } = options;
      await this.chooseConnection(connectionId, { database, schema });
    } catch (cause) {
      if (!signal.aborted) this.#fail(cause);
    }
  };

  readonly chooseConnection = async (
    id: number | undefined,
    defaults: SqlDefaults = {},
  ): Promise<void> => {
    const signal = this.#restart();
    const connection = this.snapshot().databases.find((one) => one.id === id);
    if (!connection) {
      const subject =
        id === undefined ? 'No database is' : `The connection ${id} does not exist, or is not`;
      const message = `${subject} open to your SQL. That takes the right to edit a connection, or the sql grant on one of its datasets.`;
      return this.#fail(new PortholeError(message, { code: 'no_database' }));
    }
    this.#set({ status: 'ready', connection, defaults, loadError: undefined });
    await this.connected(signal);
  };

  /** Abandons every request. */
  close(): void {
    this.#loading.abort();
    this.cancel();
  }

  /** Starts afresh on the chosen connection. The signal aborts when another is chosen. */
  protected abstract connected(signal: AbortSignal): Promise<void> | void;

  protected get api(): SqlApi {
    return (this.#options.transport === 'mcp' ? mcpApi : restApi)(this.transport);
  }

  protected get place(): Place | undefined {
    const { connection, defaults } = this.snapshot();
    return connection && { connectionId: connection.id, ...defaults };
  }

  protected emit(event: Event | { type: 'error'; error: PortholeError }): void {
    for (const listener of this.#listeners) {
      try {
        listener(event);
      } catch (error) {
        // A listener's fault is not the query's, and must not silence the others.
        console.error(error);
      }
    }
  }

  #restart(): AbortSignal {
    this.close();
    this.#loading = new AbortController();
    return this.#loading.signal;
  }

  #set(change: Partial<DatabaseState>): void {
    this.update(change as Partial<State>);
  }

  #fail(cause: unknown): void {
    const error = toPortholeError(cause);
    this.#set({ status: 'error', connection: undefined, loadError: error });
    this.emit({ type: 'error', error });
  }
}
